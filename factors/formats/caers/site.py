"""The facility and its release points."""

import math
import re
from decimal import Decimal
from typing import Any

from factors.base.schema import decimal_text
from factors.formats.caers.rows import Filing, Row
from factors.formats.exports.codes import unit_text
from factors.formats.exports.subject import plain
from factors.units.quantities import parse_quantity

Content = dict[str, Any]
FUGITIVE_TYPES = ("1", "7", "9")


def without_blanks(content: Content) -> Content:
    return {key: value for key, value in content.items() if value not in (None, "", {}, [])}


def number_text(row: Row, key: str, *, signed: bool = False) -> str:
    value = row.number_at(key, signed=signed)
    return "" if value is None else decimal_text(value)


def amount_text(number: str, unit: str) -> str:
    return f"{number}{' x' if unit[0].isdigit() else ''} {unit}" if number and unit else ""


def _measure(row: Row, key: str, unit_key: str, usual: str = "") -> str:
    number, code = number_text(row, key), row.code(unit_key) or usual
    if number and not unit_text(code):
        raise row.error("Give one of EPA's unit codes for this figure, such as FT, FPS or ACFS.", unit_key)
    return amount_text(number, unit_text(code))


def _coordinates(row: Row) -> Content:
    return {key: number_text(row, key, signed=True) for key in ("latitude", "longitude")}


def facility_identifier(site: Row) -> str:
    return site.text("agencyFacilityIdentifier") or site.text("altSiteIdentifier")


def facility(filing: Filing, site: Row) -> Content:
    primary = (
        row for row in filing["facilityNAICS"] if row.code("naicsCodeType") == "PRIMARY" or row.flag("primaryFlag")
    )
    naics = next(primary, None)
    industry = re.search(r"\b[0-9]{5,6}\b", naics.text("code")) if naics else None
    state, county, postcode = site.text("stateFipsCode"), site.text("countyCode"), site.text("postalCode")
    contact = next((row for row in filing["facilityContacts"] if row.code("type") == "EI"), Row("", 0, {}))
    name = f"{contact.text('firstName')} {contact.text('lastName')}".strip()
    return without_blanks(
        {
            "name": site.text("name"),
            "identifier": facility_identifier(site),
            "eis_program": site.code("programSystemCode"),
            "activities": site.text("description"),
            "street": site.text("streetAddress"),
            "locality": site.text("city"),
            "state": site.code("stateCode"),
            "postcode": postcode.zfill(5) if postcode.isdecimal() else postcode,  # a spreadsheet drops the zero
            "county_code": state.zfill(2) + county.zfill(3) if state.isdecimal() and county.isdecimal() else "",
            "industry_code": industry and industry[0],
            "contact": without_blanks({"name": name, "email": contact.text("email"), "phone": contact.text("phone")}),
            **_coordinates(site),
        }
    )


def _equivalent_diameter(row: Row) -> str:
    """A rectangular stack becomes a round one of the same area, so that its flow and velocity still agree."""
    sides = [_measure(row, key, f"{key}UomCode", "FT") for key in ("stackWidth", "stackLength")]
    if not all(side and parse_quantity(side).fits("ft") for side in sides):
        return ""
    width, length = (parse_quantity(side).to("ft") for side in sides)
    return f"{plain((4 * width * length / Decimal(math.pi)).sqrt(), 4)} ft"


def release_point(row: Row) -> Content:
    point = {"id": row.text("releasePointIdentifier"), "name": row.text("description")[:200], **_coordinates(row)}
    if row.text("typeCode") in FUGITIVE_TYPES:
        height = _measure(row, "fugitiveHeight", "fugitiveHeightUomCode", "FT")
        return without_blanks(point | {"kind": "fugitive", "height": height})
    stack = {
        "height": _measure(row, "stackHeight", "stackHeightUomCode", "FT"),
        "diameter": _measure(row, "stackDiameter", "stackDiameterUomCode", "FT") or _equivalent_diameter(row),
        "temperature": amount_text(number_text(row, "exitGasTemperature", signed=True), "°F"),
        "velocity": _measure(row, "exitGasVelocity", "exitGasVelocityUomCode"),
        "flow": _measure(row, "exitGasFlowRate", "exitGasFlowUomCode"),
    }
    return without_blanks(point | stack)
