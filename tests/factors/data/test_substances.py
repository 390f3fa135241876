"""The substance table."""

import csv
import re
from collections import defaultdict

import pytest

from factors.base.errors import InputError
from factors.base.schema import DATA_DIR
from factors.formats.webfire import vocabulary
from factors.library import bundled_library
from factors.library.browsing import Criteria, read_substance_in_words
from factors.library.chemistry import atoms, molar_mass
from factors.library.substances import Substance, bundled_substances, cas_number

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
    **dict.fromkeys(("7783-07-5", "7446-34-6"), "a selenium compound with no type"),
    **dict.fromkeys(("31508-00-6", "32598-13-3", "32598-14-4", "38380-08-4"), "a PCB with no type"),
    **dict.fromkeys(("52663-72-6", "74472-37-0", "11097-69-1"), "a PCB with no type"),
    "68141-02-6": "a chromium compound that is typed only as PFAS",
    "18584-79-7": "a salt of 2,4-D whose retired code was typed HAP",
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
        ("11104-93-1", "NOX"),
        ("10102440", "NOX"),
        ("nitric oxide", "10102-43-9"),
        ("n-butyl acetate", "123-86-4"),
        ("1,2,4-trimethylbenzene", "95-63-6"),
        ("PM10 Primary (Filt + Cond)", "PM10-PRI"),
        ("Lead & Compounds", "7439-92-1"),
        ("195", "7439-92-1"),
        ("HFC-134a", "811-97-2"),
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


def test_other_cas_numbers_pass_their_check_digit():
    numbers = [name for substance in TABLE for name in substance.synonyms if re.fullmatch(r"\d+-\d+-\d", name)]
    assert "11104-93-1" in numbers
    assert [number for number in numbers if cas_number(number) != number] == []


def test_every_epa_code_is_found_and_keeps_its_cas_number(epa_pollutants):
    for code, row in epa_pollutants.items():
        substance = TABLE.find(code)
        assert substance.code in TABLE, code
        if len(code) >= 5 and code.isdigit():
            assert cas_number(code) in (substance.cas, *substance.synonyms), code
        # 605 is in curies, and Fluebook holds masses.
        assert (substance.epa_code == code) == (not row["last_inventory_year"] and code != "605"), code
        assert substance.pfas == ("PFAS" in row["pollutant_type"]), code


def test_every_epa_name_means_the_same_as_its_code(epa_pollutants):
    differ = {
        code for code, row in epa_pollutants.items() if TABLE.code_of(row["pollutant_name"]) != TABLE.find(code).code
    }
    # "Dioxins" already means the TEQ, and EPA cuts two long names short at the same words.
    assert differ == {"155", "65530634", "65530747"}


def test_retiring_a_code_does_not_take_a_substance_off_the_list(epa_pollutants):
    retired = [code for code, row in epa_pollutants.items() if row["last_inventory_year"]]
    unlisted = {c for c in retired if epa_pollutants[c]["pollutant_type"] == "HAP" and not TABLE.find(c).is_hap(2025)}
    assert unlisted == {"111762", "78933", "600", "626", "627"}  # EGBE, MEK and three weighted sums


def test_the_codes_in_real_filings_are_found(reference):
    codes = set()
    for path in (reference / "caers").glob("*.json"):
        codes |= set(re.findall(r'"pollutantCode": *"([^"]+)"', path.read_text(encoding="utf-8")))
    for path in (reference / "inventories").glob("*.xml"):
        codes |= set(re.findall(r"<PollutantCode>([^<]+)", path.read_text(encoding="utf-8")))
    for path in (reference / "inventories").glob("*.csv"):
        lines = [line for line in path.read_text(encoding="utf-8").splitlines() if line and line[0] != "#"]
        codes |= {row["poll"] for row in csv.DictReader(lines)}
    assert len(codes) > 20
    assert [code for code in codes if TABLE.code_of(code) not in TABLE] == []


def test_names_agree_with_the_cas_numbers_in_the_tri_list(reference):
    rows = read_csv(reference / "epa" / "tri-chemicals-2020.csv")
    known = [row for row in rows if cas_number(row["cas_or_category"]) and TABLE.code_of(row["name"]) in TABLE]
    assert len(known) > 200
    assert [row for row in known if TABLE.find(row["name"]) != TABLE.find(row["cas_or_category"])] == []


@pytest.mark.parametrize(
    ("name", "listed", "counts_toward"),
    [
        ("112-34-5", "Glycol ethers", set()),
        ("propylene glycol monomethyl ether", "", set()),
        ("strontium chromate", "Chromium compounds", {"18540-29-9"}),
        ("chromic oxide", "Chromium compounds", {"16065-83-1"}),
        ("lead chromate", "Chromium compounds", {"7439-92-1", "18540-29-9"}),
        ("1313-13-9", "Manganese compounds", {"7439-96-5"}),
        ("sodium cyanide", "Cyanide compounds", {"57-12-5"}),
        ("calcium fluoride", "", {"16984-48-8"}),
        ("borax", "", {"7440-42-8"}),
        ("nickel carbonyl", "Nickel compounds", set()),
        ("nickel subsulfide", "Nickel compounds", set()),
    ],
)
def test_what_a_compound_counts_toward(name, listed, counts_toward):
    substance = TABLE.find(name)
    assert (substance.hap, set(substance.compound_of)) == (listed, counts_toward)


def test_a_compound_holds_what_it_counts_toward():
    for substance in TABLE:
        for code in substance.compound_of:
            element = atoms(TABLE[code].formula)
            assert not substance.formula or element.keys() <= atoms(substance.formula).keys(), substance.code


def test_a_compound_of_a_listed_metal_is_hazardous_and_counts_toward_it():
    metals = {each.formula: each.code for each in TABLE if each.npi.endswith("compounds") and each.hap}
    metals = {symbol: code for symbol, code in metals.items() if symbol not in ("CN", "Cl2")}
    for substance in TABLE:
        held = atoms(substance.formula).keys() & metals.keys() if substance.formula else set()
        if held and substance.formula not in metals and not substance.npi:
            assert substance.hap, substance.code
            assert held <= {TABLE[code].formula for code in substance.compound_of}, substance.code


@pytest.mark.parametrize(
    ("name", "year"),
    [
        ("methane", None),
        ("ethane", 1977),  # 42 FR 35314
        ("methylene chloride", 1979),  # 44 FR 32042
        ("CFC-12", 1980),  # 45 FR 48941
        ("PCBTF", 1994),  # FR Doc 94-24642
        ("methyl acetate", 1998),  # 63 FR 17331
        ("dimethyl carbonate", 2009),  # 74 FR 3437
        ("t-butyl acetate", 2016),  # 81 FR 9339 ended its reporting as VOC
    ],
)
def test_the_year_from_which_us_rules_exempt_a_volatile_organic(name, year):
    assert (TABLE.find(name).voc_exempt_from, TABLE.find(name).group) == (year, "")


def test_nothing_is_both_known_and_unknown():
    for each in TABLE:
        assert [bool(each.group), bool(each.voc_exempt_from), "voc" in each.unclassified].count(True) <= 1, each.code
        assert not (each.hap and "hap" in each.unclassified), each.code


def test_a_substance_from_outside_the_table_is_unclassified():
    stored = Substance(code="58-08-2", name="Caffeine", cas="58-08-2")
    outsiders = [
        TABLE.find("58-08-2"),
        vocabulary.substance("58082", "58-08-2", "Caffeine"),
        vocabulary.substance("X1", "", "Something new"),
        bundled_library().with_sources([], [stored]).substances["58-08-2"],
    ]
    assert {substance.unclassified for substance in outsiders} == {("voc", "hap")}


@pytest.mark.parametrize("words", ["102", "202", "frit"])
def test_a_search_for_a_process_is_not_taken_for_a_substance(words):
    assert read_substance_in_words(Criteria(words=words), list(bundled_library()), TABLE).substance is None


def offered(text):
    with pytest.raises(InputError) as refusal:
        TABLE.find(text)
    return refusal.value.message.partition("Did you mean '")[2].removesuffix("'?")


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("mercurry", "Mercury"),
        ("amonia", "Ammonia"),
        ("hydrogen flouride", "Hydrogen fluoride"),
        ("toulene", "Toluene"),
        ("formaldehide", "Formaldehyde"),
        ("napthalene", "Naphthalene"),
        ("sulphurdioxide", "Sulfur dioxide"),
        ("1,2,4 trimethyl benzene", "1,2,4-Trimethylbenzene"),
    ],
)
def test_a_slip_of_the_hand_is_corrected(typed, meant):
    assert offered(typed) == meant


@pytest.mark.parametrize(
    "name",
    [
        *("nitrous acid", "sulfurous acid", "hexene", "hexyne", "propyne", "hexanal", "butanol", "silane", "cymene"),
        *("benzoyl chloride", "benzal chloride", "chloropyrene", "creosol", "quinolone", "diethyl carbonate"),
        *("sodium chromite", "nickel sulfide", "sodium selenate", "sodium cyanate", "sodium chloride", "chlorite"),
        *("chromium (II)", "chromium (IV)", "manganese(VII) oxide", "1,2,3-trichlorobenzene", "1,3-dioxane"),
        *("ethyl iodide", "ethylhydrazine", "m-ethylanthracene", "2,6-dinitrotoluene", "PM1", "PM1.0", "SO", "N2O4"),
        *("HFC-245ca", "2,4,4-trichlorobiphenyl", "(-)-limonene"),
    ],
)
def test_another_chemical_is_never_offered(name):
    assert offered(name) == ""


def test_no_name_with_a_meaningful_part_changed_is_corrected_back():
    pairs = "ane/ene ene/yne ol/al ol/one ide/ate ate/ite ic/ous methyl/ethyl di/tri chloro/bromo"
    pairs += " 1/2 3/4 (ii)/(iii) o-/p-"
    swaps = [pair.split("/")[::way] for pair in pairs.split() for way in (1, -1)]
    for substance in TABLE:
        for name in {substance.name.lower().replace(old, new, 1) for old, new in swaps}:
            if len(name) < 60 and "mmethyl" not in name and TABLE.code_of(name) not in TABLE:
                assert offered(name) != substance.name, name


def test_no_tri_chemical_is_offered_another(reference):
    for row in read_csv(reference / "epa" / "tri-chemicals-2020.csv"):
        if TABLE.code_of(row["name"]) not in TABLE and (meant := offered(row["name"])):
            assert TABLE.find(meant).code == TABLE.code_of(row["cas_or_category"]), row
