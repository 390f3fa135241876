from django.urls import path

from reports.season import views

urlpatterns = [
    path("seasons/", views.current_season, name="current_season"),
    path("seasons/<id:pk>/", views.seasons, name="seasons"),
    path("seasons/<id:pk>/<id:year>/", views.season, name="season"),
    path("seasons/<id:pk>/<id:year>/dates/", views.dates, name="season_dates"),
    path("seasons/<id:pk>/<id:year>/extensions/<id:facility_id>/", views.extension, name="extension"),
]
