"""From a folder of YAML to checked knowledge."""

import hashlib
import json
from collections.abc import Sequence
from functools import cache, lru_cache
from pathlib import Path
from typing import Any, TypeVar

from pydantic import BaseModel, ValidationError

from saydac.engine import schema
from saydac.engine.checking import sound_part
from saydac.engine.compiling import compile_knowledge
from saydac.engine.knowledge import Knowledge
from saydac.engine.problems import KnowledgeError, Place, Problem, suggestion
from saydac.engine.schema import FORMAT, SECTIONS, RuleFile, Settings
from saydac.engine.yaml_tree import PlacedMap, place_of, read_tree
from saydac.errors import UsageError

SHIPPED = Path(__file__).parent.parent / "knowledge"
MOST_FILES = 1000

AModel = TypeVar("AModel", bound=BaseModel)
_Entries = dict[str, tuple[str, PlacedMap]]  # id -> its section and its tree


def load_knowledge(folder: str | Path | None = None) -> Knowledge:
    """The shipped knowledge, or a whole copy or an overlay from `folder`. Raises KnowledgeError with every mistake."""
    if folder is None:
        return _shipped()
    files = rule_files(Path(folder))
    return _load_once(files, tuple((state.st_mtime_ns, state.st_size) for state in map(Path.stat, files)))


def rule_files(folder: Path) -> tuple[Path, ...]:
    if folder.is_file():
        return (folder,)
    if not folder.is_dir():
        raise UsageError(f"{folder}: no such folder of knowledge")
    files = []
    for path in folder.rglob("*"):
        hidden = any(part.startswith(".") for part in path.relative_to(folder).parts)
        if path.suffix.lower() in (".yaml", ".yml") and path.is_file() and not hidden:
            files.append(path)
        if len(files) > MOST_FILES:
            raise UsageError(f"{folder}: more than the limit of {MOST_FILES} rule files")
    if not files:
        raise UsageError(f"{folder}: holds no .yaml file")
    return tuple(sorted(files))


@cache
def _shipped() -> Knowledge:
    return _load(rule_files(SHIPPED))


@lru_cache(maxsize=4)
def _load_once(files: tuple[Path, ...], _versions: object) -> Knowledge:
    return _load(files)


def _load(files: Sequence[Path]) -> Knowledge:
    problems: list[Problem] = []
    knowledge = read_knowledge(files, problems)
    if knowledge:
        find_cycles(sound_part(knowledge, problems), problems)
    if problems or not knowledge:
        raise KnowledgeError(problems)
    return knowledge


def read_knowledge(files: Sequence[Path], problems: list[Problem]) -> Knowledge | None:
    """The entries that have the right keys, their conditions not yet checked. Mistakes are added to `problems`."""
    layers = [_read(files, problems)]
    unread = len(layers[0]) < len(files) and bool(problems)
    if not any("settings" in tree for tree in layers[0]):
        if unread and any(path.name == "settings.yaml" for path in files):
            return None
        layers.insert(0, _read(rule_files(SHIPPED), problems))
    knowledge = _assemble(layers, problems)
    # A file that could not be parsed leaves names undefined; reporting each use of them would bury the cause.
    return None if unread else knowledge


def find_cycles(knowledge: Knowledge, problems: list[Problem]) -> None:
    for criteria in knowledge.settings.criteria:
        try:
            compile_knowledge(knowledge, criteria)
        except KnowledgeError as error:
            problems += error.problems


def _read(files: Sequence[Path], problems: list[Problem]) -> list[PlacedMap]:
    trees = []
    for path in files:
        if (tree := read_tree(path, problems)) is None:
            continue
        version = tree.get("format") if isinstance(tree, dict) else None
        if not isinstance(version, str):
            problems.append(Problem(Place(str(path), 1), f"expected 'format: {FORMAT}' at the top of a rule file"))
        elif version != str(FORMAT):
            message = f"knowledge format {version[:20]} is not one that this SAYDAC reads (format {FORMAT}); upgrade it"
            problems.append(Problem(place_of(tree, ["format"]), message))
        else:
            header = {key: value for key, value in tree.items() if key not in SECTIONS}
            if _validate(RuleFile, _placed(header, tree.place), problems):
                trees.append(tree)
    return trees


def _assemble(layers: list[list[PlacedMap]], problems: list[Problem]) -> Knowledge | None:
    merged: _Entries = {}
    phrases: dict[str, dict[str, str]] = {}
    for layer in layers:
        merged |= _entries(layer, merged, problems)
        for tree in layer:
            for key, text in tree.get("phrases", {}).items():
                phrases[key] = phrases.get(key, {}) | text
    settings = [tree["settings"] for tree in layers[0] if "settings" in tree]
    problems += [Problem(extra.place, f"settings already stand at {settings[0].place}") for extra in settings[1:]]
    trees = {name: tree for name, (_, tree) in sorted(merged.items())}
    entries = {str(name): _validate(SECTIONS[merged[name][0]], tree, problems) for name, tree in trees.items()}
    if not settings:
        return None
    content = json.dumps([trees, settings[0], phrases], sort_keys=True)
    return Knowledge(
        entries={name: entry for name, entry in entries.items() if entry},
        settings=Settings.model_validate(settings[0]),
        phrases=phrases,
        trees=trees,
        digest=hashlib.sha256(content.encode()).hexdigest()[:16],
    )


def _entries(layer: list[PlacedMap], beneath: _Entries, problems: list[Problem]) -> _Entries:
    found: _Entries = {}
    for file in layer:
        for section in SECTIONS:
            listed = file.get(section) or []
            for entry in listed if isinstance(listed, list) else [place_of(file, [section])]:
                if not isinstance(entry, PlacedMap) or not isinstance(name := entry.get("id"), str):
                    place = entry if isinstance(entry, Place) else entry.place
                    problems.append(Problem(place, f"expected a list under '{section}', each entry as '- id: NAME'"))
                elif name in found:
                    problems.append(Problem(entry.place, f"duplicate id '{name}' (also at {found[name][1].place})"))
                elif name not in beneath:
                    found[name] = section, _with_defaults(entry, file, section)
                elif beneath[name][0] == section:
                    found[name] = section, _overlaid(beneath[name][1], entry)
                else:
                    problems.append(Problem(entry.place, f"'{name}' belongs under '{beneath[name][0]}'"))
    return found


def _placed(content: dict[str, Any], place: Place) -> PlacedMap:
    tree = PlacedMap(content)
    tree.place = place
    return tree


def _with_defaults(entry: PlacedMap, file: PlacedMap, section: str) -> PlacedMap:
    fields = SECTIONS[section].model_fields
    defaults = {key: file[key] for key in ("level", "criteria", "source", "reported") if key in file and key in fields}
    if "level" in fields and ("pattern" in entry or "episodes_of" in entry):
        defaults["level"] = "episode"
    tree = _placed({key: value for key, value in defaults.items() if key not in entry} | entry, entry.place)
    if section == "diagnoses" and "needs" in file and isinstance(entry.get("needs", []), list):
        tree["needs"] = [*file["needs"], *entry.get("needs", [])]
    return tree


def _overlaid(beneath: PlacedMap, entry: PlacedMap) -> PlacedMap:
    tree = _placed({key: value for key, value in beneath.items() if key not in entry} | entry, entry.place)
    for key in ("label", "why"):  # a translation adds to the languages that are there
        if isinstance(beneath.get(key), dict) and isinstance(entry.get(key), dict):
            tree[key] = _placed(beneath[key] | entry[key], entry[key].place)
    return tree


def _validate(model: type[AModel], tree: PlacedMap, problems: list[Problem]) -> AModel | None:
    try:
        return model.model_validate(tree)
    except ValidationError as error:
        problems += [Problem(place_of(tree, fault["loc"]), _in_words(model, fault)) for fault in error.errors()]
        return None


def _in_words(model: type[BaseModel], fault: Any) -> str:
    steps = [step for step in fault["loc"] if isinstance(step, str) and step not in ("text", "[key]")]
    key = next((step for step in reversed(steps) if step != "block"), "")
    if fault["type"] == "extra_forbidden":
        nested: dict[str, type[BaseModel]] = {
            "block": schema.Block,
            "examples": schema.Example,
            "cases": schema.Case,
            "variants": schema.Variant,
        }
        owner = nested.get(steps[-2], model) if len(steps) > 1 else model
        keys = [field.alias or name for name, field in owner.model_fields.items()]
        return f"unknown key '{key}'{suggestion(key, keys)}"
    if fault["type"] == "missing":
        return f"'{key}' is missing"
    expected = {
        "list_type": "expected a list, as [a, b]",
        "dict_type": "expected keys and values, as {en: ..., es: ...}",
        "model_type": "expected keys and values",
        "string_type": "expected a text; put quotes around one with ': ' or brackets",
        "float_parsing": "expected a number with a decimal point and no unit",
    }.get(fault["type"], fault["msg"].replace("Input should be", "expected"))
    found = f", found '{fault['input'][:60]}'" if isinstance(fault["input"], str) else ""
    return f"{key}: {expected}{found}"
