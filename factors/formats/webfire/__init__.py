"""EPA's WebFIRE factor download, and the code lists that put it into words."""

from factors.formats.webfire.code_lists import read_materials, read_scc_list
from factors.formats.webfire.rows import LIMITS, LeftOut, WebfireRow, read_webfire
from factors.formats.webfire.sources import Built, build_sources

__all__ = [
    "LIMITS",
    "Built",
    "LeftOut",
    "WebfireRow",
    "build_sources",
    "read_materials",
    "read_scc_list",
    "read_webfire",
]
