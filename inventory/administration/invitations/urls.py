from django.urls import path

from inventory.administration.invitations import views

urlpatterns = [
    path("agencies/<id:pk>/people/invite/", views.invite, {"kind": "agency"}, name="invite_staff"),
    path("facilities/<id:pk>/people/invite/", views.invite, {"kind": "facility"}, name="invite_operator"),
    path("invitations/<id:pk>/resend/", views.resend, name="resend_invitation"),
    path("invitations/<id:pk>/cancel/", views.cancel, name="cancel_invitation"),
    path("join/<slug:token>/", views.join, name="join"),
]
