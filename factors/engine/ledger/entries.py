"""Which substances a process may emit, and how they relate there."""

from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass
from decimal import Decimal
from typing import NamedTuple

from factors.engine.context import Plant, ProcessContext
from factors.engine.particles import with_particles
from factors.library.kinds import COMBUSTION, process_kinds
from factors.library.relations import VOC, Relation, stated_relations
from factors.results.figures import FACTOR_METHOD, ROLL_UP, Line, Status, Step

_SAME_AS = {"CO2": "CO2-BIOGENIC"}  # either meets the expectation of carbon dioxide
_NO_DATA = Status.NO_DATA.label
_EXPECTED = Step(_NO_DATA, "A process of this kind emits it, and nothing gives a figure. That is not zero.")
_PART = Step(_NO_DATA, "It may be part of something that this process emits, and nothing gives a figure for it.")
_WHOLE = Step(_NO_DATA, "This process may emit some of its parts, and none of them has a figure.")
_COLD = Step(Status.NOT_APPLICABLE.label, "Dust that is raised without heat has no condensable part.")
_ALL_OF_VOC = Relation(whole=VOC, rest="ignored")


class Node(NamedTuple):
    """One whole, with those of its parts that the process has."""

    whole: str
    relation: Relation
    parts: tuple[tuple[str, Decimal], ...]  # each with the share of its mass that counts
    closed: bool  # the whole is exactly their sum
    undecided: tuple[str, ...] = ()  # these may or may not be parts
    codes: frozenset[str] = frozenset()  # of `parts`


class Blank(NamedTuple):
    """An entry that the process's methods give no line for."""

    substance: str
    method: str
    status: Status
    why: Step

    def line(self, process: str) -> Line:
        line = Line(process, self.substance, self.method, self.status, working=[self.why])
        line.implied = self.why is _WHOLE
        return line


@dataclass(frozen=True)
class Plan:
    blanks: list[Blank]
    nodes: list[Node]  # each after those of its parts
    pairs: list[tuple[str, str, Decimal]]  # each part, each whole that must hold it, and the share that counts
    unidentified_voc: bool
    own: frozenset[str]  # the entries that it would have on any site, whatever the other processes emit


def _may_hold(plant: Plant, code: str, wholes: set[str], with_species: bool) -> bool:
    """An element says nothing of which compounds it is in, nor VOC of its species unless it is a solvent."""
    for link in plant.relations.links(code):
        whole = link.relation.whole
        if whole in plant.relations.elements(code) or (whole == VOC and not with_species):
            continue
        if whole in wholes or _may_hold(plant, whole, wholes, with_species):
            return True
    return False


def _wholes_to_add(plant: Plant, code: str, wanted: Collection[str]) -> Iterator[str]:
    relations = plant.relations
    if relations.is_voc(code) is None:
        yield VOC
    for link in relations.links(code):
        whole = link.relation.whole
        if not link.relation.caps_only:
            further = list(_wholes_to_add(plant, whole, wanted))
            if further or whole in wanted or whole == VOC or link.relation.rest == "ignored":
                yield from (whole, *further)


def _complete_sums(found: dict[str, Step | None], tracked: Collection[str]) -> None:
    """Particle sizes share their condensable part, so a process with one measure of them has every one in use."""
    sums = [relation for relation in stated_relations() if relation.expects_parts]
    if any(code in found for relation in sums for code in (relation.whole, *relation.parts)):
        for relation in sums:
            if not found.keys().isdisjoint(relation.parts) or (relation.prefer_sum and relation.parts[-1] in tracked):
                for part in relation.parts:
                    found.setdefault(part, _PART)
                found.setdefault(relation.whole, _WHOLE)


def _blanks(
    plant: Plant, listed: tuple[str, ...], kinds: tuple[str, ...], tracked: Collection[str], with_species: bool
) -> list[Blank]:
    about = [process_kinds()[kind] for kind in kinds]
    found: dict[str, Step | None] = dict.fromkeys(listed)
    for code in (code for kind in about for code in kind.emits):
        if code in tracked and _SAME_AS.get(code) not in found:
            found.setdefault(code, _EXPECTED)
    seeds = set(found)
    for code in list(found):
        for whole in _wholes_to_add(plant, code, {*seeds, *tracked}):
            found.setdefault(whole, _WHOLE)
    for code in tracked:
        if code not in found and _may_hold(plant, code, seeds, with_species and code in plant.mentioned):
            found[code] = _PART
    _complete_sums(found, tracked)
    cold = [kind for kind in about if COMBUSTION not in kinds and seeds.isdisjoint(kind.none)]
    absent = {code for kind in cold for code in kind.none}
    return [
        Blank(code, FACTOR_METHOD, Status.NOT_APPLICABLE, _COLD)
        if code in absent
        else Blank(code, ROLL_UP if why is _WHOLE else FACTOR_METHOD, Status.NO_DATA, why)
        for code, why in found.items()
        if why
    ]


def _nodes(plant: Plant, codes: list[str], voc_is_its_species: bool) -> list[Node]:
    relations, present = plant.relations, set(codes)
    grouped: dict[int, tuple[Relation, list[tuple[str, Decimal]]]] = {}
    for code in codes:
        for relation, weight in relations.links(code):
            if relation.whole in present:
                grouped.setdefault(id(relation), (relation, []))[1].append((code, weight))
    undecided = tuple(code for code in codes if relations.is_voc(code) is None)
    nodes = []
    for relation, parts in grouped.values():
        parts.sort(key=lambda part: (*relation.parts, part[0]).index(part[0]))
        relation = _ALL_OF_VOC if relation.whole == VOC and voc_is_its_species else relation
        closed = relation.rest == "nothing" and present.issuperset(relation.parts)
        maybe = undecided if relation.whole == VOC else ()
        nodes.append(Node(relation.whole, relation, tuple(parts), closed, maybe, frozenset(dict(parts))))
    if undecided and VOC in present and all(node.whole != VOC for node in nodes):
        nodes.append(Node(VOC, _ALL_OF_VOC, (), False, undecided))
    return sorted(nodes, key=lambda node: (-len(relations.wholes(node.whole)), not node.closed))


def plan_for(context: ProcessContext, listed: Iterable[str]) -> Plan:
    """Processes with the same substances and kinds share a plan."""
    plant, process, kinds = context.plant, context.process, context.kinds
    is_described = process.kinds is not None and not process.source
    key = (kinds, process.speciated, is_described, bool(process.source), listed := tuple(listed))
    if key not in plant.plans:
        unidentified = not process.speciated and any(process_kinds()[kind].unidentified_voc for kind in kinds)
        blanks = _blanks(plant, listed, kinds, plant.tracked, unidentified)
        alone = _blanks(plant, listed, kinds, with_particles({*listed, *plant.asked}), False)
        if process.source and COMBUSTION not in kinds:  # the program does not ask it for these
            wholes = {whole for code in listed for whole in plant.relations.wholes(code)}
            blanks = [b for b in blanks if b.substance in wholes or b.substance not in plant.program.combustion_only]
        # Where the operator says that it is no kind that emits VOC, the species that they give are all of it.
        is_only_species = is_described and any(blank.substance == VOC and blank.why is _WHOLE for blank in blanks)
        nodes = _nodes(plant, codes := [*listed, *(blank.substance for blank in blanks)], is_only_species)
        skipped = {node.whole for node in nodes if node.relation.caps_only}
        wholes = {node.whole for node in nodes} - skipped
        pairs = [(c, whole, w) for c in codes for whole, w in plant.relations.wholes(c).items() if whole in wholes]
        own = frozenset([*listed, *context.expected, *(blank.substance for blank in alone)])
        plant.plans[key] = Plan(blanks, nodes, pairs, unidentified and VOC in codes, own)
    plan: Plan = plant.plans[key]
    return plan
