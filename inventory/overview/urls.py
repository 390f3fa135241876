from django.urls import path

from inventory.overview import dashboard_views, report_views

urlpatterns = [
    path("", dashboard_views.dashboard, name="dashboard"),
    path("facilities/<int:pk>/start/", dashboard_views.start, name="start"),
    path("reports/<int:pk>/", report_views.task_list, name="report"),
    path("reports/<int:pk>/results/<slug:page>/", report_views.results, name="results"),
]
