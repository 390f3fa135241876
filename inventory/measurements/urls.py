from django.urls import path

from inventory.measurements import views

urlpatterns = [
    path("reports/<id:pk>/measurements/", views.measurements, name="measurements"),
    path("reports/<id:pk>/measurements/add/", views.choose_method, name="choose_method"),
    path("reports/<id:pk>/measurements/edit/", views.measurement, name="measurement"),
    path("reports/<id:pk>/measurements/result/", views.measurement_result, name="measurement_result"),
    path("reports/<id:pk>/measurements/event/", views.event, name="event"),
    path("reports/<id:pk>/measurements/discharge/", views.discharge, name="discharge"),
    path("reports/<id:pk>/measurements/transfer/", views.transfer, name="transfer"),
    path("reports/<id:pk>/measurements/process/", views.add_measured_process, name="add_measured_process"),
    path("reports/<id:pk>/measurements/remove/<slug:collection>/", views.remove_measurement, name="remove_measurement"),
    path("reports/<id:pk>/activity/monthly/", views.monthly_activity, name="monthly_activity"),
]
