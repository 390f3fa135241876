"""A process is named in the query, as `?id=`, since its identifier may hold any character."""

from django.urls import path

from inventory.processes import views

urlpatterns = [
    path("reports/<id:pk>/processes/", views.processes, name="processes"),
    path("reports/<id:pk>/processes/add/", views.add_process, name="add_process"),
    path("reports/<id:pk>/processes/edit/", views.process, name="process"),
    path("reports/<id:pk>/processes/kind/", views.change_kind, name="process_kind"),
    path("reports/<id:pk>/processes/remove/", views.remove_process, name="remove_process"),
]
