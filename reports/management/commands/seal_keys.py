from typing import Any

from django.core.management.base import BaseCommand

from reports.records.sealing.keys import published_pem


class Command(BaseCommand):
    help = "Print the installation's public keys, in the form that `verify --key` reads."
    requires_system_checks = ()

    def handle(self, *args: Any, **options: Any) -> None:
        self.stdout.write(published_pem())
