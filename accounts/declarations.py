"""What a signer declares, until the agency sets its own wording."""

from django.conf import settings

from factors.programs import load_program


def default_declaration(program: str) -> str:
    return load_program(program, settings.PROGRAMS_DIR).declaration
