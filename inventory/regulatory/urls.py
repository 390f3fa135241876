from django.urls import path

from inventory.regulatory import agency_views, views

urlpatterns = [
    path("reports/<int:pk>/materials/", views.materials, name="materials"),
    path("reports/<int:pk>/materials/edit/", views.material, name="material"),
    path("reports/<int:pk>/materials/remove/", views.remove_entry, {"collection": "materials"}, name="remove_material"),
    path("reports/<int:pk>/materials/fuel/", views.fuel_composition, name="fuel_composition"),
    path("reports/<int:pk>/limits/", views.limits, name="limits"),
    path("reports/<int:pk>/limits/edit/", views.limit, name="limit"),
    path("reports/<int:pk>/limits/remove/", views.remove_entry, {"collection": "limits"}, name="remove_limit"),
    path("reports/<int:pk>/setting/", views.setting, name="setting"),
    path("rules/<int:pk>/", agency_views.rules, name="agency_rules"),
    path("rules/<int:pk>/fee/", agency_views.fee, name="agency_fee"),
]
