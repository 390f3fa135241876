from django.urls import path

from inventory.overview import dashboard_views, report_views

urlpatterns = [
    path("", dashboard_views.dashboard, name="dashboard"),
    path("facilities/<id:pk>/start/", dashboard_views.start, name="start"),
    path("reports/<id:pk>/", report_views.task_list, name="report"),
    path("reports/<id:pk>/results/<slug:page>/", report_views.results, name="results"),
]
