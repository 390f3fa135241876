from django.urls import path

from inventory.attachments import views

urlpatterns = [
    path("reports/<int:pk>/attachments/", views.attachments, name="attachments"),
    path("reports/<int:pk>/attachments/<int:attachment_id>/", views.download, name="attachment"),
    path("reports/<int:pk>/attachments/<int:attachment_id>/remove/", views.remove, name="remove_attachment"),
]
