from django.urls import path

from inventory.administration.trail import views

urlpatterns = [
    path("agencies/<int:pk>/log/", views.log, name="log"),
    path("reports/<int:pk>/history/", views.history, name="history"),
]
