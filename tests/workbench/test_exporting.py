import json

import jsonschema
import pytest
import yaml

from saydac.engine.loading import load_knowledge
from saydac.errors import UsageError
from saydac.workbench.exporting import SCHEMA_FILE, editor_schema, export


def test_a_copy_is_the_same_knowledge_and_obeys_its_schema(tmp_path):
    export(tmp_path)
    assert load_knowledge(tmp_path).digest == load_knowledge().digest
    validator = jsonschema.Draft202012Validator(json.loads((tmp_path / SCHEMA_FILE).read_text()))
    for path in tmp_path.rglob("*.yaml"):
        text = path.read_text(encoding="utf-8")
        assert (path.parent / text.splitlines()[0].partition("$schema=")[2]).is_file()
        validator.validate(yaml.load(text, yaml.CSafeLoader))


def test_the_schema_catches_a_misspelt_key():
    with pytest.raises(jsonschema.ValidationError, match="unles"):
        jsonschema.validate({"format": 1, "rules": [{"id": "x", "unles": ["a"]}]}, editor_schema())


def test_an_overlay_is_exported_merged_with_what_lies_beneath(tmp_path):
    export(tmp_path / "overlay", overlay=True)
    (tmp_path / "overlay" / "limit.yaml").write_text("format: 1\nthresholds: [{id: wide_qrs_ms, value: 110}]")
    export(tmp_path / "copy", tmp_path / "overlay")
    copy = load_knowledge(tmp_path / "copy")
    assert copy.entries == load_knowledge(tmp_path / "overlay").entries
    assert copy.entries["wide_qrs_ms"].value == 110


def test_nothing_is_written_over(tmp_path):
    (tmp_path / "local.yaml").write_text("mine")
    with pytest.raises(UsageError, match="not an empty folder"):
        export(tmp_path, overlay=True)
    assert (tmp_path / "local.yaml").read_text() == "mine"
