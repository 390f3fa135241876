"""The public register shares these templates, so the paths beneath each root must match."""

from django.urls import path

from reports.totals import views

urlpatterns = [
    path("totals/", views.own_totals, name="own_totals"),
    path("totals/<int:pk>/", views.overview, name="totals"),
    path("totals/<int:pk>/substance/", views.substance, name="totals_substance"),
    path("totals/<int:pk>/facilities/", views.facilities, name="totals_facilities"),
    path("totals/<int:pk>/facilities/<int:facility_id>/", views.facility, name="totals_facility"),
    path("totals/<int:pk>/emissions.csv", views.download, name="totals_csv"),
]
