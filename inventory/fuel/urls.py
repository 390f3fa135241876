from django.urls import path

from inventory.fuel import views

urlpatterns = [
    path("reports/<id:pk>/fuel/", views.fuel, name="fuel"),
]
