"""The substance table."""

import csv
from collections import defaultdict

import pytest

from factors.base.schema import DATA_DIR
from factors.library.chemistry import molar_mass
from factors.library.substances import bundled_substances, cas_number

TABLE = bundled_substances()
PRIORITY_PAHS = [
    *("naphthalene", "acenaphthylene", "acenaphthene", "fluorene", "phenanthrene", "anthracene", "fluoranthene"),
    *("pyrene", "benz[a]anthracene", "chrysene", "benzo[b]fluoranthene", "benzo[k]fluoranthene", "benzo[a]pyrene"),
    *("dibenz[a,h]anthracene", "benzo[g,h,i]perylene", "indeno[1,2,3-cd]pyrene"),
]

# Where EPA's pollutant table and the Clean Air Act's list part ways.
NOT_TYPED_HAP_BY_EPA = {
    "7439-92-1": "lead is typed as a criteria pollutant, and its compounds are also a HAP",
    "106-94-5": "1-bromopropane was listed in 2022, and its type was not changed",
    "3547-04-4": "the Act's CAS number for DDE has no type",
}
TYPED_HAP_BUT_NOT_COUNTED = {"DIOXINS-TEQ": "a weighted sum, which would count the congeners again"}


def read_csv(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


@pytest.fixture(scope="module")
def epa_pollutants(reference):
    return {row["pollutant_code"]: row for row in read_csv(reference / "epa" / "pollutants.csv")}


def test_no_code_is_defined_twice():
    codes = [row["code"] for path in (DATA_DIR / "substances").glob("*.csv") for row in read_csv(path)]
    assert sorted({code for code in codes if codes.count(code) > 1}) == []


def test_no_spelling_points_to_two_codes():
    codes = defaultdict(set)
    for substance in TABLE:
        spellings = (substance.code, substance.name, *substance.synonyms, substance.npi, substance.cas)
        for spelling in filter(None, (*spellings, substance.epa_code)):
            codes[spelling.casefold()].add(substance.code)
            assert TABLE.find(spelling).code == substance.code, spelling
    assert {spelling: found for spelling, found in codes.items() if len(found) > 1} == {}


def test_cas_check_digits_hold():
    assert [substance.code for substance in TABLE if substance.cas and cas_number(substance.cas) != substance.cas] == []
    assert [
        substance.code for substance in TABLE if substance.code[0].isdigit() and substance.cas != substance.code
    ] == []


def test_every_formula_can_be_weighed():
    assert all(molar_mass(substance.formula) > 1 for substance in TABLE if substance.formula)
    weights = {code: round(molar_mass(TABLE[code].formula)) for code in ("NOX", "SO2", "7664-39-3", "1746-01-6")}
    assert weights == {"NOX": 46, "SO2": 64, "7664-39-3": 20, "1746-01-6": 322}


def test_every_whole_exists_and_does_not_contain_itself():
    for substance in TABLE:
        wholes = TABLE.containing(substance.code)
        assert all(whole in TABLE for whole in wholes), substance.code
        assert substance.code not in wholes


@pytest.mark.parametrize(
    ("typed", "code"),
    [
        ("sulphur dioxide", "SO2"),
        ("7446-09-5", "SO2"),
        ("NOx", "NOX"),
        ("HF", "7664-39-3"),
        ("HCl", "7647-01-0"),
        ("fluorides", "16984-48-8"),
        ("PM10", "PM10-PRI"),
        ("PM2.5", "PM25-PRI"),
        ("Pb", "7439-92-1"),
        ("co", "CO"),
        ("cobalt", "7440-48-4"),
        ("hexavalent chromium", "18540-29-9"),
        ("chromium", "7440-47-3"),
        ("perchloroethylene", "127-18-4"),
    ],
)
def test_everyday_names_are_found(typed, code):
    assert TABLE.find(typed).code == code


def test_each_of_the_93_npi_substances_has_one_code():
    names = [substance.npi for substance in TABLE if substance.npi]
    assert len(names) == len(set(names)) == 93


@pytest.mark.parametrize("code", ["7440-47-3", "PAH", "7664-39-3", "PM10-FIL", "95-47-6", "132-64-9"])
def test_a_near_relative_of_an_npi_substance_is_not_reported_as_it(code):
    assert code in TABLE
    assert TABLE[code].npi == ""


def test_the_names_in_the_npi_public_data_are_found(reference):
    names = {row["substance"] for row in read_csv(reference / "npi" / "brickworks-2006.csv")}
    assert len({TABLE.find(name).npi for name in names} - {""}) == len(names) == 22


@pytest.mark.parametrize(("year", "listed"), [(1995, 189), (2000, 188), (2010, 187), (2022, 188)])
def test_the_hap_list_is_whole_in_every_era(year, listed):
    # The Act lists three cresols and three xylenes beside their mixtures; here they count toward the mixtures.
    assert len({substance.hap for substance in TABLE if substance.is_hap(year)}) + 6 == listed


@pytest.mark.parametrize(
    ("name", "listed_in", "not_listed_in"),
    [("caprolactam", 1996, 1997), ("EGBE", 2004, 2005), ("MEK", 2005, 2006), ("1-bromopropane", 2022, 2021)],
)
def test_a_substance_is_a_hap_for_all_of_the_year_in_which_the_list_changed(name, listed_in, not_listed_in):
    substance = TABLE.find(name)
    assert (substance.is_hap(listed_in), substance.is_hap(not_listed_in)) == (True, False)
    assert str(listed_in) in substance.note


@pytest.mark.parametrize(
    "name", ["methane", "ethane", "acetone", "methylene chloride", "perchloroethylene", "methyl chloroform", "CFC-11"]
)
def test_non_reactive_compounds_are_outside_voc(name):
    assert "VOC" not in TABLE.containing(TABLE.find(name).code)


def test_only_particle_bound_metals_are_in_the_metals_group():
    groups = {name: TABLE.find(name).group for name in ("lead", "nickel", "mercury", "selenium", "nickel carbonyl")}
    assert groups == {"lead": "metals", "nickel": "metals", "mercury": "", "selenium": "", "nickel carbonyl": ""}


def test_the_16_priority_pahs_are_inside_total_pah():
    assert len({TABLE.find(name).code for name in PRIORITY_PAHS}) == 16
    assert {TABLE.find(name).part_of for name in PRIORITY_PAHS} == {"PAH"}


def test_the_17_dioxins_and_furans_are_not_summed_into_teq_by_mass():
    congeners = [substance for substance in TABLE if "chlorodibenzo" in substance.name]
    congeners = [substance for substance in congeners if not substance.name.endswith("total")]
    assert (len(congeners), sum("dioxin" in substance.name for substance in congeners)) == (17, 7)
    assert {substance.part_of for substance in congeners} == {""}


def test_epa_codes_are_in_use_and_belong_to_the_same_cas_number(epa_pollutants):
    coded = [substance for substance in TABLE if substance.epa_code]
    assert len(coded) > 240
    assert [s.code for s in coded if epa_pollutants[s.epa_code]["last_inventory_year"]] == []
    numbered = [s for s in coded if s.cas and s.epa_code.isdigit()]
    assert [s.code for s in numbered if s.epa_code != s.cas.replace("-", "")] == []


def test_hap_status_agrees_with_epas_pollutant_table(epa_pollutants):
    coded = [substance for substance in TABLE if substance.epa_code]
    ours = {substance.code for substance in coded if substance.is_hap(2025)}
    theirs = {s.code for s in coded if epa_pollutants[s.epa_code]["pollutant_type"] == "HAP"}
    assert ours - theirs == NOT_TYPED_HAP_BY_EPA.keys()
    assert theirs - ours == TYPED_HAP_BUT_NOT_COUNTED.keys()
