from django.urls import path

from reports.recheck import views

urlpatterns = [
    path("agencies/<id:pk>/rechecks/", views.rechecks, name="rechecks"),
    path("agencies/<id:pk>/rechecks/<id:recheck_id>/", views.recheck, name="recheck"),
    path("agencies/<id:pk>/rechecks/<id:recheck_id>/affected.csv", views.download, name="recheck_csv"),
]
