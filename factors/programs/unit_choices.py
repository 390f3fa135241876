"""The units that the pages and the workbook offer, with the usual one first."""

from factors.programs import Program

# By kind of quantity: metric, then US.
_UNITS = {
    "mass": (["tonnes", "kilotonnes", "kg"], ["short tons", "lb", "tonnes"]),
    "energy": (["GJ", "MJ", "TJ", "MWh"], ["MMBtu", "therms"]),
    "liquid": (["litres", "kilolitres"], ["gallons", "thousand gallons", "barrels"]),
    "gas": (["scm", "thousand scm"], ["MMscf", "Mcf", "Ccf", "scf"]),
    "distance": (["km"], ["miles"]),
    "area": (["m2", "hectares"], ["ft2", "acres"]),
    "work": (["hp-h"], ["hp-h"]),
    "grain": (["bushels"], ["bushels"]),
    "count": (["items"], ["items"]),
    "bricks": (["bricks", "thousand bricks", "million bricks"], ["bricks", "thousand bricks", "million bricks"]),
    "density": (["kg/L", "kg/m3", "kg/scm"], ["lb/gal", "lb/scf"]),
    "heating_value": (["MJ/kg", "MJ/L", "MJ/scm"], ["Btu/scf", "Btu/lb", "Btu/gal", "MMBtu/short ton"]),
    "brick_mass": (["kg"], ["lb", "kg"]),
    "length": (["m"], ["ft", "inches"]),
    "temperature": (["degC", "K"], ["degF", "degC"]),
    "velocity": (["m/s"], ["ft/s", "ft/min"]),
    "flow": (["acm/s", "acm/h"], ["acfm", "acfs"]),
    "peak_fuel": (["tonnes/h", "kg/h"], ["short tons/h", "lb/h"]),
    "electricity": (["MWh", "kWh", "GWh"], ["MWh", "kWh", "GWh"]),
    "power": (["MW", "kW"], ["MW", "kW"]),
}


def unit_choices(program: Program, *kinds: str) -> list[str]:
    return [unit for kind in kinds for unit in _UNITS[kind][program.unit_system == "us"]]
