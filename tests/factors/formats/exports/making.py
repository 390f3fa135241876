import csv
import io
import json
from decimal import Decimal
from pathlib import Path

from lxml import etree

from factors.document import parse_document
from factors.formats.exports.formats import FORMATS, export
from factors.formats.exports.identity import Sender
from factors.formats.exports.subject import Subject
from factors.formats.files import calculate_strictly
from factors.library import bundled_library

EXAMPLES = Path(__file__).parents[4] / "examples"
KG = {"TON": Decimal("907.18474"), "LB": Decimal("0.45359237")}


def example(country, **changes):
    return json.loads((EXAMPLES / f"{country}-brickworks.json").read_text(encoding="utf-8")) | changes


def subject_of(content):
    result = calculate_strictly(parse_document(content))
    return Subject(result.document, result.inventory, bundled_library(), result.program)


def exported(content, key, envelope=None):
    output = io.BytesIO()
    notes = export(output, subject_of(content), FORMATS[key], Sender(user="agency-user"), envelope)
    return output.getvalue(), notes


def csv_rows(data):
    return list(csv.DictReader(io.StringIO(data.decode("utf-8-sig"))))


def texts(element, name):
    return [found.text for found in element.iter(f"{{*}}{name}")]


def kg_by_pollutant(data):
    totals = {}
    for row in etree.fromstring(data).iter("{*}ReportingPeriodEmissions"):
        kg = Decimal(row.findtext("{*}TotalEmissions")) * KG[row.findtext("{*}EmissionsUnitofMeasureCode")]
        code = row.findtext("{*}PollutantCode")
        totals[code] = totals.get(code, 0) + float(kg)
    return totals
