from django.urls import path

from inventory.site_factors import views

urlpatterns = [
    path("reports/<int:pk>/site-factors/", views.propose, name="site_factors"),
    path("reports/<int:pk>/site-factors/use/", views.take_up, name="use_site_factors"),
    path("reports/<int:pk>/factors/acknowledge/", views.acknowledge, name="acknowledge_factors"),
    path("site-factors/<int:pk>/", views.site_factor, name="site_factor"),
    path("site-factors/<int:pk>/evidence/", views.evidence, name="site_factor_evidence"),
]
