from django.urls import path

from inventory.monitoring import views

urlpatterns = [
    path("reports/<id:pk>/monitoring/", views.result, name="monitoring_result"),
    path("reports/<id:pk>/monitoring/upload/", views.upload, name="monitoring_upload"),
    path("reports/<id:pk>/monitoring/upload/<id:file_id>/", views.preview, name="monitoring_preview"),
    path("reports/<id:pk>/monitoring/files/<slug:sha256>/", views.download, name="monitoring_download"),
]
