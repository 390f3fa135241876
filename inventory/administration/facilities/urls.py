from django.urls import path

from inventory.administration.facilities import views

urlpatterns = [
    path("agencies/<int:pk>/", views.register, name="facilities"),
    path("agencies/<int:pk>/facilities/new/", views.add, name="add_facility"),
    path("facilities/<int:pk>/", views.facility, name="facility"),
    path("facilities/<int:pk>/edit/", views.edit, name="edit_facility"),
    path("facilities/<int:pk>/close/", views.close, name="close_facility"),
    path("facilities/<int:pk>/reopen/", views.reopen, name="reopen_facility"),
]
