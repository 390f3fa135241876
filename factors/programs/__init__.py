"""The reporting programs that Fluebook knows."""

from pathlib import Path

from factors.base.errors import InputError
from factors.programs.files import programs
from factors.programs.model import Program, in_force
from factors.programs.parts import Rule, ThresholdCriterion
from factors.units.display import listing

__all__ = ["Program", "Rule", "ThresholdCriterion", "in_force", "load_program", "programs"]


def load_program(key: str, folder: Path | None = None) -> Program:
    known = programs(folder)
    if key not in known:
        raise InputError(f"'{key}' is not a reporting program. Use {listing(known, 'or')}.", "program")
    return known[key]
