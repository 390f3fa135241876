from django.urls import path

from inventory.administration.people import views

urlpatterns = [
    path("agencies/<id:pk>/people/", views.everyone, name="people"),
    path("agencies/<id:pk>/people/<id:user_id>/role/", views.change_role, {"kind": "agency"}, name="staff_role"),
    path("agencies/<id:pk>/people/<id:user_id>/remove/", views.remove, {"kind": "agency"}, name="remove_staff"),
    path("agencies/<id:pk>/people/<id:user_id>/authenticator/", views.reset_authenticator, name="reset_authenticator"),
    path("facilities/<id:pk>/people/<id:user_id>/role/", views.change_role, {"kind": "facility"}, name="operator_role"),
    path("facilities/<id:pk>/people/<id:user_id>/remove/", views.remove, {"kind": "facility"}, name="remove_operator"),
]
