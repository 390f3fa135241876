"""Every menu of units, read from data/unit-menus.yaml. A name is that of a menu, or of one kind of quantity."""

from functools import cache

from factors.base.schema import DATA_DIR, StrictModel, read_yaml

Menu = dict[str, list[str]]  # by heading; the group named "" has none


class UnitMenus(StrictModel):
    kinds: dict[str, tuple[str, ...] | dict[str, tuple[str, ...]]]
    menus: dict[str, dict[str, tuple[str, ...]]]
    labels: dict[str, str]

    def units_of(self, kind: str, system: str) -> tuple[str, ...]:
        units = self.kinds[kind]
        return units[system] if isinstance(units, dict) else units


@cache
def unit_menus() -> UnitMenus:
    return UnitMenus.model_validate(read_yaml(DATA_DIR / "unit-menus.yaml"))


def unit_menu(system: str, name: str, *, both_systems: bool = False) -> Menu:
    """Give units under their headings, the usual one first. With `both_systems`, the other system's follow."""
    known, menu = unit_menus(), {}
    systems = (system, "metric", "us") if both_systems else (system,)
    for heading, kinds in known.menus.get(name, {"": (name,)}).items():
        units = (unit for each in systems for kind in kinds for unit in known.units_of(kind, each))
        menu[heading] = list(dict.fromkeys(units))
    return menu


def unit_list(system: str, *names: str) -> list[str]:
    return [unit for name in names for units in unit_menu(system, name).values() for unit in units]
