from django.urls import path

from inventory.activity import views

urlpatterns = [
    path("reports/<id:pk>/activity/", views.activity, name="activity"),
]
