from itertools import islice

import pytest

from saydac.cohort.journal import Journal
from saydac.cohort.runner import Runner


@pytest.fixture
def inputs(tmp_path, monkeypatch):
    monkeypatch.setenv("SAYDAC_CACHE", str(tmp_path / "cache"))
    for name in "abc":
        (tmp_path / name).write_text(name)
    return [tmp_path / name for name in "abc"]


def run(inputs, setup="rules", stop_after=None):
    """The results, and the names of the inputs that were worked on."""
    worked = []

    def work(path):
        worked.append(path.name)
        return path.read_text().upper()

    outcomes = Runner().resume(work, inputs, Journal("run", setup), lambda path: [path])
    return sorted(result for _, result in islice(outcomes, stop_after)), worked


def test_a_stopped_run_resumes_even_if_its_last_line_was_cut(inputs, tmp_path):
    run(inputs, stop_after=2)
    (journal,) = (tmp_path / "cache" / "runs").iterdir()
    journal.write_bytes(journal.read_bytes()[:-5])
    assert run(inputs) == (["A", "B", "C"], ["b", "c"])
    assert run(inputs) == (["A", "B", "C"], [])


def test_a_changed_input_or_setup_is_done_again(inputs):
    run(inputs)
    inputs[1].write_text("x")
    assert run(inputs) == (["A", "C", "X"], ["b"])
    assert run(inputs, setup="other rules")[1] == ["a", "b", "c"]


def test_a_cache_that_cannot_be_written_costs_only_the_resuming(inputs, monkeypatch):
    monkeypatch.setenv("SAYDAC_CACHE", str(inputs[0]))
    assert run(inputs) == run(inputs) == (["A", "B", "C"], ["a", "b", "c"])
