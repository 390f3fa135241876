from django.urls import path

from inventory.monitoring import views

urlpatterns = [
    path("reports/<int:pk>/monitoring/", views.result, name="monitoring_result"),
    path("reports/<int:pk>/monitoring/upload/", views.upload, name="monitoring_upload"),
    path("reports/<int:pk>/monitoring/upload/<int:file_id>/", views.preview, name="monitoring_preview"),
    path("reports/<int:pk>/monitoring/files/<slug:sha256>/", views.download, name="monitoring_download"),
]
