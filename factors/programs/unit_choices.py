"""The units that a program's pages and workbook offer, with the usual one first."""

from factors.programs import Program
from factors.units.menus import unit_list


def unit_choices(program: Program, *kinds: str) -> list[str]:
    return unit_list(program.unit_system, *kinds)
