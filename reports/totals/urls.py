"""The public register shares these templates, so the paths beneath each root must match."""

from django.urls import path

from reports.totals import views

urlpatterns = [
    path("totals/", views.own_totals, name="own_totals"),
    path("totals/<id:pk>/", views.overview, name="totals"),
    path("totals/<id:pk>/substance/", views.substance, name="totals_substance"),
    path("totals/<id:pk>/facilities/", views.facilities, name="totals_facilities"),
    path("totals/<id:pk>/facilities/<id:facility_id>/", views.facility, name="totals_facility"),
    path("totals/<id:pk>/emissions.csv", views.download, name="totals_csv"),
]
