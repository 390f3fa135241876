"""A CAERS process, with its unit, annual period and emissions, as one process."""

from dataclasses import dataclass, field
from decimal import Decimal

from factors.base.errors import InputError
from factors.base.schema import decimal_text
from factors.formats.caers.emissions import Emission, Throughput, read_emission, throughput
from factors.formats.caers.rows import Filing, Row
from factors.formats.caers.site import FUGITIVE_TYPES, Content, number_text, without_blanks
from factors.formats.proposal import collecting
from factors.formats.tables.model import TableError
from factors.library.substances import SubstanceTable

_CONTROL_NAME = "Overall control, as filed in CAERS"
_LONGEST_ID = 40


@dataclass
class ImportedProcess:
    filing: Filing
    substances: SubstanceTable
    errors: list[TableError]
    lost: list[str] = field(default_factory=list)
    processes: list[tuple[Row, Content, list[Emission]]] = field(default_factory=list)
    taken: set[str] = field(default_factory=set)

    def new_id(self, wanted: str) -> str:
        """Unit "1-1" with process "1" and unit "1" with process "1-1" would otherwise be one."""
        identifier, number = wanted[:_LONGEST_ID], 1
        while identifier.casefold() in self.taken:
            number += 1
            identifier = f"{wanted[: _LONGEST_ID - 8]} ({number})"
        self.taken.add(identifier.casefold())
        return identifier


def _annual_period(carried: ImportedProcess, process: Row, label: str) -> Row | None:
    periods = carried.filing.children(process, "reportingPeriods", "emissionsProcessId")
    annual = [row for row in periods if row.code("reportingPeriodTypeCode") in ("A", "")]
    if len(annual) > 1:
        raise annual[1].error(f"{label} has two annual periods. Keep one, with the whole year's emissions.")
    for other in periods:
        if other not in annual:
            kind = other.text("reportingPeriodTypeCode")
            carried.lost.append(f"{label}: the period '{kind}' and its emissions. Only annual periods are read.")
    return annual[0] if annual else None


def _emissions(carried: ImportedProcess, period: Row, done: Throughput, label: str) -> list[Emission]:
    found: dict[str, Emission] = {}
    for row in carried.filing.children(period, "emissions", "reportingPeriodId"):
        with collecting(carried.errors):
            if not (name := row.text("pollutantCode")):
                raise row.error("Give the pollutant.", "pollutantCode")
            filed = f"{label}, {name} ({row.text('totalEmissions') or 'no total'} {row.code('emissionsUomCode')})"
            if row.flag("notReporting"):
                carried.lost.append(f"{filed}: it is marked as not reported this year.")
                continue
            if row.code("emissionsUomCode") == "CURIE":
                carried.lost.append(f"{filed}: Fluebook holds masses, and not radioactivity.")
                continue
            try:
                substance = carried.substances.find(name)
            except InputError:
                carried.lost.append(f"{filed}: Fluebook does not know this pollutant. Add it by its CAS number.")
                continue
            if substance.code in found:
                raise row.error(f"{label} has {substance.name} twice. Keep one.", "pollutantCode")
            found[substance.code] = read_emission(carried.filing, row, substance, done)
    return list(found.values())


def _controls(emissions: list[Emission]) -> list[Content]:
    """CAERS types one percent on each total, and never works it out from the devices."""
    efficiency = {each.substance.code: decimal_text(each.control) for each in emissions if each.control}
    for each in emissions if efficiency else ():
        if not each.control:
            each.estimate["after_control"] = True  # or the percent for VOC would reach its species too
    return [{"device": "other", "name": _CONTROL_NAME, "efficiency": efficiency}] if efficiency else []


def _releases(carried: ImportedProcess, process: Row, label: str) -> Content:
    filing, shares, fugitive = carried.filing, dict[str, Decimal](), set[bool]()
    for row in filing.children(process, "releasePointAppts", "emissionProcessId"):
        point = filing.where("releasePoints", "id", row.text("releasePointId"))[0]
        identifier = point.text("releasePointIdentifier")
        shares[identifier] = shares.get(identifier, Decimal(0)) + (row.number_at("percent") or 0)
        fugitive.add(point.text("typeCode") in FUGITIVE_TYPES)
    if shares and sum(shares.values()) != 100:
        carried.lost.append(f"{label}: its shares of release points, which add up to {sum(shares.values())}%.")
        shares = {}
    if len(fugitive) > 1:
        carried.lost.append(f"{label}: its split between stack and fugitive. All of it is shown as from a stack.")
    return {
        "release_points": {identifier: decimal_text(share) for identifier, share in shares.items()},
        "release": "fugitive" if fugitive == {True} else "",
    }


def carry_process(carried: ImportedProcess, process: Row) -> None:
    filing = carried.filing
    unit = filing.where("emissionsUnits", "id", process.text("emissionsUnitId"))[0]
    unit_id, process_id = unit.text("unitIdentifier"), process.text("emissionsProcessIdentifier")
    for row, key in ((unit, "unitIdentifier"), (process, "emissionsProcessIdentifier")):
        if not row.text(key):
            raise row.error("Give its identifier.", key)
    label = carried.new_id(f"{unit_id}-{process_id}")
    period = _annual_period(carried, process, label)
    done = throughput(period) if period else None
    if not period or not done or not (emissions := _emissions(carried, period, done, label)):
        stopped = process.code("operatingStatusCode") in ("PS", "TS")
        why = "is shut down and has no emissions to carry" if stopped else "has no emissions to carry"
        carried.lost.append(f"{label}: the process, which {why}.")
        return
    if done.as_filed and not done.activity:
        carried.lost.append(f"{label}: its throughput, {done.as_filed}, which Fluebook cannot read.")
    details = filing.children(period, "operatingDetails", "reportingPeriodId")
    kind = period.code("calculationParameterTypeCode")
    codes = {
        "unit": unit_id,
        "process": process_id,
        "scc": process.text("sccCode"),
        "unit_type": unit.text("typeCode"),
        "material": period.text("calculationMaterialCode"),
        "throughput": kind if kind in ("I", "O", "E") else "",
    }
    content = {
        "id": label,
        "name": (process.text("description") or unit.text("description"))[:200],
        "activity": done.activity,
        "heating_value": done.heating_value if done.needs_heat else "",
        "hours": number_text(details[0], "actualHoursPerPeriod") if details else "",
        "controls": _controls(emissions),
        "estimates": [each.estimate for each in emissions],
        "eis": without_blanks(codes),
        **_releases(carried, process, label),
    }
    carried.processes.append((process, without_blanks(content), emissions))
