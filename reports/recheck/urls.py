from django.urls import path

from reports.recheck import views

urlpatterns = [
    path("agencies/<int:pk>/rechecks/", views.rechecks, name="rechecks"),
    path("agencies/<int:pk>/rechecks/<int:recheck_id>/", views.recheck, name="recheck"),
    path("agencies/<int:pk>/rechecks/<int:recheck_id>/affected.csv", views.download, name="recheck_csv"),
]
