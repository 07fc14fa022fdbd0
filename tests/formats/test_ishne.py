from datetime import datetime

import numpy as np
import pytest

from saydac.errors import SaydacError
from saydac.formats import read
from tests.formats.builders import ishne, microvolts, same_signals

UV = microvolts()


def test_resolution_patient_and_lead_faults_are_read(tmp_path):
    counts = UV.copy()
    counts[7, 10:20] = -32768
    recording = read(ishne(tmp_path / "a", counts, nanovolts=2500))
    same_signals(recording, np.where(counts == -32768, np.nan, counts * 2.5))
    assert (recording.patient, recording.age_years, recording.sex) == ("Ann Núñez", 59, "female")
    assert recording.start_time == datetime(2020, 3, 4, 5, 6, 7)


def test_the_size_may_count_all_leads_but_no_more(tmp_path):
    same_signals(read(ishne(tmp_path / "a", UV, claimed=UV.size)), UV)
    with pytest.raises(SaydacError, match="holds 1000 of 2000000000 samples"):
        read(ishne(tmp_path / "a", UV, claimed=2_000_000_000))


def test_a_real_holter_agrees_with_ecgdatakit(data):
    from ecgdatakit import FileParser

    path = data / "formats/ishne.ecg"
    same_signals(read(path), [lead.samples for lead in FileParser.parse(path, units="uV").leads])
