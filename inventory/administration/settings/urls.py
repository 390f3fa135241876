from django.urls import path

from inventory.administration.settings import views

urlpatterns = [
    path("agencies/<id:pk>/settings/", views.edit, name="settings"),
]
