from django.urls import path

from inventory.administration.invitations import views

urlpatterns = [
    path("agencies/<int:pk>/people/invite/", views.invite, {"kind": "agency"}, name="invite_staff"),
    path("facilities/<int:pk>/people/invite/", views.invite, {"kind": "facility"}, name="invite_operator"),
    path("invitations/<int:pk>/resend/", views.resend, name="resend_invitation"),
    path("invitations/<int:pk>/cancel/", views.cancel, name="cancel_invitation"),
    path("join/<slug:token>/", views.join, name="join"),
]
