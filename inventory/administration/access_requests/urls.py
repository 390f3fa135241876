from django.urls import path

from inventory.administration.access_requests import views

urlpatterns = [
    path("agencies/<id:pk>/requests/", views.received, name="access_requests"),
    path("agencies/<id:pk>/requests/<id:request_id>/", views.decide, name="decide_request"),
    path("request-access/", views.ask, name="request_access"),
]
