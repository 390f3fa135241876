"""Factors and controls. Factors are read from the publications' tables."""

import pytest

from tests.factors.cases import COAL_KILN, FLUORIDES, GAS_KILN, HCL, HF, LB, LEAD, MERCURY
from tests.factors.worked.harness import au, case, check, device, estimated, stated, unit, us

KILN, DRY, TONS = "npi/brick-kiln-gas", "ap42/30500302/dry", "1000 short_ton"
FILTER, K = device("fabric-filter", {"PM-FIL": 99}), 1000 * LB  # K turns lb/ton into kg for a thousand tons
SELENIUM, BENZENE, XYLENES, CHROMIUM, SIX, THREE = (
    "7782-49-2",
    "71-43-2",
    "1330-20-7",
    "7440-47-3",
    "18540-29-9",
    "16065-83-1",
)

FACTORS = [
    case("two kilns add", us(unit(GAS_KILN, TONS), unit(COAL_KILN, TONS)), kg={"SO2": (0.67 + 1.2) * K}),
    case(
        "a total that lacks a kiln",
        us(unit(GAS_KILN, TONS), unit(COAL_KILN, TONS)),
        kg={"PM25-PRI": (0.87 + 0.48 + 0.11) * K, HCL: 0.17 * K},
        bound={"PM25-PRI": "lower", HCL: "lower"},
    ),
    case(
        "coal has only HF",
        us(unit(COAL_KILN, TONS)),
        kg={FLUORIDES: 0.17 * K * 18.998 / 20.006, HCL: None},
        tolerance=1e-4,
    ),
    case("HF is inside fluorides", us(unit(GAS_KILN, TONS)), kg={FLUORIDES: 0.59 * K, HF: 0.37 * K}),
    case("isomers", us(unit(GAS_KILN, TONS)), kg={XYLENES: (6.7e-5 + 5.8e-5) * K, "VOC": 0.024 * K}),
    case("chromium is not split", us(unit(GAS_KILN, TONS)), kg={CHROMIUM: 5.1e-5 * K, SIX: None, THREE: None}),
    case("below detection", us(unit(COAL_KILN, TONS)), kg={"67-66-3": None, "100-42-5": None}),
    case("sawdust", us(unit("ap42/30500310", TONS)), kg={"PM25-PRI": 0.75 * K, "7439-96-5": 2.9e-4 * K}),
    case(
        "manganese faces",
        us(unit(GAS_KILN, TONS, parameters={"manganese_treatment": True})),
        kg={"7439-96-5": 0.013 * K},
    ),
    case("grinding has no condensables", us(unit(DRY, TONS)), kg={"PM10-PRI": 0.53 * K, "PM25-PRI": None}),
    case("NPI errata", au(unit(KILN, "1000 t")), kg={"108-88-3": 0.08, "75-00-3": 0.285, "7440-02-0": 0.036}),
    case("NPI coal", au(unit("npi/brick-kiln-coal", "1000 t")), kg={"7439-96-5": 0.145, FLUORIDES: None}),
    case(
        "sulfur at the joint",
        au(unit("npi/ceramic-kiln-gas", "1000 t", parameters={"sulfur": 0.07})),
        kg={"SO2": 4750 * 0.07},
    ),
    case(
        "sulfur above it",
        au(unit("npi/ceramic-kiln-gas", "1000 t", parameters={"sulfur": 0.08})),
        kg={"SO2": 22000 * 0.08},
    ),
    case("tiny", us(unit(GAS_KILN, "1e-9 short_ton")), kg={MERCURY: 7.5e-15 * LB}),
    case("huge", us(unit(GAS_KILN, "1e15 short_ton")), kg={"SO2": 0.67e15 * LB}),
    case("no hours", au(unit(KILN, "5 t/h", hours=0)), kg={"SO2": 0}),
    case("idle leaves a gap a gap", us(unit(GAS_KILN, "0 ton")), kg={"SO2": 0, "PM25-FIL": None}),
    case(
        "a leap year",
        us(estimated(stated("CO", "1 lb/h"), hours=8784), year=2024),
        kg={"CO": 8784 * LB},
        no_findings=["hours-above-period"],
    ),
    case("a financial leap year", au(estimated(stated("CO", "1 lb/h"), hours=8784), year=2024), kg={"CO": 8784 * LB}),
    case("months", au({"source": KILN, "monthly": {m: f"{m} t" for m in range(1, 13)}}), kg={"CO": 78 * 0.6}),
    case("gas boiler", us(unit("ap42/10200602", "50 MMscf")), kg={"NOX": 5000 * LB, "PM25-PRI": 380 * LB}),
    case(
        "low-NOx once",
        us(unit("ap42/10200602/low-nox-burner", "50 MMscf", device("low-nox-burner", {"NOX": 50}))),
        kg={"NOX": 2500 * LB, "CO": 4200 * LB},
    ),
    case(
        "oil boiler",
        us(unit("ap42/10200502", "100000 gal", parameters={"sulfur": 0.0015})),
        kg={"SO2": 100 * 142 * 0.0015 * LB, "PM10-PRI": 230 * LB, "PM25-PRI": 155 * LB},
    ),
    case(
        "oil's metals",
        us(unit("ap42/10200502", "14000 MMBtu", parameters={"sulfur": 1}, heating_value="140000 Btu/gal")),
        kg={LEAD: 9 * 0.014 * LB},
    ),
    case(
        "propane",
        us(unit("ap42/10201002", "10000 gal", parameters={"sulfur_grains": 0.2})),
        kg={"NOX": 130 * LB, "SO2": 0.2 * LB},
    ),
    case("an engine's fuel", us(unit("ap42/20200102", "10000 gal")), kg={"NOX": 6040 * LB}),
    case(
        "an engine's work", us(unit("ap42/20200102/power-output", "300 hp", hours=500)), kg={"NOX": 150000 * 0.031 * LB}
    ),
    case("gallons for horsepower", us(unit("ap42/20200102/power-output", "300 gal")), refused=["P1", "activity"]),
    case(
        "a paved road",
        au(unit("ap42/paved-road", "10000 km", parameters={"silt_loading": 8, "vehicle_weight": 20, "wet_days": 73})),
        fugitive_kg={"PM10-FIL": 6.2 * 8**0.91 * 20**1.02 * 0.95},
        tolerance=0.005,
    ),
    case(
        "a drop",
        au(unit("ap42/material-drop", "100000 t", parameters={"wind_speed": 5, "moisture": 6.5})),
        fugitive_kg={"PM10-FIL": 31.3},
        findings=["outside-fitted-range"],
        tolerance=0.005,
    ),
    case(
        "a dry drop",
        au(unit("ap42/material-drop", "1 t", parameters={"wind_speed": 5, "moisture": 0})),
        refused=["P1", "moisture"],
    ),
    case("gas to CO2", us(unit("ghg/natural-gas", "1000 MMBtu")), kg={"CO2": 53060}),
]
CONTROLS = [
    case(
        "metals are not mercury",
        us(unit(COAL_KILN, TONS, device("fabric-filter", {"metals": 90}))),
        kg={LEAD: 1.5e-5 * K, MERCURY: 9.6e-5 * K, SELENIUM: 2.3e-4 * K},
    ),
    case(
        "dust is not metals", us(unit(COAL_KILN, TONS, FILTER)), kg={LEAD: 1.5e-4 * K, "PM25-PRI": (0.0028 + 0.59) * K}
    ),
    case(
        "VOC covers its species",
        us(unit(GAS_KILN, TONS, device("afterburner", {"VOC": 90}))),
        kg={BENZENE: 0.00029 * K, XYLENES: 1.25e-5 * K, "CO": 1.2 * K},
    ),
    case(
        "a size has its own",
        us(unit(COAL_KILN, TONS, device("cyclone", {"PM-FIL": 80, "PM25-FIL": 60}))),
        kg={"PM-FIL": 0.24 * K, "PM10-FIL": 0.152 * K, "PM25-FIL": 0.112 * K},
    ),
    case(
        "sizes out of order",
        us(unit(COAL_KILN, TONS, device("cyclone", {"PM-FIL": 99, "PM25-FIL": 10}))),
        findings=["pm-size-order"],
    ),
    case("never running", us(unit(DRY, TONS, FILTER | {"uptime": 0})), kg={"PM-FIL": 8.5 * K}),
    case(
        "nothing captured",
        us(unit(DRY, TONS, FILTER, capture=0)),
        point_kg={"PM-FIL": 0},
        fugitive_kg={"PM-FIL": 8.5 * K},
    ),
    case(
        "capture splits gases too",
        us(unit(COAL_KILN, TONS, FILTER, capture=80)),
        fugitive_kg={"SO2": 0.24 * K, "PM10-PRI": 0.27 * K},
        point_kg={"PM10-PRI": 0.8 * 0.5976 * K},
    ),
    case(
        "fugitive has no capture",
        us(unit(DRY, TONS, device("water-spray", {"PM-FIL": 70}), release="fugitive", capture=50)),
        fugitive_kg={"PM-FIL": 2.55 * K},
        point_kg={"PM-FIL": 0},
    ),
    case(
        "parallel",
        us(unit(DRY, TONS, FILTER | {"share": 60}, device("cyclone", {"PM-FIL": 50}, share=40))),
        kg={"PM-FIL": 8.5 * 0.206 * K},
    ),
    case(
        "no default in the US",
        us(unit(DRY, TONS, device("fabric-filter"))),
        kg={"PM-FIL": 8.5 * K},
        findings=["control-efficiency-missing"],
    ),
    case(
        "the default leaves gases",
        au(unit(KILN, "1000 t", device("wet-scrubber"))),
        kg={"PM10-PRI": 43.5, "SO2": 390, LEAD: 0.075},
    ),
    case(
        "the default with uptime",
        au(unit("npi/brick-grinding/dry", "1000 t", device("baghouse", uptime=50))),
        kg={"PM10-PRI": 265 * 0.55},
    ),
    case(
        "no default on a filtered row",
        au(unit("npi/brick-grinding/fabric-filter", "1000 t", device("baghouse"))),
        kg={"PM10-PRI": 1.6},
        no_findings=["default-efficiency-used"],
    ),
    case("a filter on a total", au(unit(KILN, "1000 t", FILTER)), kg={"PM10-PRI": 4.35}),
    case(
        "a filter passes condensables",
        us(unit(COAL_KILN, TONS, device("fabric-filter", {"PM-CON": 90}))),
        kg={"PM-CON": 0.59 * K},
        findings=["efficiency-not-used"],
    ),
    case(
        "a scrubber takes them",
        us(unit(COAL_KILN, TONS, device("wet-scrubber", {"PM-CON": 50}))),
        kg={"PM10-PRI": (0.76 + 0.295) * K},
    ),
    case(
        "PM10 under filtered PM",
        us(unit(f"{COAL_KILN}/fabric-filter", TONS)),
        kg={"PM10-FIL": 0.043 * K, "PM25-PRI": 0.633 * K},
        bound={"PM10-FIL": "upper"},
    ),
    case(
        "HF under scrubbed fluorides",
        us(unit(f"{GAS_KILN}/dry-scrubber", TONS)),
        kg={HF: 0.028 * K * 20.006 / 18.998, HCL: 0.17 * K},
        bound={HF: "upper"},
    ),
    case(
        "a borrowed gas is scrubbed",
        us(unit(f"{GAS_KILN}/dry-scrubber", TONS, device("dry-scrubber", {"HCl": 50, "HF": 90}))),
        kg={HCL: 0.085 * K, FLUORIDES: 0.028 * K},
    ),
    case(
        "a controlled row with capture",
        us(unit(f"{COAL_KILN}/fabric-filter", TONS, capture=90)),
        point_kg={"PM-FIL": 0.0387 * K, "PM10-FIL": 0.0387 * K},
        fugitive_kg={"PM-FIL": 0.12 * K, "PM10-FIL": 0.076 * K},
    ),
    case(
        "a controlled row with downtime",
        us(unit(f"{COAL_KILN}/fabric-filter", TONS, FILTER | {"uptime": 90})),
        kg={"PM-FIL": (0.0387 + 0.12) * K},
    ),
    case(
        "a device upstream is inside",
        us(unit(f"{COAL_KILN}/fabric-filter", TONS, device("cyclone", {"PM-FIL": 70}), FILTER)),
        kg={"PM-FIL": 0.043 * K},
    ),
    case(
        "fluorides cover HF",
        us(unit(GAS_KILN, TONS, device("dry-scrubber", {FLUORIDES: 90}))),
        kg={HF: 0.037 * K, FLUORIDES: 0.059 * K},
    ),
    case(
        "a fraction for a percentage",
        us(unit(DRY, TONS, device("fabric-filter", {"PM-FIL": 0.99}))),
        kg={"PM-FIL": 8.5 * 0.9901 * K},
    ),
    case("capture over 100", us(unit(DRY, TONS, capture=101)), refused=["P1", "capture", "100"]),
]


@pytest.mark.parametrize(("document", "files", "expect"), [*FACTORS, *CONTROLS])
def test_figure(tmp_path, document, files, expect):
    check(tmp_path, document, files, expect)
