import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.factors.cases import COAL_KILN, HCL, HF, LB, LEAD, SHORT_TON, close, codes, kg, refusal, run

SO2_PER_S = 64.058 / 32.06


def balance(substance, inputs, outputs=(), process=None, **fields):
    estimate = {"substance": substance, "method": "mass-balance", "inputs": inputs, "outputs": outputs, **fields}
    return run({"estimates": [estimate], **(process or {})})


def analysis(substance, process=None, **fields):
    return run({"estimates": [{"substance": substance, "method": "fuel-analysis", **fields}], **(process or {})})


def stream(amount, content, **fields):
    return {"amount": amount, "content": content, **fields}


def test_the_manuals_example_3():
    assert kg(analysis("SO2", {"hours": 2500}, fuel="2000 kg/h", content="1.17 %"), "SO2") == close(117000, 0.002)


@pytest.mark.parametrize(("substance", "ratio"), [(HCL, 36.458 / 35.45), ("CO2", 44.009 / 12.011), (LEAD, 1)])
def test_a_fuels_content_becomes_the_emitted_compound(substance, ratio):
    assert kg(analysis(substance, fuel="1000 t", content="100 mg/kg"), substance) == close(100 * ratio)


def test_batches_add_up_and_retention_is_taken_off():
    batches = [stream("100 t", "1 %"), stream("10000 L", "0.5 %", density="0.9 kg/L")]
    assert kg(analysis("SO2", batches=batches, retention=5), "SO2") == close((1000 + 45) * 0.95 * SO2_PER_S)


def test_a_fuel_analysis_on_a_kiln_warns_that_the_clay_is_left_out():
    kiln = analysis("SO2", {"source": COAL_KILN, "activity": "1000 t"}, fuel="100 t", content="1 %")
    assert "fuel-analysis-omits-clay" in codes(kiln) - codes(analysis("SO2", fuel="100 t", content="1 %"))


def test_fluorine_on_a_dry_basis_becomes_hf():
    inventory = balance(HF, [stream("50000 t", "500 ppm", moisture=10)], [stream("42000 t", "120 ppm")], element="F")
    assert kg(inventory, HF) == close((45000 * 0.5 - 42000 * 0.12) * 20.006 / 18.998)


def test_carbonate_and_carbon_together_become_co2():
    inputs = [stream("1000 t", "5 %", content_as="CaCO3"), stream("1000 t", "0.2 %")]
    assert kg(balance("CO2", inputs, element="carbon"), "CO2") == close(
        50000 * 44.009 / 100.086 + 2000 * 44.009 / 12.011
    )


def test_a_solvent_balance_needs_no_element():
    assert kg(balance("VOC", [stream("2000 L", "400 g/L")], [stream("100 kg", "50 %")]), "VOC") == close(750)


def test_more_out_than_in_is_an_error():
    found = refusal(balance(HF, [stream("1 t", "1 %")], [stream("1 t", "2 %")], element="F"))
    assert (found.field, "More goes out" in found.message) == ("estimates.0.outputs", True)


def test_controls_act_on_a_balance_unless_their_catch_is_an_output():
    scrubbed = {"controls": [{"device": "wet-scrubber", "efficiency": {"SO2": 80}}]}
    inputs = [stream("100 t", "1 %")]
    assert kg(balance("SO2", inputs, process=scrubbed, element="S"), "SO2") == close(200 * SO2_PER_S)
    assert kg(balance("SO2", inputs, process=scrubbed, element="S", after_control=True), "SO2") == close(
        1000 * SO2_PER_S
    )


@pytest.mark.parametrize(
    ("entry", "element", "field"),
    [
        (stream("1 t", "120 %"), "S", "inputs.0.content"),
        (stream("5 L", "1 %"), "S", "inputs.0.amount"),
        (stream(None, "1 %"), "S", "inputs.0.amount"),
        (stream("1 t", "1 %"), "F", "element"),
    ],
)
def test_a_stream_that_cannot_be_used_is_named(entry, element, field):
    assert refusal(balance("SO2", [entry], element=element)).field == f"estimates.0.{field}"


@given(st.integers(1, 10**6), st.integers(1, 9000))
def test_a_balance_does_not_depend_on_its_units(tonnes, ppm):
    metric = stream(f"{tonnes} t", f"{ppm} mg/kg")
    for us in (
        stream(f"{tonnes * 1000 / SHORT_TON:.12e} tons", f"{ppm / 10**4} %"),
        stream(f"{tonnes * 1000 / LB:.12e} lb", f"{ppm * 0.002:.3f} lb/ton"),
    ):
        assert kg(balance("SO2", [us], element="S"), "SO2") == close(kg(balance("SO2", [metric], element="S"), "SO2"))
