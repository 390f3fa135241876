from django.urls import path

from reports.pdf import views

urlpatterns = [
    path("reports/<int:pk>/preview/", views.preview, name="preview"),
    path("reports/<int:pk>/preview/pdf/", views.preview_pdf, name="preview_pdf"),
]
