"""The rows of a WebFIRE download, in any of its layouts, as one kind of record."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import NamedTuple, TypeVar

from factors.base.errors import InputError
from factors.formats.tables import AmbiguousError, Column, Limits, Options, Row, TableError, read_table
from factors.formats.tables.model import MEGABYTE

LIMITS = Limits(file_bytes=100 * MEGABYTE, unpacked_bytes=300 * MEGABYTE, rows=300_000, columns=100)
BLANKS = ("", "null", "n/a", "na", "none", "-", "--")
_CONTROLS = range(1, 6)
_COLUMNS = [
    Column("factorid"),
    Column("scc"),
    Column("pollutant"),
    Column("factor", numeric=True),
    Column("unit", ("eis_numerator_code",)),
    Column("measure", ("eis_denominator_code",)),
    Column("material", ("eis_material_code",)),
    Column("action", ("eis_action_code",)),
    Column("controlcode_1", ("controlcode",)),
    Column("revoked", ("revoked_date",)),
    Column("control_1", ("control",), required=False),
    Column("references", ("ref_desc",), required=False),
    *(Column(f"{name}_{n}", required=False) for name in ("control", "controlcode") for n in _CONTROLS[1:]),
    *(Column(f"level{n}", (f"scc_l{n}",), required=False) for n in range(1, 5)),
    *(Column(name, required=False) for name in ("nei_pollutant_code", "cas", "formula", "quality", "factor_status")),
    *(Column(name, required=False) for name in ("condition", "variable_definition", "applicability", "derivation")),
    *(Column(name, required=False) for name in ("notes", "ap42section")),
]
Read = TypeVar("Read")


@dataclass(frozen=True, slots=True)
class WebfireRow:
    factor_id: str
    scc: str
    pollutant: str = ""
    pollutant_code: str = ""
    cas: str = ""
    value: str = ""  # a number or a formula; blank where the row gives neither
    unit: str = ""
    measure: str = ""
    material: str = ""
    action: str = ""
    controls: str = ""  # a line for each: its code, a space and its name
    quality: str = ""
    revoked: bool = False
    condition: str = ""
    definitions: str = ""
    applicability: str = ""
    derivation: str = ""
    notes: str = ""
    reference: str = ""
    levels: str = ""  # the SCC's names, a line for each level


class LeftOut(NamedTuple):
    row: int
    identifier: str
    reason: str


def text_of(row: Row, column: str) -> str:
    text = row.text(column)
    return "" if text.lower() in BLANKS else text


def code_of(row: Row, column: str) -> str:
    """Read a code, which a program that took it for a number may have written as 127.0."""
    return re.sub(r"^([0-9]+)[.,]0+$", r"\1", text_of(row, column))


def scc_of(row: Row, column: str) -> str:
    scc = re.sub(r"[-,. ']", "", code_of(row, column))
    if not re.fullmatch(r"[0-9]{8}|[0-9]{4}[0-9A-Z]{6}", scc.upper()):
        raise row.error(f"'{row.text(column)[:40]}' is not an SCC, which has 8 or 10 digits.", column)
    return scc.lower()


def _value(row: Row) -> str:
    formula = text_of(row, "formula")
    if formula and formula.upper() != "FACTOR":
        return formula
    if text_of(row, "factor").upper() in ("", "FORMULA") or (number := row.decimal("factor")) is None:
        return ""
    # Twelve digits undo the noise in values such as 0.0000569999999999999.
    return f"{float(number):.12g}" if 1e-40 < abs(number) < 1e40 else str(number.normalize())


def _controls(row: Row) -> str:
    pairs = ((code_of(row, f"controlcode_{n}"), text_of(row, f"control_{n}")) for n in _CONTROLS)
    if not (code_of(row, "controlcode_1") or text_of(row, "control_1")):
        raise row.error("It does not say whether the factor is controlled.", "controlcode_1")
    fitted = ((code.lstrip("0"), name) for code, name in pairs if name.lower() != "uncontrolled" or code.strip("0"))
    return "\n".join(f"{code} {name}" for code, name in fitted if code or name)


def _is_revoked(row: Row) -> bool:
    status = text_of(row, "factor_status").lower()
    if status not in ("", "active", "revoked"):
        raise row.error(f"The status '{status[:40]}' is neither Active nor Revoked.", "factor_status")
    return status == "revoked" or bool(text_of(row, "revoked"))


def _record(row: Row) -> tuple[str, WebfireRow]:
    if not 0 < len(factor_id := code_of(row, "factorid")) <= 40:
        raise row.error("It needs a factor id of up to 40 characters.", "factorid")
    return factor_id, WebfireRow(
        factor_id=factor_id,
        scc=scc_of(row, "scc"),
        pollutant=text_of(row, "pollutant"),
        pollutant_code=code_of(row, "nei_pollutant_code"),
        cas=text_of(row, "cas"),
        value=_value(row),
        unit=text_of(row, "unit"),
        measure=text_of(row, "measure"),
        material=code_of(row, "material"),
        action=text_of(row, "action"),
        controls=_controls(row),
        quality=text_of(row, "quality"),
        revoked=_is_revoked(row),
        condition=text_of(row, "condition"),
        definitions=text_of(row, "variable_definition"),
        applicability=text_of(row, "applicability"),
        derivation=text_of(row, "derivation"),
        notes=text_of(row, "notes"),
        reference=text_of(row, "references") or text_of(row, "ap42section"),
        levels="\n".join(filter(None, (text_of(row, f"level{n}") for n in range(1, 5)))),
    )


def read_each(rows: Iterable[Row], read: Callable[[Row], tuple[str, Read]]) -> tuple[dict[int, Read], list[LeftOut]]:
    """Read rows by their number, setting aside each that is faulty or repeats an identifier."""
    records, left_out = {}, []
    first_rows: dict[str, int] = {}
    for row in rows:
        try:
            identifier, record = read(row)
        except AmbiguousError:
            raise
        except InputError as error:
            column = f"Column {error.column}: " if isinstance(error, TableError) and error.column else ""
            left_out.append(LeftOut(row.number, "", column + error.message))
            continue
        if (first := first_rows.setdefault(identifier, row.number)) == row.number:
            records[row.number] = record
        else:
            left_out.append(LeftOut(row.number, identifier, f"Row {first} has the same identifier."))
    if not records:
        first_fault = f" Row {left_out[0].row}: {left_out[0].reason}" if left_out else ""
        raise TableError(f"The file has no row that can be read.{first_fault}")
    return records, left_out


def read_webfire(data: bytes, name: str, options: Options) -> tuple[dict[int, WebfireRow], list[LeftOut]]:
    return read_each(read_table(data, name, _COLUMNS, options, LIMITS), _record)
