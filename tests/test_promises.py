"""What programs and stored files rely on. The files in `released/` are as version 0.1 wrote them: add, never edit."""

import inspect
import json
from pathlib import Path

import jsonschema
from typer.main import get_command

import saydac
from saydac.acquisition.simulator import simulate
from saydac.cli.main import build_app
from saydac.engine.loading import load_knowledge

RELEASED = Path(__file__).parent / "released"
ARGUMENTS = {
    "read": "path sampling_rate_hz units leads age_years sex",
    "interpret": "recording criteria knowledge lang waves progress",
    "Recording": """signals sampling_rate_hz leads name age_years sex patient start_time calibrated high_pass_hz
        simultaneous warnings""",
}
OF_AN_INTERPRETATION = """recording overall measurements beats warnings diagnoses suppressed near_misses not_assessed
    criteria knowledge_digest explain corrected corrections original render to_dict"""
OF_A_FINDING = "id code label certainty leads episodes trace"


def released(name):
    return (RELEASED / name).read_text(encoding="utf-8")


def flags(command, words=("saydac",)):
    for parameter in command.params:
        yield from (" ".join([*words, flag]) for flag in parameter.opts if flag.startswith("-"))
    for name, inner in getattr(command, "commands", {}).items():
        yield from (" ".join([*words, name]), *flags(inner, (*words, name)))


def fields(value, path=""):
    """Every path to a field of a JSON report. The shape of a trace is no promise."""
    for key, inner in value.items() if isinstance(value, dict) else ():
        yield from (f"{path}.{key}", *(() if key == "trace" else fields(inner, f"{path}.{key}")))
    for inner in value if isinstance(value, list) else ():
        yield from fields(inner, path)


def test_the_python_api_keeps_its_names_and_arguments():
    assert sorted(saydac.__all__) == ["Interpretation", "Recording", "interpret", "read"]
    for name, arguments in ARGUMENTS.items():
        parameters = list(inspect.signature(getattr(saydac, name)).parameters)
        assert parameters[0] == arguments.split()[0]
        assert set(arguments.split()) <= set(parameters)
    interpretation = saydac.interpret(simulate())
    assert set(OF_AN_INTERPRETATION.split()) <= set(dir(interpretation))
    assert set(OF_A_FINDING.split()) <= set(dir(interpretation.diagnoses[0]))


def test_every_command_and_flag_remains():
    assert set(released("commands.txt").splitlines()) - set(flags(get_command(build_app()))) == set()


def test_every_id_that_an_overlay_may_name_remains():
    assert set(released("ids.txt").split()) - set(load_knowledge().entries) == set()


def test_a_stored_overlay_still_does_what_it_did():
    interpretation = saydac.interpret(simulate("tall_t", qrs_ms=114), knowledge=RELEASED / "overlay.yaml")
    assert {"peaked_t_waves", "intraventricular_block"} <= {diagnosis.id for diagnosis in interpretation.diagnoses}
    assert "sinus_rhythm" in {diagnosis.id for diagnosis in interpretation.suppressed}


def test_a_stored_json_report_obeys_the_schema_and_a_new_one_has_all_its_fields():
    stored = json.loads(released("report.json"))
    schema = Path(saydac.__file__).parent / "report" / "report.schema.json"
    jsonschema.validate(stored, json.loads(schema.read_text(encoding="utf-8")))
    fresh = saydac.interpret(simulate("sinus", shape="left_anterior_fascicular_block", age_years=50)).to_dict()
    assert set(fields(stored)) - set(fields(fresh)) == set()
