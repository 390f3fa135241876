from django.urls import path

from reports.exports import agency_views, report_views

urlpatterns = [
    path("reports/<id:pk>/exports/", report_views.draft, name="draft_exports"),
    path("reports/<id:pk>/exports/<slug:key>/", report_views.draft, name="draft_export"),
    path("submissions/<id:pk>/exports/", report_views.version, name="version_exports"),
    path("submissions/<id:pk>/exports/<slug:key>/", report_views.version, name="version_export"),
    path("agencies/<id:pk>/exports/", agency_views.start, name="agency_exports"),
    path("agencies/<id:pk>/exports/settings/", agency_views.eis_settings, name="eis_settings"),
    path("agencies/<id:pk>/exports/<uuid:job_id>/", agency_views.outcome, name="agency_export"),
    path("agencies/<id:pk>/exports/<uuid:job_id>/<slug:part>/", agency_views.file, name="agency_export_file"),
]
