from django.urls import path

from inventory.administration.agreements import views

urlpatterns = [
    path("agencies/<id:pk>/agreements/", views.certifiers, name="agreements"),
    path("facilities/<id:pk>/people/<id:user_id>/agreement/", views.record, name="record_agreement"),
    path("agreements/<id:pk>/revoke/", views.revoke, name="revoke_agreement"),
]
