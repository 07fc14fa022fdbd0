import contextlib

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from saydac.errors import SaydacError
from saydac.formats.intervals import read_intervals


def intervals(folder, content):
    path = folder / "rr.txt"
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return read_intervals(path)


@pytest.mark.parametrize(
    "content",
    [
        "812\n1024\n790\n",
        "# exported\n0.812\n1.024\n0.790",
        "\ufeffRR (s)\r\n0,812\r\n1,024\r\n0,790\r\n\r\n",
        "812\n1024\n790\n".encode("utf-16"),
        "812,1024,790\n",
        "812, 1024, 790\n",
        "Phone timestamp;RR-interval [ms]\n10:00:01;812\n10:00:02;1024\n10:00:03;790\n",
        'time,rr_s\n1,"0,812"\n2,"1,024"\n3,"0,790"\n',
    ],
)
def test_every_way_of_saving_a_list_gives_the_same_intervals(tmp_path, content):
    assert intervals(tmp_path, content) == pytest.approx([812, 1024, 790])


def test_a_lost_beat_yields_no_interval(tmp_path):
    assert np.isnan(intervals(tmp_path, "800\n810\n" * 5 + "0\nnan\n")).sum() == 2


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("72\n75\n71\n", "median is 72"),
        ("800\n-810\n", "negative"),
        ("800\n810\n1.024\n", "line 3 has 1.024"),
        ("800\neight\n", "line 2 has 'eight'"),
        ("800\n#DIV/0!\n", "line 2 has '#DIV/0!'"),
        ("800\n9000\n20\n", "67% of them"),
        ("\n".join(str(second) for second in range(1, 3000)), "times of beats"),
        ("", "no column of RR intervals"),
    ],
    ids=lambda value: value[:20],
)
def test_what_cannot_be_intervals_gets_a_reason(tmp_path, content, message):
    with pytest.raises(SaydacError, match=message):
        intervals(tmp_path, content)


@given(st.lists(st.sampled_from([*',;\t\n\r"0. #-', "800", "RR", "1e999", "nan"]), max_size=20).map("".join))
def test_any_text_is_read_or_refused(tmp_path_factory, text):
    with contextlib.suppress(SaydacError):
        assert np.nanmin(intervals(tmp_path_factory.getbasetemp(), text)) >= 100
