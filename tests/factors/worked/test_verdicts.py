"""Thresholds at their lines, and potential to emit."""

import pytest

from tests.factors.cases import COAL_KILN, FLUORIDES, GAS_KILN, HF, LB, LEAD, MERCURY, run
from tests.factors.worked.harness import au, case, check, device, estimated, limit, stack_test, stated, unit, us

KILN, DRY = "npi/brick-kiln-gas", "ap42/30500302/dry"
SMALL = {"peak_fuel": "0.1 t/h", "energy": {"used": "1 MWh", "rating": "1 MW"}}
TEN = {"capacity": "10 short_ton/h"}
SCRUBBER = device("dry-scrubber", {"HF": 90})
HF_TEST = {"hours": 4000, "estimates": [stack_test("HF", {"rate": "0.4 lb/h"})]}
NO_HF = {"hours": 4000, "estimates": [stack_test("HF", {"rate": "0 lb/h"})]}


def fuel(name, amount, **fields):
    return {"fuels": [{"fuel": name, "amount": amount, **fields}]}


def material(amount, contains):
    return {"materials": [{"name": "Stock", "amount": amount, "contains": contains}]}


def monitored(substance, hours, rate):
    return [{"substance": substance, "method": "cems", "periods": [{"hours": hours, "rate": rate}]}]


def at_capacity(substance, amount):
    return estimated(stated(substance, amount), activity="8760 ton", capacity="1 ton/h", kinds=[])


def upset(substance, amount):
    return {"events": [{"kind": "upset", "substance": substance, "amount": amount}]}


NPI = [
    case(
        "just under 2a",
        au(**SMALL, **fuel("coal", "399.999 t")),
        thresholds={"npi-2a": "below", "npi-2b": "below"},
        not_reportable=["SO2"],
    ),
    case("no peak hour", au(**fuel("coal", "399 t")), thresholds={"npi-2a": "unknown", "npi-2b": "unknown"}),
    case("the peak hour alone", au(peak_fuel="1000 kg/h"), thresholds={"npi-2a": "tripped"}),
    case(
        "fuels add",
        au(fuels=[{"fuel": "coal", "amount": "191 t"}, {"fuel": "diesel", "amount": "250 kL"}]),
        thresholds={"npi-2a": "tripped"},
    ),
    case("gas by energy", au(**SMALL, **fuel("natural-gas", "17800 GJ")), thresholds={"npi-2a": "tripped"}),
    case(
        "the supplier's figure",
        au(**SMALL, **fuel("natural-gas", "17800 GJ", heating_value="51.4 MJ/kg")),
        thresholds={"npi-2a": "below"},
    ),
    case("oil without a density", au(**SMALL, **fuel("fuel-oil", "900 kL")), thresholds={"npi-2a": "unknown"}),
    case(
        "2b by fuel",
        au(**fuel("wood", "2 kt")),
        thresholds={"npi-2b": "tripped"},
        reportable=[LEAD, "SO2", "18540-29-9"],
    ),
    case(
        "2b by energy",
        au(energy={"used": "60 GWh"}),
        thresholds={"npi-2b": "tripped", "npi-2a": "unknown"},
        reportable=["CO"],
    ),
    case("2b by rating", au(energy={"rating": "20000 kW"}), thresholds={"npi-2b": "tripped"}),
    case(
        "use at the line", au(**material("100 t", {"toluene": 10})), thresholds={"npi-1": "tripped", "npi-1a": "below"}
    ),
    case("use under it", au(**material("100 t", {"toluene": 9.999})), thresholds={"npi-1": "below"}),
    case("species make VOC", au(**material("100 t", {"toluene": 15, "xylenes": 10})), thresholds={"npi-1a": "tripped"}),
    case(
        "species are not added to VOC",
        au(**material("100 t", {"toluene": 15, "VOC": 20})),
        thresholds={"npi-1a": "below"},
    ),
    case(
        "mercury at the line",
        au(**material("50 t", {"mercury": 0.01})),
        thresholds={"npi-1b": "tripped"},
        reportable=[MERCURY],
    ),
    case("HF in a material", au(**material("100 t", {"HF": 11})), thresholds={f"npi-1 {FLUORIDES}": "tripped"}),
    case(
        "use is of the whole compound",
        au(**material("100 t", {"HF": 10.2})),
        thresholds={f"npi-1 {FLUORIDES}": "tripped"},
    ),
    case(
        "use is before control",
        au(unit(KILN, "40000 t", device("dry-scrubber", {FLUORIDES: 95}))),
        thresholds={f"npi-1 {FLUORIDES}": "tripped"},
    ),
    case(
        "use behind a scrubbed row",
        au(unit(f"{KILN}/dry-scrubber", "40000 t")),
        kg={FLUORIDES: 560},
        thresholds={f"npi-1 {FLUORIDES}": "tripped"},
    ),
    case(
        "use behind a test",
        au(
            estimated(stack_test("HCl", {"rate": "1 kg/h"}), hours=1000, controls=[device("wet-scrubber", {"HCl": 95})])
        ),
        thresholds={"npi-1": "tripped"},
    ),
    case(
        "use behind an unrated scrubber",
        au(estimated(stack_test("HCl", {"rate": "1 kg/h"}), hours=1000, controls=[device("dry-scrubber")])),
        thresholds={"npi-1": "unknown"},
    ),
    case(
        "use behind an afterburner",
        au(unit("npi/ceramic-tape-caster", "500 t")),
        kg={"VOC": 14500},
        thresholds={"npi-1a": "unknown"},
    ),
    case(
        "use from part of a year",
        au(estimated(*monitored("SO2", 1000, "5 kg/h"), hours=8000)),
        kg={"SO2": 5000},
        thresholds={"npi-1": "unknown"},
    ),
    case(
        "use from all of it",
        au(estimated(*monitored("SO2", 1000, "5 kg/h"), hours=1000, kinds=[])),
        thresholds={"npi-1": "below"},
    ),
    case(
        "nitrogen to sewer",
        au(transfers=[{"id": "T", "destination": "sewer", "amount": "500 ML", "contains": {"TOTAL-N": "30 mg/L"}}]),
        thresholds={"npi-3": "tripped"},
        reportable=["TOTAL-P"],
    ),
]
US = [
    case(
        "no capacity",
        us(unit(GAS_KILN, "1000 ton")),
        thresholds=dict.fromkeys(["hap-single", "hap-total", "title-v-criteria", "psd"], "unknown"),
    ),
    case(
        "actual is a floor",
        us(unit(GAS_KILN, "60000 ton")),
        thresholds={"hap-single": "tripped", "hap-total": "unknown"},
    ),
    case(
        "one kiln lacks capacity",
        us(unit(GAS_KILN, "10 ton", capacity="1 ton/h"), unit(GAS_KILN, "10 ton")),
        thresholds={"hap-single": "unknown"},
    ),
    case("8,760 in a leap year", us(unit(GAS_KILN, "10 ton", **TEN), year=2024), potential_kg={"CO": 87600 * 1.2 * LB}),
    case("an idle kiln has potential", us(unit(GAS_KILN, "0 ton", **TEN)), thresholds={"hap-single": "tripped"}),
    case(
        "capacity by the day",
        us(unit(GAS_KILN, "10 ton", capacity="240 ton/day")),
        potential_kg={"CO": 87600 * 1.2 * LB},
    ),
    case(
        "permitted hours",
        us(unit(GAS_KILN, "10 ton", permitted_hours=5000, **TEN)),
        potential_kg={HF: 18500 * LB},
        thresholds={"hap-single": "below"},
    ),
    case(
        "permitted activity",
        us(unit(GAS_KILN, "10 ton", permitted_activity="50000 tpy")),
        thresholds={"hap-single": "below"},
    ),
    case("a voluntary scrubber", us(unit(GAS_KILN, "10 ton", SCRUBBER, **TEN)), thresholds={"hap-single": "tripped"}),
    case(
        "a required scrubber",
        us(unit(GAS_KILN, "10 ton", SCRUBBER, controls_enforceable=True, **TEN)),
        thresholds={"hap-single": "below"},
    ),
    case(
        "a voluntary scrubbed row",
        us(unit(f"{GAS_KILN}/dry-scrubber", "10 ton", **TEN)),
        potential_kg={HF: 87600 * 0.37 * LB},
    ),
    case(
        "a test behind a voluntary scrubber",
        us(unit(GAS_KILN, "40000 ton", SCRUBBER, **TEN, **HF_TEST)),
        potential_kg={HF: 4 * 8760 * LB},
    ),
    case(
        "a test while it ran",
        us(unit(GAS_KILN, "40000 ton", SCRUBBER | {"uptime": 80}, **TEN, **HF_TEST)),
        potential_kg={HF: 4 * 8760 * LB},
    ),
    case(
        "a test behind an unrated scrubber",
        us(unit(GAS_KILN, "40000 ton", device("dry-scrubber"), **TEN, **HF_TEST)),
        thresholds={f"hap-single {HF}": "unknown"},
    ),
    case(
        "that scrubber required",
        us(unit(GAS_KILN, "40000 ton", device("dry-scrubber"), controls_enforceable=True, **TEN, **HF_TEST)),
        thresholds={f"hap-single {HF}": "below"},
    ),
    case(
        "a filter hides no HF",
        us(unit(GAS_KILN, "40000 ton", device("fabric-filter"), **TEN, **HF_TEST)),
        thresholds={f"hap-single {HF}": "below"},
    ),
    case(
        "a test behind a perfect scrubber",
        us(unit(GAS_KILN, "40000 ton", device("dry-scrubber", {"HF": 100}), **TEN, **NO_HF)),
        thresholds={f"hap-single {HF}": "unknown"},
    ),
    case(
        "potential from part of a year",
        us(unit(GAS_KILN, "80000 ton", hours=8000, estimates=monitored("SO2", 1000, "50 lb/h"), **TEN)),
        thresholds={"title-v-criteria SO2": "unknown"},
    ),
    case(
        "exactly 100 tons",
        us(at_capacity("NOX", "100 ton")),
        thresholds={"title-v-criteria": "tripped", "aerr-b": "tripped", "psd": "below"},
    ),
    case("a pound less", us(at_capacity("NOX", "199999 lb")), thresholds={"title-v-criteria": "below"}),
    case(
        "a severe ozone area",
        us(at_capacity("VOC", "25 ton"), setting={"answers": {"ozone": "severe"}}),
        thresholds={"title-v-criteria": "tripped"},
    ),
    case(
        "exactly 10 tons",
        us(at_capacity("HCl", "20000 lb")),
        thresholds={"hap-single": "tripped", "hap-total": "below"},
    ),
    case(
        "three make 25",
        us(*map(at_capacity, ("HCl", "HF", "toluene"), ("9 ton", "9 ton", "7 ton"))),
        thresholds={"hap-single": "below", "hap-total": "tripped"},
    ),
    case(
        "isomers make 10",
        us(at_capacity("o-xylene", "5 ton"), at_capacity("xylenes", "5 ton")),
        thresholds={"hap-single": "tripped"},
    ),
    case("MEK today", us(at_capacity("78-93-3", "20 ton")), thresholds={"hap-single": "below"}),
    case("MEK in 2004", us(at_capacity("78-93-3", "20 ton"), year=2004), thresholds={"hap-single": "tripped"}),
    case(
        "fugitive HAP counts",
        us(at_capacity("HCl", "10 ton") | {"release": "fugitive"}),
        thresholds={"hap-single": "tripped"},
    ),
    case(
        "a named category",
        us(unit(DRY, "1 ton", release="fugitive", capacity="60 ton/h"), setting={"answers": {"category": "named"}}),
        thresholds={"title-v-criteria": "tripped"},
    ),
    case("lead is actual", us(estimated(stated("lead", "0.5 ton"))), thresholds={f"aerr-b {LEAD}": "tripped"}),
    case(
        "PM10 from PM alone", us(at_capacity("PM-FIL", "500 ton")), thresholds={"title-v-criteria PM10-PRI": "unknown"}
    ),
    case(
        "PM10 under a small PM", us(at_capacity("PM-PRI", "5 ton")), thresholds={"title-v-criteria PM10-PRI": "below"}
    ),
    case(
        "unsized dust under a cap",
        us(at_capacity("PM-FIL", "500 ton"), **limit("PM10", "90 tpy", enforceable=True)),
        thresholds={"title-v-criteria PM10-PRI": "below"},
    ),
    case(
        "HAP that escapes a test",
        # 0.8 tons leave a 90% scrubber that takes half the gas, so 8 escape: 19.3 in all at 87,600 tons of bricks.
        us(unit(GAS_KILN, "40000 ton", SCRUBBER, capture=50, controls_enforceable=True, **TEN, **HF_TEST)),
        thresholds={f"hap-single {HF}": "unknown"},
    ),
    case(
        "a cap",
        us(unit(GAS_KILN, "40000 ton", **TEN), **limit("HF", "9.5 tpy", enforceable=True)),
        thresholds={"hap-single": "below"},
    ),
    case(
        "a broken cap",
        us(unit(GAS_KILN, "40000 ton", **TEN), **limit("HF", "5 tpy", enforceable=True)),
        thresholds={"hap-single": "tripped"},
        findings=["limit-exceeded"],
    ),
    case("gas over the line", us(**fuel("natural-gas", "471000 MMBtu")), thresholds={"ghgrp": "tripped"}),
    case(
        "wood's CO2 is apart",
        us(unit("ap42/30500350", "1 ton"), **fuel("wood", "471000 MMBtu")),
        thresholds={"ghgrp": "below"},
    ),
    case("a kiln's own CO2 factor", us(unit(GAS_KILN, "1000 ton")), thresholds={"ghgrp": "below"}),
]
UPSETS = [
    case(
        "an upset does not hide the filterable part",
        us(at_capacity("PM10-FIL", "150 ton") | upset("PM10", "1 lb")),
        kg={"PM10-PRI": 300001 * LB},
        bound={"PM10-PRI": "lower"},
        thresholds={"title-v-criteria": "tripped"},
    ),
    case(
        "an upset does not hide the species",
        au(estimated(stated("toluene", "30 t"), **upset("VOC", "1 kg"))),
        kg={"VOC": 30001},
        thresholds={"npi-1a": "tripped"},
    ),
]
OIL_KILN = unit("ap42/30500312", "90000 ton", **TEN)
GAPS = [
    case(
        "a kiln with no factors",
        us(OIL_KILN),
        thresholds=dict.fromkeys(["hap-single", "hap-total", "title-v-criteria"], "unknown"),
    ),
    case("it is missing from the totals", us(OIL_KILN, at_capacity("SO2", "1 ton")), bound={"SO2": "lower"}),
    case("its use is not known", au(unit("ap42/30500312", "90000 t")), thresholds={"npi-1": "unknown"}),
    case(
        "its estimates count", us(OIL_KILN | estimated(stated("HF", "1 ton"))), thresholds={f"hap-single {HF}": "below"}
    ),
    case(
        "fluorides that could be HF",
        us(at_capacity(FLUORIDES, "9.6 ton")),
        thresholds={"hap-single": "unknown", "hap-total": "below"},
    ),
    case("too few to matter", us(at_capacity(FLUORIDES, "9.4 ton")), thresholds={"hap-single": "below"}),
    case("a factor without HF", us(unit(KILN, "9000 ton", **TEN)), thresholds={f"hap-single {HF}": "unknown"}),
    case(
        "that under a cap",
        us(unit(KILN, "9000 ton", **TEN), **limit("HF", "9 tpy", enforceable=True)),
        thresholds={"hap-single": "below"},
    ),
    case("more hours than the year", us(unit(GAS_KILN, "1 ton/h", hours=8784)), findings=["hours-above-period"]),
    case(
        "CO2 from two factors",
        us(unit("ap42/10200602", "1 MMscf"), unit("ghg/natural-gas", "1 MMscf")),
        findings=["co2-counted-twice"],
    ),
]


@pytest.mark.parametrize(("document", "files", "expect"), [*NPI, *US, *UPSETS, *GAPS])
def test_verdict(tmp_path, document, files, expect):
    check(tmp_path, document, files, expect)


def test_a_conclusion_of_below_says_what_it_rests_on():
    # 9 tons an hour for 8,760 h at 0.17 lb/ton is 6.7 tons of HF, and the table has no HCl for coal.
    (title_v,) = run(unit(COAL_KILN, "60000 ton", capacity="9 ton/h")).compliance.conclusions
    assert title_v.status == "below"
    assert "taken at its ceiling" in title_v.explanation
