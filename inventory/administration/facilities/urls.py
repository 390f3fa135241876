from django.urls import path

from inventory.administration.facilities import views

urlpatterns = [
    path("agencies/<id:pk>/", views.register, name="facilities"),
    path("agencies/<id:pk>/facilities/new/", views.add, name="add_facility"),
    path("facilities/<id:pk>/", views.facility, name="facility"),
    path("facilities/<id:pk>/edit/", views.edit, name="edit_facility"),
    path("facilities/<id:pk>/close/", views.close, name="close_facility"),
    path("facilities/<id:pk>/reopen/", views.reopen, name="reopen_facility"),
]
