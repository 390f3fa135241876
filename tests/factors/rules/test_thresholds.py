import pytest

from tests.factors.cases import FLUORIDES, GAS_KILN, HF, LEAD, close, npi, refusal, run, verdict

SMALL = {"peak_fuel": "0.1 t/h", "energy": {"used": "1 MWh", "rating": "1 MW"}}
SIDES = [(-1, "below"), (0, "tripped"), (1, "tripped")]


def coal(tonnes):
    return [{"fuel": "coal", "amount": f"{tonnes} t"}]


@pytest.mark.parametrize(("step", "status"), SIDES)
@pytest.mark.parametrize(
    ("rule", "site"),
    [
        ("npi-2a", lambda step: {"fuels": coal(400 + step)}),
        ("npi-2a", lambda step: {"fuels": coal(10), "peak_fuel": f"{1000 + step} kg/h"}),
        ("npi-2b", lambda step: {"fuels": coal(2000 + step)}),
        ("npi-2b", lambda step: {"fuels": coal(10), "energy": {"used": f"{60000 + step} MWh", "rating": "1 MW"}}),
        ("npi-2b", lambda step: {"fuels": coal(10), "energy": {"used": "1 MWh", "rating": f"{20000 + step} kW"}}),
    ],
)
def test_fuel_and_energy_lines(rule, site, step, status):
    assert verdict(npi(**SMALL | site(step)), rule).status == status


@pytest.mark.parametrize(("step", "status"), SIDES)
def test_category_1_line(step, status):
    inventory = npi({"source": "npi/brick-kiln-coal", "activity": f"{25000 + step} t"})  # CO at 0.4 kg/t
    assert verdict(inventory, "npi-1", "CO").status == status
    assert ("CO" in inventory.reportable) is (status == "tripped")


def test_what_a_process_makes_counts_as_use_before_control():
    kiln = {"source": "npi/brick-kiln-gas", "activity": "60000 t"}
    stated = npi(kiln | {"controls": [{"device": "dry-scrubber", "efficiency": {FLUORIDES: 95}}]})
    for inventory in (stated, npi(kiln | {"source": "npi/brick-kiln-gas/dry-scrubber"})):
        assert float(verdict(inventory, "npi-1", FLUORIDES).nearest.value) == close(17.7)


def test_a_missing_input_is_unknown_unless_what_is_known_trips_it():
    assert verdict(npi(fuels=coal(399)), "npi-2a").status == "unknown"
    assert verdict(npi(fuels=coal(400)), "npi-2a").status == "tripped"
    assert verdict(npi(**SMALL), "npi-2a").status == "unknown"
    assert verdict(npi(fuels=coal(0)), "npi-2a").status == "below"


def test_2b_brings_in_the_metals_as_well_as_2a():
    assert {LEAD, "SO2"} & set(npi(fuels=coal(400), **SMALL).reportable) == {"SO2"}
    assert len(npi(fuels=coal(2000)).reportable) == 20


def test_the_suppliers_figure_is_preferred_to_the_default():
    gas = {"fuel": "natural-gas", "amount": "18000 GJ"}
    default, own = (verdict(npi(fuels=[f], **SMALL), "npi-2a") for f in (gas, gas | {"heating_value": "51.4 MJ/kg"}))
    assert (float(default.nearest.value), default.status) == (close(18000 * 0.0225), "tripped")
    assert (float(own.nearest.value), own.status) == (close(18000 / 51.4), "below")


def test_a_fuel_that_cannot_be_weighed_leaves_the_test_unknown():
    found = verdict(npi(fuels=[{"fuel": "fuel-oil", "amount": "9000000 L"}], **SMALL), "npi-2a")
    assert (found.status, "density" in found.gaps[0]) == ("unknown", True)


def test_a_figure_just_under_the_line_is_not_shown_as_on_it():
    assert "399.99 t" in verdict(npi(fuels=coal("399.99"), **SMALL), "npi-2a").explanation


KILN = {"source": GAS_KILN, "activity": "40000 short_ton"}


def test_us_tests_use_capacity_for_the_whole_year():
    found = verdict(run(KILN | {"capacity": "10 short_ton/h"}), "hap-single", HF)
    assert (float(found.nearest.value), found.status) == (close(87600 * 0.37 / 2000), "tripped")


def test_without_a_capacity_actual_emissions_are_a_floor():
    assert verdict(run(KILN), "hap-single", HF).status == "unknown"
    assert verdict(run(KILN | {"activity": "60000 short_ton"}), "hap-single", HF).status == "tripped"


@pytest.mark.parametrize(
    ("permit", "tons"),
    [
        ({"permitted_hours": 5000}, 50000),
        ({"permitted_activity": "45000 short_ton"}, 45000),
        ({"permitted_hours": 100}, 40000),
    ],
)
def test_an_enforceable_limit_cuts_the_potential_but_never_below_actual(permit, tons):
    found = verdict(run(KILN | {"capacity": "10 short_ton/h"} | permit), "hap-single", HF)
    assert float(found.nearest.value) == close(tons * 0.37 / 2000)


@pytest.mark.parametrize(
    ("control", "factor"),
    [
        ({"controls": [{"device": "dry-scrubber", "efficiency": {HF: 90}}]}, 0.037),
        ({"source": f"{GAS_KILN}/dry-scrubber"}, 0.028 * 20.006 / 18.998),
    ],
)
def test_a_control_cuts_the_potential_only_if_it_is_enforceable(control, factor):
    kiln = KILN | {"capacity": "10 short_ton/h"} | control
    assert float(verdict(run(kiln), "hap-single", HF).nearest.value) == close(87600 * 0.37 / 2000)
    enforced = run(kiln | {"controls_enforceable": True})
    assert float(verdict(enforced, "hap-single", HF).nearest.value) == close(87600 * factor / 2000)


@pytest.mark.parametrize(("step", "status"), SIDES)
def test_title_v_line(step, status):
    kiln = {"source": "ap42/30500313", "activity": "1 short_ton", "permitted_activity": f"{250000 + step} short_ton"}
    assert verdict(run(kiln), "title-v-criteria", "CO").status == status  # CO at 0.80 lb/ton


def test_fugitive_dust_is_left_out_of_the_100_ton_test():
    grinding = {"source": "ap42/30500302/dry", "activity": "200000 short_ton", "capacity": "60 short_ton/h"}
    assert verdict(run(grinding), "title-v-criteria", "PM10-PRI").status == "tripped"
    assert verdict(run(grinding | {"release": "fugitive"}), "title-v-criteria", "PM10-PRI").status == "below"


def test_the_hap_total_counts_each_listed_pollutant_once():
    # AP-42 tables 11.3-4, -6 and -7. Total fluorides are no HAP, and methyl ethyl ketone was delisted in 2005.
    acids = 0.37 + 0.17 + 0.0013
    organics = 4.7e-6 + 4.8e-5 + 5.7e-5 + 0.0029 + 0.002 + 4.3e-5 + 0.00057 + 0.00067 + 0.00014 + 4.4e-5 + 6.7e-5
    organics += 9.3e-5 + 6.5e-5 + 5.8e-5 + 8.6e-5 + 2e-5 + 2.8e-6 + 0.00016
    metals = 2.7e-5 + 1.5e-5 + 5.1e-5 + 2.1e-6 + 1.5e-4 + 7.2e-5 + 2.3e-4 + 3.1e-5 + 4.2e-7 + 2.9e-4 + 7.5e-6
    now, then = (float(verdict(run(KILN, year=year), "hap-total").nearest.value) for year in (2025, 2004))
    assert (now, then - now) == (close(20 * (acids + organics + metals)), close(20 * 0.00022, 1e-6))


def test_a_capacity_that_is_not_a_rate_is_refused():
    assert refusal(run(KILN | {"capacity": "10 short_ton"})).field == "capacity"
