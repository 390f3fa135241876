from django.urls import path

from inventory.administration.agreements import views

urlpatterns = [
    path("agencies/<int:pk>/agreements/", views.certifiers, name="agreements"),
    path("facilities/<int:pk>/people/<int:user_id>/agreement/", views.record, name="record_agreement"),
    path("agreements/<int:pk>/revoke/", views.revoke, name="revoke_agreement"),
]
