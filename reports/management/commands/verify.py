from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.core.management.base import BaseCommand, CommandError

from factors.document import DocumentError
from factors.formats.files import read_bytes
from reports.records.sealing.seal import public_keys_in
from reports.records.verification.reading import MAX_FILE_BYTES
from reports.records.verification.verifying import verify

MAX_KEY_FILE_BYTES = 1_000_000


def _keys(given: str) -> list[str]:
    if len(given) == 64 and set(given.lower()) <= set("0123456789abcdef"):
        return [given.lower()]
    if keys := public_keys_in(read_bytes(Path(given), MAX_KEY_FILE_BYTES)):
        return keys
    raise CommandError(f"{given} holds no Ed25519 public key. Download the keys from the agency's site.", returncode=2)


class Command(BaseCommand):
    help = "Check the seal of a report's PDF or record, and recompute its figures. Needs no database."
    requires_system_checks = ()

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", type=Path)
        parser.add_argument(
            "--key",
            action="append",
            default=[],
            help="a PEM file of the agency's public keys, or one key as 64 hexadecimal digits; may be repeated",
        )

    def handle(self, *args: Any, **options: Any) -> None:
        try:
            keys = [key for given in options["key"] for key in _keys(given)]
            data = read_bytes(options["file"], MAX_FILE_BYTES)
        except DocumentError as error:
            raise CommandError(str(error), returncode=2) from None
        outcome = verify(data, keys)
        self.stdout.write(outcome.as_text())
        if not outcome.passed:
            raise CommandError(f"{options['file']} did not verify.")
