from django.urls import path

from inventory.activity import views

urlpatterns = [
    path("reports/<int:pk>/activity/", views.activity, name="activity"),
]
