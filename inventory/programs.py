"""The programs of this installation: the bundled ones, and those in FLUEBOOK_PROGRAMS_DIR."""

from typing import Any

from django.conf import settings
from django.core import checks

from factors.base.errors import InputError
from factors.programs import Program, load_program, programs


def program_named(key: str) -> Program:
    return load_program(key, settings.PROGRAMS_DIR)


@checks.register()
def program_files_can_be_read(**options: Any) -> list[checks.CheckMessage]:
    """Stop at start-up, and not on an operator's page."""
    try:
        programs(settings.PROGRAMS_DIR)
    except InputError as error:
        return [checks.Error(error.message, hint="See docs/programs.md.", id="fluebook.programs")]
    return []
