"""A process is named in the query, as `?id=`, since its identifier may hold any character."""

from django.urls import path

from inventory.processes import views

urlpatterns = [
    path("reports/<int:pk>/processes/", views.processes, name="processes"),
    path("reports/<int:pk>/processes/add/", views.add_process, name="add_process"),
    path("reports/<int:pk>/processes/edit/", views.process, name="process"),
    path("reports/<int:pk>/processes/kind/", views.change_kind, name="process_kind"),
    path("reports/<int:pk>/processes/remove/", views.remove_process, name="remove_process"),
]
