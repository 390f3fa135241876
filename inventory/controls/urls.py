from django.urls import path

from inventory.controls import views

urlpatterns = [
    path("reports/<id:pk>/controls/", views.controls, name="controls"),
    path("reports/<id:pk>/controls/edit/", views.process_controls, name="process_controls"),
]
