from django.urls import path

from inventory.what_if import views

urlpatterns = [
    path("reports/<int:pk>/what-if/", views.try_changes, name="what_if"),
]
