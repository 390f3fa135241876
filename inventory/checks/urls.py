from django.urls import path

from inventory.checks import views

urlpatterns = [
    path("reports/<id:pk>/checks/", views.checks, name="checks"),
]
