from django.urls import path

from inventory.what_if import views

urlpatterns = [
    path("reports/<id:pk>/what-if/", views.try_changes, name="what_if"),
]
