"""The document: one facility-year as JSON."""

from factors.document.model import Document
from factors.document.process import Control, Process
from factors.document.reading import DocumentError, Problem, parse_document, read_document
from factors.document.site import Contact, Energy, Facility, Fuel, ReleasePoint

__all__ = [
    "Contact",
    "Control",
    "Document",
    "DocumentError",
    "Energy",
    "Facility",
    "Fuel",
    "Problem",
    "Process",
    "ReleasePoint",
    "parse_document",
    "read_document",
]
