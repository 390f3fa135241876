from django.urls import path

from inventory.checks import views

urlpatterns = [
    path("reports/<int:pk>/checks/", views.checks, name="checks"),
]
