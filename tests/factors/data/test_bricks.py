"""AP-42 section 11.3, and the NPI manual's tables that derive from it."""

from collections import Counter
from decimal import Decimal

import pytest

from factors.library import bundled_library
from factors.library.files import LIBRARY_DIR, read_sources
from factors.library.formulas import parse_condition, parse_formula
from factors.results.figures import Status

AP42 = list(read_sources(LIBRARY_DIR / "ap42" / "11.3-bricks.yaml"))
NPI = list(read_sources(LIBRARY_DIR / "npi" / "7-10-bricks.yaml"))
KILNS = [
    *(f"ap42/{scc}" for scc in (30500310, 30500311, 30500313, 30500322)),
    *(f"npi/brick-kiln-{fuel}" for fuel in ("sawdust", "gas", "coal", "gas-high-sulfur")),
]
MANGANESE, FLUORIDES, HF, XYLENES = "7439-96-5", "16984-48-8", "7664-39-3", "1330-20-7"

# Kept as the manual prints them: AP-42's lb/ton, the manual's kg/t, and why the one is not half the other.
NOT_HALF = {
    ("npi/brick-kiln-gas", "SO2"): ("0.67", "0.39", "the manual adds SO3"),
    ("npi/brick-kiln-sawdust", "SO2"): ("0.67", "0.435", "unexplained; adding SO3 would give 0.39"),
    ("npi/brick-kiln-sawdust", "75-15-0"): ("1.6e-5", "7.8e-6", "unexplained, and only 2.5% apart"),
    ("npi/brick-kiln-sawdust-with-dryer", "PM10-PRI"): ("0.31", "0.6505", "close to half of filterable PM"),
}


def row(key, substance, **parameters):
    values = {name: Decimal(value) for name, value in parameters.items()}
    (found,) = [
        factor
        for factor in bundled_library().source(key).factors_by_substance[substance]
        if not factor.when or parse_condition(factor.when).evaluate(values)
    ]
    return found


def figure(factor):
    return factor.detection_limit if factor.value == "BDL" else factor.constant


def in_ap42(npi_source, npi_factor):
    """Find the AP-42 rows that a row of the manual came from."""
    (source,) = [source for source in AP42 if source.same_process == npi_source.same_process]
    codes = ("179601-23-1", "95-47-6") if npi_factor.substance == XYLENES else (npi_factor.substance,)
    for candidate in (source, bundled_library().uncontrolled(source)):
        if found := [f for f in candidate.factors if f.substance in codes and f.when == npi_factor.when]:
            return found
    raise LookupError(npi_source.key, npi_factor.substance)


@pytest.mark.parametrize(
    ("key", "substance", "value", "rating", "table"),
    [
        ("ap42/30500302/dry", "PM-FIL", "8.5", "E", "11.3-1"),
        ("ap42/30500302/wet", "PM-FIL", "0.025", "E", "11.3-1"),
        ("ap42/30500302/fabric-filter", "PM10-FIL", "0.0032", "E", "11.3-1"),
        ("ap42/30500313", "PM-FIL", "1.2", "A", "11.3-1"),
        ("ap42/30500313/fabric-filter", "PM-PRI", "0.63", "E", "11.3-2"),
        ("ap42/30500313", "CO", "0.80", "D", "11.3-3"),
        ("ap42/30500311", "SO3", "0.11", "D", "11.3-3"),
        ("ap42/30500322/wet-scrubber", "SO2", "1.0", "C", "11.3-3"),
        ("ap42/30500322/packed-bed-scrubber", "SO2", "0.0049", "C", "11.3-3"),
        ("ap42/30500311/dry-scrubber", FLUORIDES, "0.028", "C", "11.3-4"),
        ("ap42/30500351", "CH4", "0.11", "E", "11.3-5"),
        ("ap42/30500311", "71-43-2", "0.0029", "E", "11.3-6"),
        ("ap42/30500310", "131-11-3", "1.0e-5", "E", "11.3-6"),
        ("ap42/30500311", "7439-92-1", "1.5e-4", "D", "11.3-7"),
        ("npi/ceramic-glaze-booth", "PM10-PRI", "9.5", "E", "5"),
        ("npi/ceramic-kiln-gas", "CO", "1.65", "E", "6"),
        ("npi/brick-grinding/dry", "PM10-PRI", "0.265", "E", "7"),
        ("npi/brick-kiln-gas", FLUORIDES, "0.295", "E", "8"),
    ],
)
def test_a_factor_keeps_its_printed_digits_rating_and_table(key, substance, value, rating, table):
    factor = row(key, substance)
    assert (factor.value, factor.rating) == (value, rating)
    assert factor.citation.endswith(f", Table {table}")


@pytest.mark.parametrize(
    ("scc", "rows", "not_detected"), [(30500313, 36, 10), (30500311, 24, 0), (30500310, 29, 10), (30500361, 29, 11)]
)
def test_the_organics_table_is_whole(scc, rows, not_detected):
    values = [f.value for f in bundled_library().source(f"ap42/{scc}").factors if f.citation.endswith("11.3-6")]
    assert (len(values), values.count("BDL")) == (rows, not_detected)


def test_the_npi_tables_are_half_of_ap42_or_listed_with_a_reason():
    compared, different = Counter(), {}
    for source in NPI:
        for factor in (factor for factor in source.factors if figure(factor) is not None):
            originals = in_ap42(source, factor)
            assert {original.status for original in originals} == {factor.status}, (source.key, factor.substance)
            compared[factor.citation.rpartition(" ")[2]] += 1
            if (pounds := sum(map(figure, originals))) != 2 * figure(factor):
                assert factor.note, "the user must be told too"
                different[source.key, factor.substance] = (pounds, figure(factor))
    assert different == {key: (Decimal(pounds), Decimal(kg)) for key, (pounds, kg, _) in NOT_HALF.items()}
    assert compared == {"7": 32, "8": 22, "9": 63, "10": 58}


@pytest.mark.parametrize(
    ("key", "substance", "printed", "corrected"),
    [
        ("npi/brick-kiln-gas", "7440-02-0", "3.6e-4", "3.6e-5"),
        ("npi/brick-kiln-gas", "108-88-3", "0.0008", "8e-5"),
        ("npi/brick-kiln-gas", "75-00-3", "0.000235", "0.000285"),
        ("npi/brick-kiln-coal", MANGANESE, "1.45e-5", "1.45e-4"),
        ("npi/brick-kiln-coal", "67-66-3", "0.5e-7", "BDL"),
    ],
)
def test_a_correction_keeps_the_printed_value_and_the_reason(key, substance, printed, corrected):
    factor = row(key, substance, manganese_treatment=0)
    assert (factor.printed, factor.value) == (printed, corrected)
    assert "AP-42" in factor.erratum


@pytest.mark.parametrize("key", KILNS)
def test_manganese_follows_the_surface_treatment_and_not_the_fuel(key):
    to_pounds = 2 if key.startswith("npi") else 1
    assert bundled_library().source(key).parameters["manganese_treatment"].default == 0
    assert row(key, MANGANESE, manganese_treatment=0).constant * to_pounds == Decimal("2.9e-4")
    assert row(key, MANGANESE, manganese_treatment=1).constant * to_pounds == Decimal("0.013")


@pytest.mark.parametrize(
    ("high", "ordinary"),
    [("ap42/30500322", "ap42/30500311"), ("npi/brick-kiln-gas-high-sulfur", "npi/brick-kiln-gas")],
)
def test_the_high_sulfur_kiln_differs_from_the_gas_kiln_only_in_sulfur(high, ordinary):
    first, second = (
        {(f.substance, f.when, f.value) for f in bundled_library().source(key).factors} for key in (high, ordinary)
    )
    assert {substance for substance, _, _ in first ^ second} - {"SO3"} == {"SO2"}
    assert "in general" in row(high, "71-43-2").note


@pytest.mark.parametrize(("sulfur", "kg_per_tonne"), [("0.05", "0.2375"), ("0.07", "0.3325"), ("0.08", "1.76")])
def test_the_ceramic_kiln_has_one_so2_factor_at_every_sulfur_content(sulfur, kg_per_tonne):
    formula = parse_formula(row("npi/ceramic-kiln-gas", "SO2", sulfur=sulfur).value)
    assert formula.evaluate({"sulfur": Decimal(sulfur)}) == Decimal(kg_per_tonne)


def test_sulfur_has_no_default():
    assert bundled_library().source("npi/ceramic-kiln-gas").parameters["sulfur"].default is None


def test_grinding_is_per_raw_material_and_must_be_chosen_wet_or_dry():
    assert {s.basis for s in AP42 + NPI if s.same_process.startswith("brick-grinding")} == {"raw material processed"}
    assert bundled_library().get("ap42/30500302") is None
    assert bundled_library().get("npi/brick-grinding") is None


def test_every_npi_process_that_burns_fuel_shows_its_missing_fine_particles():
    burners = [s for s in bundled_library() if s.library == "npi" and s.fuel and not s.uncontrolled]
    assert len(burners) == 10
    assert {row(source.key, "PM25-PRI").status for source in burners} == {Status.NO_DATA}


def test_the_npi_coal_kiln_has_no_fluoride_factor_and_points_to_one():
    assert row("npi/brick-kiln-coal", FLUORIDES).status is Status.NO_DATA
    assert "ap42/30500313" in row("npi/brick-kiln-coal", FLUORIDES).note
    assert row("ap42/30500313", HF).value == "0.17"


@pytest.mark.parametrize("key", ["ap42/30500310", "ap42/30500313"])
@pytest.mark.parametrize(("microns", "substance"), [("10", "PM10-FIL"), ("2.5", "PM25-FIL")])
def test_size_distributions_give_the_size_specific_factors(key, microns, substance):
    share = bundled_library().source(key).size_distribution.percent_below[microns] / 100
    assert round(row(key, "PM-FIL").constant * share, 2) == row(key, substance).constant
