import re
from pathlib import Path

from ui.palette import palette

ROOT = Path(__file__).parents[2]
FOLDERS = ("accounts", "api", "factors", "fluebook", "inventory", "jobs", "reports", "static", "templates", "ui")
MAY_TYPE_COLOURS = {
    "static/css/palette.css",
    "static/icon.svg",  # an image, which no stylesheet reaches
    "factors/formats/workbook/styles.py",  # `factors` cannot import `ui`
}
# A scanner needs white behind a QR code, whatever the palette.
QR_BACKGROUND = re.compile(r"(\.authenticator-qr \{[^}]*)#fff\b")
COLOUR = re.compile(r"(?<![&\w])#(?:[0-9a-fA-F]{8}|[0-9a-fA-F]{6}|[0-9a-fA-F]{3})(?![\w-])|\b(?:rgb|hsl)a?\(")


def sources():
    for folder in FOLDERS:
        for path in (ROOT / folder).rglob("*"):
            if path.suffix in (".py", ".css", ".js", ".html", ".svg") and "vendor" not in path.parts:
                yield path.relative_to(ROOT).as_posix(), path.read_text(encoding="utf-8")


def test_no_other_file_types_a_colour():
    assert {name for name, text in sources() if COLOUR.search(QR_BACKGROUND.sub(r"\1", text))} == MAY_TYPE_COLOURS


def test_the_pdf_and_the_charts_name_only_colours_of_the_palette():
    in_pdf = set(re.findall(r"var\(--([\w-]+)\)", (ROOT / "static/css/pdf.css").read_text(encoding="utf-8")))
    in_charts = {name for _, text in sources() for name in re.findall(r"\{% colour '([\w-]+)' %\}", text)}
    assert "ink" in in_pdf & in_charts
    assert in_pdf | in_charts <= palette().keys()
