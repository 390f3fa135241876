from django.urls import path

from inventory.factor_browser import report_views, views

urlpatterns = [
    path("factors/", views.browser, name="factors"),
    path("factors/<path:key>/", views.source, name="factor_source"),
    path("reports/<id:pk>/templates/<slug:key>/", report_views.plant_template, name="plant_template"),
    path("reports/<id:pk>/controls/hints/", report_views.control_hints, name="control_hints"),
]
