"""Measurements and estimates, with the factors and controls around them."""

import pytest

from tests.factors.cases import COAL_KILN, FLUORIDES, GAS_KILN, HCL, HF, LB, MERCURY
from tests.factors.worked.harness import au, case, check, device, estimated, stack_test, stated, unit, us

DRY, TONS = "ap42/30500302/dry", "1000 short_ton"
FILTER, K = device("fabric-filter", {"PM-FIL": 99}), 1000 * LB  # K turns lb/ton into kg for a thousand tons
XYLENES, CHROMIUM, SIX, THREE = (
    "1330-20-7",
    "7440-47-3",
    "18540-29-9",
    "16065-83-1",
)
SULFUR = {"substance": "SO2", "method": "mass-balance", "element": "S"}
CLAY = [{"amount": "10000 t", "content": "0.1 %"}]

MEASUREMENTS = [
    case(
        "a test is not filtered again",
        us(unit(COAL_KILN, TONS, FILTER, hours=1000, estimates=[stack_test("PM-FIL", {"rate": "0.05 lb/h"})])),
        kg={"PM-FIL": 50 * LB, "PM-PRI": 640 * LB},
    ),
    case(
        "a test caps the finer sizes",
        us(unit(COAL_KILN, TONS, hours=1000, estimates=[stack_test("PM-FIL", {"rate": "0.1 lb/h"})])),
        kg={"PM10-FIL": 100 * LB},
        bound={"PM10-FIL": "upper"},
    ),
    case(
        "a test misses downtime",
        us(
            unit(
                COAL_KILN,
                TONS,
                FILTER | {"uptime": 90},
                hours=1000,
                estimates=[stack_test("PM-FIL", {"rate": "0.02 lb/h"})],
            )
        ),
        kg={"PM-FIL": 20 * LB},
        bound={"PM-FIL": "lower"},
        findings=["uncontrolled-share-missing"],
    ),
    case(
        "a monitor sees downtime",
        us(
            estimated(
                {"substance": "SO2", "method": "cems", "periods": [{"hours": 10, "rate": "1 kg/h"}]},
                hours=10,
                controls=[device("wet-scrubber", {"SO2": 90}, uptime=90)],
            )
        ),
        kg={"SO2": 10},
        bound={"SO2": ""},
    ),
    case(
        "a test misses what escapes",
        us(unit(DRY, TONS, FILTER, capture=90, hours=10, estimates=[stack_test("PM-FIL", {"rate": "8 lb/h"})])),
        point_kg={"PM-FIL": 80 * LB},
        findings=["uncontrolled-share-missing"],
    ),
    case(
        "a test by production",
        us(
            unit(
                GAS_KILN,
                TONS,
                estimates=[stack_test("HF", {"rate": "2 lb/h", "production": "10 ton/h"}, annualise="production")],
            )
        ),
        kg={HF: 200 * LB},
    ),
    case(
        "mg per normal metre",
        au(estimated(stack_test("HCl", {"concentration": "50 mg/Nm3", "flow": "36000 Nm3/h"}), hours=8000)),
        kg={HCL: 14400},
    ),
    case(
        "oxygen is not for mass",
        au(estimated(stack_test("HCl", {"concentration": "50 mg/Nm³", "flow": "10 Nm³/s", "oxygen": 17}), hours=1)),
        kg={HCL: 1.8},
    ),
    case(
        "NOx as NO2",
        us(estimated(stack_test("NOx", {"concentration": "100 ppmvd", "flow": "10000 dscfm"}), hours=1000)),
        kg={"NOX": 100 * 1.194e-7 * 6e5 * K},
        tolerance=0.001,
    ),
    case(
        "actual wet flow",
        au(
            estimated(
                stack_test(
                    "PM10",
                    {"concentration": "100 mg/Nm3", "flow": "20 acm/s", "temperature": "273.15 degC", "moisture": 10},
                ),
                hours=1000,
            )
        ),
        kg={"PM10-PRI": 1e-4 * 9 * 3600 * 1000},
    ),
    case(
        "ppm without a basis",
        au(estimated(stack_test("CO", {"concentration": "9 ppm", "flow": "1 dscm/s"}), hours=1)),
        refused=["P1", "concentration", "ppmvd"],
    ),
    case(
        "wet with dry",
        au(estimated(stack_test("CO", {"concentration": "9 ppmvw", "flow": "1 dscm/s"}), hours=1)),
        refused=["P1", "moisture"],
    ),
    case("a test without hours", au(estimated(stack_test("CO", {"rate": "1 kg/h"}))), refused=["P1", "hours"]),
    case(
        "a balance is before control",
        us(estimated(SULFUR | {"inputs": CLAY}, controls=[device("wet-scrubber", {"SO2": 80})])),
        kg={"SO2": 4000},
        tolerance=0.002,
    ),
    case(
        "a balance replaces the factor",
        us(unit(GAS_KILN, TONS, estimates=[SULFUR | {"inputs": CLAY}])),
        kg={"SO2": 20000, "CO": 1.2 * K},
        tolerance=0.002,
    ),
    case("more out than in", us(estimated(SULFUR | {"inputs": CLAY, "outputs": CLAY * 2})), refused=["P1", "outputs"]),
    case(
        "fluorine as fluorides",
        au(estimated({"substance": "Fluoride compounds", "method": "mass-balance", "element": "F", "inputs": CLAY})),
        kg={FLUORIDES: 10000},
    ),
    case(
        "a solvent",
        us(
            estimated(
                {
                    "substance": "VOC",
                    "method": "mass-balance",
                    "inputs": [{"amount": "1000 gal", "content": "3.5 lb/gal"}],
                }
            )
        ),
        kg={"VOC": 3500 * LB},
    ),
    case(
        "chlorine in coal",
        au(estimated({"substance": "HCl", "method": "fuel-analysis", "fuel": "1000 t", "content": "0.1%"})),
        kg={HCL: 1000 * 36.46 / 35.45},
        tolerance=0.001,
    ),
    case(
        "mercury in coal",
        au(estimated({"substance": "mercury", "method": "fuel-analysis", "fuel": "1000 t", "content": "0.1 ppm"})),
        kg={MERCURY: 0.1},
    ),
    case(
        "ash keeps some",
        au(
            estimated(
                {"substance": "SO2", "method": "fuel-analysis", "fuel": "1000 t", "content": "1 %", "retention": 5}
            )
        ),
        kg={"SO2": 19000},
        tolerance=0.002,
    ),
    case(
        "two methods",
        us(estimated(stated("SO2", "1 t"), stated("sulfur dioxide", "2 t"))),
        refused=["P1", "two estimates"],
    ),
    case(
        "HF above the published fluorides",
        us(unit(GAS_KILN, TONS, estimates=[stated("HF", "1000 kg")])),
        kg={FLUORIDES: 0.59 * K + (1000 - 0.37 * K) * 18.998 / 20.006},
        tolerance=1e-4,
    ),
    case(
        "fluorides below HF",
        us(estimated(stated("HF", "5 t"), stated(FLUORIDES, "1 t"))),
        findings=["part-exceeds-whole"],
    ),
    case(
        "species above VOC",
        us(estimated(stated("VOC", "10 t"), stated("benzene", "6 t"), stated("toluene", "6 t"))),
        findings=["part-exceeds-whole"],
    ),
    case(
        "filterable is only a floor for primary",
        us(estimated(stated("PM10-FIL", "1 t"))),
        kg={"PM10-PRI": 1000},
        bound={"PM10-PRI": "lower"},
    ),
    case(
        "a primary from its parts",
        us(estimated(stated("PM10-FIL", "1 t"), stated("PM-CON", "2 t"))),
        kg={"PM10-PRI": 3000},
    ),
    case(
        "the chromium split",
        us(
            unit(
                GAS_KILN,
                TONS,
                estimates=[{"substance": SIX, "method": "fraction", "of": "chromium", "percent": 3, "basis": "Test"}],
            )
        ),
        kg={SIX: 5.1e-5 * 0.03 * K, THREE: 5.1e-5 * 0.97 * K},
    ),
    case(
        "an upset",
        us(unit(GAS_KILN, TONS, events=[{"kind": "upset", "substance": "PM10-FIL", "amount": "100 lb"}])),
        kg={"PM10-PRI": 970 * LB, "PM-FIL": 470 * LB},
    ),
    case(
        "an upset of HF alone",
        au({"events": [{"kind": "upset", "substance": "HF", "amount": "100 kg"}]}),
        kg={FLUORIDES: 100 * 18.998 / 20.006},
        tolerance=1e-4,
    ),
    case(
        "an upset beside a gap",
        au(unit("npi/brick-kiln-coal", "1 t", events=[{"kind": "upset", "substance": "HF", "amount": "1 kg"}])),
        bound={FLUORIDES: "lower", HF: "lower"},
    ),
    case(
        "an upset of one isomer",
        au({"events": [{"kind": "upset", "substance": "o-xylene", "amount": "100 kg"}]}),
        kg={XYLENES: 100},
    ),
]


@pytest.mark.parametrize(("document", "files", "expect"), MEASUREMENTS)
def test_measurement(tmp_path, document, files, expect):
    check(tmp_path, document, files, expect)
