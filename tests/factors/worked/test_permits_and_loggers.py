"""Permit limits, and loggers' files set against limits and thresholds."""

import pytest

from tests.factors.cases import COAL_KILN, GAS_KILN
from tests.factors.formats.monitoring.logs import log
from tests.factors.worked.harness import au, case, check, estimated, limit, stack_test, unit, us

TEN = {"capacity": "10 short_ton/h"}
LOGGED = estimated({"substance": "SO2", "method": "cems", "file": "log.csv"})
YEAR = ["1"] * 4000 + ["7"] + ["1"] * 4759


def logged(rows, start="2025-01-01 00:00"):
    return {"log.csv": log("SO2 (kg/h)", rows, start)}


LIMITS = [
    case(
        "at the limit",
        us(unit(GAS_KILN, "40000 ton"), **limit("SO2", "13.4 tons")),
        limits=["near"],
        no_findings=["limit-exceeded"],
    ),
    case("under 80%", us(unit(GAS_KILN, "40000 ton"), **limit("SO2", "16.76 tpy")), limits=["within"]),
    case("at 80%", us(unit(GAS_KILN, "40000 ton"), **limit("SO2", "16.75 tpy")), findings=["limit-near"]),
    case(
        "one process",
        us(unit(GAS_KILN, "1000 ton"), unit(COAL_KILN, "90000 ton"), **limit("SO2", "1 ton", process="P1")),
        limits=["within"],
    ),
    # PM2.5 is between the condensables, 0.295 tons, and PM10, 0.435.
    case(
        "a limit between floor and ceiling",
        us(unit(GAS_KILN, "1000 ton"), **limit("PM2.5", "0.4 ton")),
        limits=["unknown"],
    ),
    case("a limit over the ceiling", us(unit(GAS_KILN, "1000 ton"), **limit("PM2.5", "10 ton")), limits=["within"]),
    case(
        "per ton", us(unit(GAS_KILN, "1000 ton"), **limit("HF", "0.3 lb/ton")), limits=["exceeded"], limit_values=[0.37]
    ),
    case(
        "at 7% oxygen",
        us(
            estimated(stack_test("CO", {"concentration": "50 ppmvd", "flow": "100 dscfm", "oxygen": 17}), hours=1),
            **limit("CO", "100 ppmvd", oxygen=7),
        ),
        limit_values=[50 * 13.9 / 3.9],
    ),
    case(
        "a mistyped process",
        us(unit(GAS_KILN, "1 ton"), **limit("SO2", "1 ton", process="P9")),
        refused=["limits.0.process", "P9"],
    ),
    case(
        "a logged peak",
        us(LOGGED, **limit("SO2", "5 kg/h")),
        logged(YEAR),
        kg={"SO2": 8766},
        limits=["exceeded"],
        limit_values=[7],
    ),
    case(
        "a logged year within", us(LOGGED, **limit("SO2", "10 kg/h")), logged(YEAR), limits=["within"], limit_values=[7]
    ),
    case(
        "a logged month proves nothing", us(LOGGED, **limit("SO2", "10 kg/h")), logged(YEAR[:744]), limits=["unknown"]
    ),
    case("a logged month can breach", us(LOGGED, **limit("SO2", "0.5 kg/h")), logged(YEAR[:744]), limits=["exceeded"]),
    case(
        "rolling needs last year", us(LOGGED, **limit("SO2", "20 t", kind="rolling")), logged(YEAR), limits=["unknown"]
    ),
    case(
        "a logged month and a threshold",
        au(LOGGED),
        logged(YEAR[:744]),
        kg={"SO2": 744},
        thresholds={"npi-1": "unknown"},
    ),
    case(
        "a logged financial leap year",
        au(LOGGED, year=2024),
        logged(["1"] * 8784, "2023-07-01 00:00"),
        kg={"SO2": 8784},
        no_findings=["monitoring-incomplete"],
    ),
    case(
        "last year's rows",
        us(LOGGED),
        logged(["9"] * 24 + YEAR, "2024-12-31 00:00"),
        kg={"SO2": 8766},
        findings=["monitoring-readings-set-aside"],
    ),
    case("a clean file", us(LOGGED), logged(YEAR), no_findings=["monitoring-readings-set-aside"]),
    case(
        "no valid hour",
        us(unit(GAS_KILN, "10 ton", **TEN) | LOGGED),
        logged(["-999"] * 8760),
        kg={"SO2": None},
        thresholds={"title-v-criteria SO2": "unknown"},
    ),
    case(
        "no valid hour of a HAP",
        us(unit(GAS_KILN, "10 ton", **TEN, estimates=[{"substance": "HF", "method": "cems", "file": "log.csv"}])),
        {"log.csv": log("HF (kg/h)", ["-999"] * 8760, "2025-01-01 00:00")},
        thresholds={"hap-single": "unknown", "hap-total": "unknown"},
    ),
    case("a missing file", us(LOGGED), refused=["P1", "file", "folder"]),
]


@pytest.mark.parametrize(("document", "files", "expect"), LIMITS)
def test_limit(tmp_path, document, files, expect):
    check(tmp_path, document, files, expect)
