from django.urls import path

from reports.pdf import views

urlpatterns = [
    path("reports/<id:pk>/preview/", views.preview, name="preview"),
    path("reports/<id:pk>/preview/pdf/", views.preview_pdf, name="preview_pdf"),
]
