"""A substance as a share of another that has a figure: particle sizes, species and upper bounds."""

from decimal import Decimal

from factors.base.errors import InputError
from factors.document.estimates import Fraction, UpperBound
from factors.engine.context import ProcessContext
from factors.engine.ledger.bounds import NONE, Bounds, ceiling_of
from factors.engine.methods.stated import basis_step
from factors.engine.particles import FILTERABLE, PRIMARY
from factors.engine.rollups import share_of
from factors.engine.substance_tree import Lines, has_figure
from factors.library.substances import Substance
from factors.results.figures import Line, Step, combined_bound
from factors.units.display import listing

_MICRONS = {FILTERABLE[0]: Decimal("2.5"), FILTERABLE[1]: Decimal(10)}


def _whole(context: ProcessContext, text: str, substance: Substance, lines: Lines) -> Line:
    whole, wholes = context.plant.substance(text, "of"), context.plant.relations.wholes(substance.code)
    # Any particle-bound metal can be a share of the dust.
    if whole.code not in wholes and not (substance.group == "metals" and whole.group == "particles"):
        fix = f"Choose {listing(map(context.plant.name, wholes), 'or')}." if wholes else "Use another method."
        raise InputError(f"{substance.name} is not part of {whole.name}. {fix}", "of")
    if not has_figure(lines, whole.code):
        raise InputError(f"This process has no figure for {whole.name} to take a share of. Estimate that first.", "of")
    return lines[whole.code]


def share_line(context: ProcessContext, whole: Line, code: str, percent: Decimal, method: str) -> Line:
    line = share_of(whole, code, percent / 100, method)
    line.working.append(
        Step(f"Share of {context.plant.name(whole.substance)}", "{} kg × {}% = {} kg", (whole.kg, percent, line.kg))
    )
    if code in PRIMARY and whole.substance in FILTERABLE:
        line.working.append(
            Step("Condensables", "None are known, so the filter catch is reported, as in the NPI manual.")
        )
    return line


def published_share(context: ProcessContext, code: str, whole: Line) -> tuple[Decimal, Step]:
    source = context.source
    distribution = source.size_distribution if source and whole.substance == FILTERABLE[2] else None
    sizes = {Decimal(size): percent for size, percent in distribution.percent_below.items()} if distribution else {}
    if not source or not distribution or _MICRONS.get(code) not in sizes:
        raise InputError("The source has no size distribution for this. Give the percentage and its basis.", "percent")
    if whole.controlled and not source.after:
        message = (
            "The size distribution is of uncontrolled dust. What gets past a collector is finer, so this may be low."
        )
        context.report("size-distribution-before-control", message, field="estimates", substance=code)
    return sizes[_MICRONS[code]], Step("Size distribution", f"{source.publication}, {distribution.table}")


def fraction(context: ProcessContext, estimate: Fraction, substance: Substance, lines: Lines) -> Line:
    whole = _whole(context, estimate.of, substance, lines)
    if estimate.percent is None:
        percent, origin = published_share(context, substance.code, whole)
    else:
        percent, origin = estimate.percent, basis_step(estimate.basis)
    line = share_line(context, whole, substance.code, percent, estimate.method)
    line.working.append(origin)
    return line


def upper_bound(context: ProcessContext, estimate: UpperBound, substance: Substance, lines: Lines) -> Line:
    whole = _whole(context, estimate.of, substance, lines)
    weight = context.plant.relations.wholes(substance.code).get(whole.substance, Decimal(1))
    line = share_of(whole, substance.code, 1 / weight, estimate.method)
    line.bound, line.bounds = combined_bound([whole.bound, "upper"]), Bounds(NONE, ceiling_of(line))
    template = "With no figure of its own, the operator chose to count all of {} as {}: at most {} kg"
    line.working.append(Step("Upper bound", template, (context.plant.name(whole.substance), substance.name, line.kg)))
    if estimate.note:
        line.working.append(Step("Operator's note", estimate.note))
    return line
