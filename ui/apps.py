from django.apps import AppConfig
from django.urls import register_converter

from ui.ids import IdConverter

register_converter(IdConverter, "id")


class UiConfig(AppConfig):
    name = "ui"
