from django.urls import path

from reports.signing import amendment_views, retraction_views, views

urlpatterns = [
    path("reports/<int:pk>/amend/", amendment_views.amend, name="amend"),
    path("reports/<int:pk>/amend/abandon/", amendment_views.abandon, name="abandon"),
    path("reports/<int:pk>/sign/", views.sign, name="sign"),
    path("reports/<int:pk>/hand-over/", views.hand_over, name="hand_over"),
    path("submissions/<int:pk>/submitted/", views.submitted, name="submitted"),
    path("submissions/<int:pk>/withdraw/", retraction_views.withdraw, name="withdraw"),
    path("submissions/<int:pk>/repudiate/", retraction_views.repudiate, name="repudiate"),
]
