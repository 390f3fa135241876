from django.urls import path

from inventory.imports import views

urlpatterns = [
    path("reports/<id:pk>/workbook/", views.workbook, name="workbook"),
    path("reports/<id:pk>/import/", views.send_to_report, name="import"),
    path("reports/<id:pk>/import/<id:import_id>/", views.preview_for_report, name="import_preview"),
    path("agencies/<id:pk>/facilities/import/", views.send_to_register, name="facility_import"),
    path(
        "agencies/<id:pk>/facilities/import/<id:import_id>/",
        views.preview_for_register,
        name="facility_import_preview",
    ),
]
