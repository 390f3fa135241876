from django.urls import path

from reports.season import views

urlpatterns = [
    path("seasons/", views.current_season, name="current_season"),
    path("seasons/<int:pk>/", views.seasons, name="seasons"),
    path("seasons/<int:pk>/<int:year>/", views.season, name="season"),
    path("seasons/<int:pk>/<int:year>/dates/", views.dates, name="season_dates"),
    path("seasons/<int:pk>/<int:year>/extensions/<int:facility_id>/", views.extension, name="extension"),
]
