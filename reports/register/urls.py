"""These pages share the templates of `reports.totals`, so the paths beneath each root must match."""

from django.urls import path

from reports.register import views

urlpatterns = [
    path("register/", views.registers, name="registers"),
    path("register/<slug:slug>/", views.overview, name="register"),
    path("register/<slug:slug>/substance/", views.substance, name="register_substance"),
    path("register/<slug:slug>/facilities/", views.facilities, name="register_facilities"),
    path("register/<slug:slug>/facilities/<id:facility_id>/", views.facility, name="register_facility"),
    path("register/<slug:slug>/emissions.csv", views.download, name="register_csv"),
    path("agencies/<id:pk>/public-register/", views.publishing, name="publishing"),
]
