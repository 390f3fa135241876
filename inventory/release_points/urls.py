"""A release point is named in the query, as `?id=`, since its identifier may hold any character."""

from django.urls import path

from inventory.release_points import views

urlpatterns = [
    path("reports/<id:pk>/release-points/", views.release_points, name="release_points"),
    path("reports/<id:pk>/release-points/edit/", views.release_point, name="release_point"),
    path("reports/<id:pk>/release-points/remove/", views.remove_release_point, name="remove_release_point"),
    path("reports/<id:pk>/release-points/shares/", views.process_releases, name="process_releases"),
]
