import re
import subprocess
from pathlib import Path

import pytest

NETLIST = Path(__file__).parents[2] / "firmware" / "front_end" / "front_end.cir"


@pytest.fixture
def spice(tool, tmp_path):
    def run(**parameters):
        text = NETLIST.read_text(encoding="utf-8")
        for name, value in parameters.items():
            text = re.sub(rf"\.param {name} = \S+", f".param {name} = {value}", text)
        (tmp_path / "circuit.cir").write_text(text, encoding="utf-8")
        done = subprocess.run([tool("ngspice"), "-b", "circuit.cir"], cwd=tmp_path, capture_output=True, text=True)
        return {name: float(value) for name, value in re.findall(r"^(\w+) *= *(\S+)$", done.stdout, re.MULTILINE)}

    return run


def test_the_gain_is_1000_from_005_to_100_hz_about_half_the_supply(spice):
    measured = spice()
    assert measured["gain_10_hz"] == pytest.approx(1000, rel=0.01)
    assert 0.045 < measured["high_pass_hz"] <= 0.05
    assert measured["low_pass_hz"] == pytest.approx(100, rel=0.01)
    assert measured["gain_250_hz"] < 1
    assert measured["baseline_v"] == pytest.approx(2.5, abs=0.01)
    assert measured["patient_ua"] < 1


def test_the_thesis_resistor_cuts_at_0125_hz(spice):
    assert spice(rhigh="270k")["high_pass_hz"] == pytest.approx(0.125, rel=0.01)


def test_a_loose_electrode_takes_the_contact_pin_past_the_firmwares_limit(spice):
    limit_v = (512 + 300) * 5 / 1024
    assert spice()["contact_v"] < limit_v < spice(rskin="1e12")["contact_v"]
