from django.urls import path

from inventory.measurements import views

urlpatterns = [
    path("reports/<int:pk>/measurements/", views.measurements, name="measurements"),
    path("reports/<int:pk>/measurements/add/", views.choose_method, name="choose_method"),
    path("reports/<int:pk>/measurements/edit/", views.measurement, name="measurement"),
    path("reports/<int:pk>/measurements/result/", views.measurement_result, name="measurement_result"),
    path("reports/<int:pk>/measurements/event/", views.event, name="event"),
    path("reports/<int:pk>/measurements/discharge/", views.discharge, name="discharge"),
    path("reports/<int:pk>/measurements/transfer/", views.transfer, name="transfer"),
    path("reports/<int:pk>/measurements/process/", views.add_measured_process, name="add_measured_process"),
    path(
        "reports/<int:pk>/measurements/remove/<slug:collection>/", views.remove_measurement, name="remove_measurement"
    ),
    path("reports/<int:pk>/activity/monthly/", views.monthly_activity, name="monthly_activity"),
]
