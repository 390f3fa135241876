"""Loading one of EPA's files for an agency.

Rows are kept by EPA's identifier and the sources are rebuilt from all of them. So the files can come in any
order, and a download of one pollutant or industry adds to what is there instead of replacing it.
"""

from collections.abc import Callable
from dataclasses import fields
from typing import Any

from django.db import transaction

from accounts.models import Agency
from factors.formats.tables import Options
from factors.formats.webfire import LeftOut, WebfireRow, build_sources, read_materials, read_scc_list, read_webfire
from inventory.audit import record
from inventory.models.stored_factors import EpaList, EpaRecord, FactorImport
from inventory.permissions import lock
from inventory.stored_factors.library import current_sources
from inventory.stored_factors.revisions import BATCH, store, withdrawn

Progress = Callable[[float, str], object]
_ROW_FIELDS = [field.name for field in fields(WebfireRow)]
_WITHDRAWN = "EPA has revoked or moved all of this source's factors. Choose another kind of process."


def _read(load: FactorImport, data: bytes) -> tuple[dict[int, tuple[str, Any]], list[LeftOut]]:
    options = Options(decimal="," if load.decimal_mark == "," else "." if load.decimal_mark else "")
    if load.kind != EpaList.WEBFIRE:
        return (read_scc_list if load.kind == EpaList.SCC else read_materials)(data, load.file_name, options)
    rows, left_out = read_webfire(data, load.file_name, options)
    return {
        number: (row.factor_id, {name: value for name in _ROW_FIELDS if (value := getattr(row, name))})
        for number, row in rows.items()
    }, left_out


def _held(agency: Agency) -> dict[str, dict[str, Any]]:
    held: dict[str, dict[str, Any]] = {kind: {} for kind in EpaList.values}
    records = EpaRecord.objects.filter(agency=agency).values_list("kind", "identifier", "content")
    for kind, identifier, content in records.iterator():
        held[kind][identifier] = content
    return held


def _keep(load: FactorImport, changed: dict[str, Any]) -> None:
    EpaRecord.objects.bulk_create(
        [EpaRecord(agency=load.agency, kind=load.kind, identifier=key, content=row) for key, row in changed.items()],
        batch_size=BATCH,
        update_conflicts=True,
        unique_fields=["agency", "kind", "identifier"],
        update_fields=["content"],
    )


def _last_finished(agency: Agency) -> int:
    return agency.factor_imports.exclude(counts={}).count()


def load_file(load: FactorImport, data: bytes, progress: Progress = lambda percent, message: None) -> None:
    """Apply the file whole, and put the outcome on `load`. Raises InputError if the file cannot be read."""
    progress(5, "Reading the file")
    rows, left_out = _read(load, data)
    # The slow work is done before taking the lock, and done again if another load finishes meanwhile.
    while True:
        progress(40, "Working out units, controls and formulas")
        finished, held = _last_finished(load.agency), _held(load.agency)
        changed = {key: content for key, content in rows.values() if held[load.kind].get(key) != content}
        held[load.kind] |= changed
        factors = (WebfireRow(**content) for content in held[EpaList.WEBFIRE].values())
        built = build_sources(factors, held[EpaList.SCC], held[EpaList.MATERIALS])
        reasons = built.reasons if load.kind == EpaList.WEBFIRE else {}
        unused = [LeftOut(number, key, reasons[key]) for number, (key, _) in rows.items() if key in reasons]
        progress(70, "Saving the sources")
        with transaction.atomic():
            lock(load.agency)
            if finished != _last_finished(load.agency):
                continue
            _keep(load, changed)
            in_use = current_sources([load.agency_id]).filter(key__startswith="webfire/", is_withdrawn=False)
            gone = set(in_use.values_list("key", flat=True)) - {source.key for source in built.sources}
            withdrawals = [withdrawn(in_use.get(key=key).read(), _WITHDRAWN) for key in sorted(gone)]
            counts = store(load.agency, [*built.sources, *withdrawals], load.created_by, built.substances)
            load.left_out = sorted(left_out + unused)
            load.counts = {"rows": len(rows) + len(left_out), "loaded": len(rows) - len(unused)}
            load.counts |= {"left_out": len(load.left_out), "changed_rows": len(changed)}
            load.counts |= {what: counts[what] for what in ("added", "revised", "withdrawn", "unchanged")}
            load.save()
            if changed:
                record(load.agency, load.created_by, "factors.loaded", note=f"{load.file_name}: {summary(load)}")
            return


def summary(load: FactorImport) -> str:
    return (
        "{rows:,} rows: {loaded:,} loaded and {left_out:,} left out. "
        "Sources: {added:,} added, {revised:,} revised, {withdrawn:,} withdrawn and {unchanged:,} unchanged."
    ).format(**load.counts)
