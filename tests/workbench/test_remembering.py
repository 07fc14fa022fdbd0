import pytest

from saydac.acquisition.simulator import simulate
from saydac.cohort.analysis import Analysis
from saydac.engine.inference import Inference
from saydac.formats import write_wfdb
from saydac.validation.database import LabelledRecord
from saydac.workbench import remembering
from saydac.workbench.remembering import remembered_inference, stated, under


def test_a_recording_is_measured_again_only_when_its_content_changes(tmp_path, monkeypatch):
    calls, measure = [], remembering.measure
    monkeypatch.setattr(remembering, "measure", lambda recording: calls.append(1) or measure(recording))
    record = LabelledRecord("a", write_wfdb(simulate(heart_rate_bpm=71), tmp_path / "a"))
    first = stated(remembered_inference(record, Analysis()))
    assert stated(remembered_inference(record, Analysis())) == first
    assert len(calls) == 1
    write_wfdb(simulate(heart_rate_bpm=125), tmp_path / "a")
    assert "sinus_tachycardia" in stated(remembered_inference(record, Analysis()))


@pytest.mark.parametrize(
    "change",
    [
        "thresholds: [{id: wide_qrs_ms, value: 70}]",
        "thresholds: [{id: adult_age_years, value: 99}]",
        "diagnoses: [{id: low_voltage, enabled: no}]",
        "diagnoses: [{id: low_voltage, class: normal}]",
        "suppressions: [{id: ours, when: sinus_rhythm, removes: [9-1]}]",
    ],
)
def test_reusing_what_a_change_does_not_touch_gives_what_a_fresh_run_gives(tmp_path, change):
    (tmp_path / "ours.yaml").write_text(f"format: 1\n{change}")
    record = LabelledRecord("a", write_wfdb(simulate("low_voltage", age_years=50), tmp_path / "a"))
    before, program = remembered_inference(record, Analysis()), Analysis(knowledge=tmp_path).program
    assert stated(under(program, before)) == stated(Inference(program, before.facts)) != stated(before)
