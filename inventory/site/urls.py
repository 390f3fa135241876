from django.urls import path

from inventory.site import views

urlpatterns = [
    path("reports/<id:pk>/site/", views.site, name="site"),
]
