import multiprocessing

import pytest

from saydac.cohort import run_each
from tests.cohort.jobs import square


@pytest.mark.parametrize("jobs", [1, 2])
def test_a_bad_item_costs_no_other(jobs):
    outcomes = dict(run_each(square, [2, "refused", "bug", 3], jobs=jobs))
    assert (outcomes[2], outcomes[3], str(outcomes["refused"])) == (4, 9, "refused: no ECG")
    assert str(outcomes["bug"]).startswith("bug: a fault in SAYDAC")


def test_a_dead_worker_costs_only_an_item_that_kills_twice(tmp_path):
    outcomes = dict(run_each(square, [tmp_path / "once", "fatal", 1, 2, 3], jobs=2))
    assert "every worker that took it died" in str(outcomes.pop("fatal"))
    assert outcomes == {tmp_path / "once": "survived", 1: 1, 2: 4, 3: 9}


def test_a_run_that_is_abandoned_leaves_no_worker():
    before = multiprocessing.active_children()
    run = run_each(square, range(100), jobs=2)
    next(run)
    run.close()
    assert multiprocessing.active_children() == before
