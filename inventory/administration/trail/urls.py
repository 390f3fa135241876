from django.urls import path

from inventory.administration.trail import views

urlpatterns = [
    path("agencies/<id:pk>/log/", views.log, name="log"),
    path("reports/<id:pk>/history/", views.history, name="history"),
]
