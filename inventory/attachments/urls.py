from django.urls import path

from inventory.attachments import views

urlpatterns = [
    path("reports/<id:pk>/attachments/", views.attachments, name="attachments"),
    path("reports/<id:pk>/attachments/<id:attachment_id>/", views.download, name="attachment"),
    path("reports/<id:pk>/attachments/<id:attachment_id>/remove/", views.remove, name="remove_attachment"),
]
