from django.urls import path

from inventory.imports import views

urlpatterns = [
    path("reports/<int:pk>/workbook/", views.workbook, name="workbook"),
    path("reports/<int:pk>/import/", views.send_to_report, name="import"),
    path("reports/<int:pk>/import/<int:import_id>/", views.preview_for_report, name="import_preview"),
    path("agencies/<int:pk>/facilities/import/", views.send_to_register, name="facility_import"),
    path(
        "agencies/<int:pk>/facilities/import/<int:import_id>/",
        views.preview_for_register,
        name="facility_import_preview",
    ),
]
