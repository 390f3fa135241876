"""Building CERS elements."""

from lxml import etree

CERS = "http://www.exchangenetwork.net/schema/cer/2"
Element = etree._Element


def add(parent: Element, name: str, /, **children: str) -> Element:
    element = etree.SubElement(parent, f"{{{CERS}}}{name}")
    fill(element, **children)
    return element


def fill(parent: Element, /, **children: str) -> None:
    """Add text elements in the order given, which must be the schema's. Blank ones are left out."""
    for name, text in children.items():
        if text:
            etree.SubElement(parent, f"{{{CERS}}}{name}").text = text


def add_identifier(parent: Element, name: str, identifier: str, program_code: str) -> None:
    add(parent, name, Identifier=identifier, ProgramSystemCode=program_code)
