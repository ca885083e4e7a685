"""The configuration of the app."""

from importlib import import_module

from django.apps import AppConfig


class ScoresConfig(AppConfig):
    """The app, which connects its signal receivers at the start."""

    name = "gearlab.classroom.scores"

    def ready(self) -> None:
        import_module("gearlab.classroom.scores.signals")
