from django.urls import path

from inventory.administration.settings import views

urlpatterns = [
    path("agencies/<int:pk>/settings/", views.edit, name="settings"),
]
