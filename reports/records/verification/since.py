"""What today's engine gives differently from an earlier one's record, and why."""

from factors.analysis.corrections import corrections_since
from factors.analysis.revision import moves_since
from factors.base.errors import InputError
from factors.library import bundled_library
from reports.records.record import FrozenRecord

MOST_LISTED = 25


def since_signed(record: FrozenRecord) -> tuple[list[str], list[str]]:
    """Give the differences and the corrections behind them. The factors and rules stay the record's own."""
    basis = record.basis
    library = bundled_library().with_sources(basis.sources, basis.substances)
    try:
        moves = moves_since(record.document, basis, record.inventory, library, basis.program)
    except InputError as error:
        return [f"Today's engine needs more input before it can calculate this. {error.message}"], []
    told = [f"{move.what}: {move.before} in the record, {move.after} today." for move in moves]
    if told[MOST_LISTED:]:
        told[MOST_LISTED:] = [f"And {len(told) - MOST_LISTED:,} more."]
    causes = {cause for move in moves for cause in move.causes}
    corrections = [str(each) for each in corrections_since(record.inventory.engine) if each.cause in causes]
    return told or ["No total has another figure, and no verdict changes."], corrections
