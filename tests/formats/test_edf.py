from datetime import datetime

import edfio
import numpy as np
import pytest

from saydac.errors import SaydacError
from saydac.formats import read
from tests.formats.builders import edf, edf_signal, microvolts, same_signals

UV = microvolts(4)


def patched(path, *replacements):
    content = path.read_bytes()
    for old, new in replacements:
        assert old in content
        content = content.replace(old, new, 1)
    path.write_bytes(content)
    return path


def test_the_header_gives_patient_start_and_filter(tmp_path):
    recording = read(edf(tmp_path / "a", [edf_signal(UV[1], "ECG II", prefiltering="HP:0.5Hz LP:75Hz")]))
    assert (recording.age_years, recording.sex, recording.patient) == (59, "female", "Ann Lee")
    assert (recording.start_time, recording.high_pass_hz) == (datetime(2020, 3, 4, 5, 6, 7), 0.5)


def test_an_uneven_range_is_scaled_as_edfio_scales_it(tmp_path):
    signal = edfio.EdfSignal(UV[1] / 1000, 500, label="ECG", physical_dimension="mV", digital_range=(-100, 3000))
    path = edf(tmp_path / "a", [signal])
    same_signals(read(path), edfio.read_edf(path.read_bytes()).signals[0].data * 1000)


def test_ecg_is_picked_from_mixed_rates_and_dummy_channels(tmp_path):
    signals = [
        edf_signal(np.zeros(4000), "EMG chin", 1000),
        edf_signal(UV[1], "ECG II"),
        edf_signal(UV[6, ::2], "ECG V1", 250),
        edfio.EdfSignal(np.full(2000, 77.0), 500, label="ECG V2", physical_range=(77, 78)),
        edf_signal(np.zeros(4), "SpO2", 1, "%"),
    ]
    recording = read(patched(edf(tmp_path / "a", signals), (b"78      ", b"77      ")))
    assert (recording.leads, recording.sampling_rate_hz) == (("ECG II", "ECG V1"), 500)
    same_signals(recording, UV[[1, 6]], 30)


def interrupted(path, *onsets):
    edf(path, [edf_signal(UV[1], "ECG")])
    return patched(path, (b"EDF+C", b"EDF+D"), *((b"+%d\x14\x14" % old, b"+%d\x14\x14" % new) for old, new in onsets))


def test_gaps_stay_gaps(tmp_path):
    recording = read(interrupted(tmp_path / "a", (3, 8), (2, 7)))
    expected = np.r_[UV[1, :1000], np.full(2500, np.nan), UV[1, 1000:]]
    same_signals(recording, expected)


def test_records_out_of_order_are_refused(tmp_path):
    with pytest.raises(SaydacError, match="out of order"):
        read(interrupted(tmp_path / "a", (1, 8)))


def test_annotations_alone_are_no_ecg(tmp_path):
    edfio.Edf([], annotations=[edfio.EdfAnnotation(0, None, "Lights off")]).write(tmp_path / "a")
    with pytest.raises(SaydacError, match="no ECG here: it holds annotations only"):
        read(tmp_path / "a")


def test_the_count_of_records_may_be_unknown_but_not_too_large(tmp_path):
    path = edf(tmp_path / "a", [edf_signal(UV[1], "ECG")])
    same_signals(read(patched(path, (b"4       1       ", b"-1      1       "))), UV[1])
    with pytest.raises(SaydacError, match="holds 4 of 99999999 data records"):
        read(patched(path, (b"-1      1       ", b"999999991       ")))
