from django.urls import path

from inventory.site_factors import views

urlpatterns = [
    path("reports/<id:pk>/site-factors/", views.propose, name="site_factors"),
    path("reports/<id:pk>/site-factors/use/", views.take_up, name="use_site_factors"),
    path("reports/<id:pk>/factors/acknowledge/", views.acknowledge, name="acknowledge_factors"),
    path("site-factors/<id:pk>/", views.site_factor, name="site_factor"),
    path("site-factors/<id:pk>/evidence/", views.evidence, name="site_factor_evidence"),
]
