from math import hypot

from tests.factors.cases import COAL_KILN, GAS_KILN, LEAD, close, npi, run

KILN = {"source": "npi/brick-kiln-gas", "activity": "1000 t"}


def measured(kg_per_hour):
    return {
        "hours": 1,
        "estimates": [{"substance": "CO", "method": "stack-test", "runs": [{"rate": f"{kg_per_hour} kg/h"}]}],
    }


def band(inventory, substance):
    total = inventory.total(substance)
    return [float(total.low_kg), float(total.high_kg)]


def test_each_technique_takes_the_manuals_band():
    balance = {"substance": "CO", "method": "mass-balance", "inputs": [{"amount": "100 kg", "content": "100 %"}]}
    assert band(npi(KILN), "CO") == close([0, 1200])
    assert band(npi({"estimates": [balance]}), "CO") == close([50, 150])
    assert band(npi(measured(100)), "CO") == close([80, 120])


def test_lines_that_share_a_factor_are_not_independent():
    assert band(npi(KILN, KILN), "CO")[1] == close(2400)
    assert band(npi(measured(300), measured(400)), "CO") == close([600, 800])


def test_one_table_row_is_shared_even_across_sources():
    inventory = run({"source": GAS_KILN, "activity": "1000 t"}, {"source": COAL_KILN, "activity": "1000 t"})
    assert band(inventory, LEAD)[1] == close(2 * 0.15)
    assert band(inventory, "CO")[1] == close(1000 + hypot(600, 400))


def test_a_built_total_combines_its_parts():
    assert band(run({"source": GAS_KILN, "activity": "1000 t"}), "PM10-PRI")[1] == close(435 + hypot(140, 240, 55))


def test_the_weak_share_and_the_best_next_measurement():
    small = {"source": "npi/brick-dryer-gas", "activity": "1000 t"}
    total = npi(small, KILN, measured(245)).total("CO")
    assert (float(total.weak_percent), total.measure_next) == (75.5, "P2")
    assert total.techniques == ["direct-measurement", "emission-factor"]
    assert npi(measured(5)).total("CO").measure_next == ""
