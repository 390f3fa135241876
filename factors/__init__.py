"""The calculator and its data. Plain Python: no Django, database, clock or network.

These names are the Python API (docs/python.md). The modules beneath them may move.
"""

from factors.base.aliases import keep_old_names

keep_old_names(__name__)

from factors.base.errors import InputError
from factors.calculation import calculate
from factors.document import Document, DocumentError, parse_document, read_document
from factors.library import Library, bundled_library
from factors.programs import Program, load_program
from factors.results.figures import Finding, Line, Total, Verdict
from factors.results.inventory import ENGINE_VERSION, Inventory
from factors.results.prior_year import PriorYear

__all__ = [
    "ENGINE_VERSION",
    "Document",
    "DocumentError",
    "Finding",
    "InputError",
    "Inventory",
    "Library",
    "Line",
    "PriorYear",
    "Program",
    "Total",
    "Verdict",
    "bundled_library",
    "calculate",
    "load_program",
    "parse_document",
    "read_document",
]
