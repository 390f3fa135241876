"""The blank template is filled as a person would, but with no spreadsheet to work out its formulas."""

import io
import re
import zipfile
from xml.sax.saxutils import escape

import pytest
from django.core.management import CommandError, call_command

from factors.formats.files import propose
from factors.formats.tables import TableError
from factors.formats.tables.upload import Upload
from tests.factors.formats.caers.filings import pounds

PERIOD = "B-1-1-Annual"
EPA_FACTOR = "USEPA Emission Factor (no Control Efficiency used)"
ROWS = {
    "Facility": [{"C": "0028", "G": "Example Works", "Q": "AL", "S": "Autauga (AL)", "U": 6003, "V": 32.5, "W": -86.6}],
    "NAICS": [{"E": "Clay Building Material and Refractories Manufacturing (327120)", "F": "PRIMARY"}],
    "Release Points": [{"C": "S1", "F": "Vertical", "Q": 50, "S": 2, "Y": 30, "Z": "FPS", "AA": 300}],
    "Emission Units": [{"C": "B-1", "G": "Boiler"}],
    "Emission Processes": [{"C": "B-1", "D": 1, "G": "Coal boiler", "L": 10200202}],
    "Apportionment": [{"D": "S1", "F": "B-1-1", "I": 100}],
    "Reporting Period": [{"C": "B-1-1", "G": "Annual", "K": "Input", "L": 200, "M": "TON", "O": "Coal"}],
    "Operating Details": [{"D": PERIOD, "E": 4000}],
    "Emissions": [
        {"C": PERIOD, "E": "Sulfur Dioxide", "H": 1520, "I": "LB", "J": 90, "O": "38*SU", "Q": EPA_FACTOR}
        | {"R": "LB", "S": "TON"},
        {"C": PERIOD, "E": "PM10 Filterable", "F": "true", "H": 0.25, "I": "TON", "Q": "Engineering Judgment"},
    ],
    "Emission Formula Variables": [{"E": f"{PERIOD} (Sulfur Dioxide)", "G": "% Sulfur", "H": 2}],
}


def cell_xml(place, value):
    if value == "#REF!":
        return f'<c r="{place}" t="e"><v>{value}</v></c>'
    if isinstance(value, str):
        return f'<c r="{place}" t="inlineStr"><is><t>{escape(value)}</t></is></c>'
    return f'<c r="{place}"><v>{value}</v></c>'


def filled(reference, sheets):
    output = io.BytesIO()
    with (
        zipfile.ZipFile(reference / "caers/bulk-upload-template-4.4.xlsx") as blank,
        zipfile.ZipFile(output, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as copy,
    ):
        names = re.findall(r'<sheet name="([^"]+)"', blank.read("xl/workbook.xml").decode())
        members = {f"xl/worksheets/sheet{names.index(name) + 1}.xml": rows for name, rows in sheets.items()}
        for member in blank.namelist():
            data = blank.read(member)
            for number, row in enumerate(members.get(member, ()), 24):
                end = data.index(b"</row>", data.index(f'<row r="{number}"'.encode()))
                data = data[:end] + "".join(cell_xml(f"{c}{number}", v) for c, v in row.items()).encode() + data[end:]
            copy.writestr(member, data)
    return output.getvalue()


def test_a_filled_template_is_read_from_what_was_typed(reference, tmp_path):
    data = filled(reference, ROWS)
    proposal = propose(Upload("works-2023.xlsx", data))
    assert pounds(proposal) == pytest.approx({"SO2": 200 * 38 * 2 * 0.1, "PM10-FIL": 500})
    document = proposal.document()
    site, (process,) = document.facility, document.processes
    assert (site.identifier, site.county_code, site.postcode, site.industry_code) == (
        "0028",
        "01001",
        "06003",
        "327120",
    )
    assert (process.eis.unit, process.eis.scc, process.eis.unit_type, process.eis.material) == (
        "B-1",
        "10200202",
        "100",
        "717",
    )
    assert (document.year, process.hours, process.release_points) == (2023, 4000, {"S1": 100})
    assert document.release_points[0].velocity == "30 ft/s"

    (tmp_path / "works.xlsx").write_bytes(data)
    with pytest.raises(CommandError, match="--answer year="):
        call_command("export", tmp_path / "works.xlsx", to="cers-point", output=tmp_path / "out.xml")


def test_faults_name_their_cells(reference):
    first, second = ROWS["Emissions"]
    errors = propose(
        Upload("a.xlsx", filled(reference, ROWS | {"Emissions": [first | {"J": "#REF!"}, second | {"H": "x"}]}))
    ).errors
    assert [error.field for error in errors] == ["Emissions, row 24, column J", "Emissions, row 25, column H"]


def test_the_blank_template_has_no_rows(reference):
    with pytest.raises(TableError, match="this has none"):
        propose(Upload("blank.xlsx", (reference / "caers/bulk-upload-template-4.4.xlsx").read_bytes()))


def test_a_stray_far_cell_is_refused_before_it_is_loaded(reference):
    with pytest.raises(TableError, match="Cell XFD999924 is far outside"):
        propose(Upload("a.xlsx", filled(reference, {"Facility": [{"XFD9999": 1}]})))
