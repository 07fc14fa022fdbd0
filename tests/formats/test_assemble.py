import numpy as np
import pytest

from saydac.errors import SaydacError
from saydac.formats import read
from saydac.leads import TWELVE_LEADS
from tests.formats.builders import EIGHT, microvolts, same_signals, wfdb

UV = microvolts(10)


@pytest.mark.parametrize("gain", ["1000/mV", "1/uV", "1/µV", "1000000/V", "1000"])
def test_declared_units_become_millivolts(gain, tmp_path):
    same_signals(read(wfdb(tmp_path, UV, gains=[gain] * 12)), UV)


def test_unknown_units_leave_voltages_unjudged_until_they_are_given(tmp_path):
    path = wfdb(tmp_path, UV, gains=["1/adu"] * 12)
    assert not read(path).calibrated
    assert "--units" in read(path).warnings[0]
    assert read(path, units="uV").calibrated
    same_signals(read(path, units="uV"), UV)


def test_options_never_overrule_what_a_file_says_of_its_signal(tmp_path):
    recording = read(wfdb(tmp_path, UV), units="uV", sampling_rate_hz=250, leads=TWELVE_LEADS[::-1])
    same_signals(recording, UV)
    assert recording.sampling_rate_hz == 500
    assert sorted(warning.split()[0] for warning in recording.warnings) == ["--leads", "--sampling-rate", "--units"]


def test_age_and_sex_that_are_given_replace_the_files(tmp_path):
    recording = read(wfdb(tmp_path, UV, comments="# Age: 70 Sex: M"), age_years=0, sex="female")
    assert (recording.age_years, recording.sex) == (0, "female")


def test_leads_name_the_unnamed_channels(tmp_path):
    path = wfdb(tmp_path, UV[[1, 6, 0]], ["ECG1", "ECG2", "RESP"])
    assert read(path, leads=["II", "V1"]).leads == ("II", "V1")
    with pytest.raises(SaydacError, match="--leads names 1 leads, but the file has 2"):
        read(path, leads=["II"])


@pytest.mark.parametrize("limbs", [[0, 1], [1, 2], [0, 5], [0, 1, 2]])
def test_missing_limb_leads_are_derived_from_any_two(limbs, tmp_path):
    stored = EIGHT[2:] + limbs
    recording = read(wfdb(tmp_path, UV[stored], [TWELVE_LEADS[lead] for lead in stored]))
    assert recording.leads == TWELVE_LEADS
    same_signals(recording, UV)


def test_leads_recorded_one_after_another_derive_nothing(tmp_path):
    path = wfdb(tmp_path, UV[:2], ["I", "II"], comments="# Leads: recorded one after another")
    assert read(path).leads == ("I", "II")


@pytest.mark.parametrize(
    ("names", "kept"),
    [
        (["ABP", "II", "RESP", "V", "PLETH"], ("II", "V")),
        (["EEG Fpz-Cz", "C3", "Fp1", "EKG"], ("EKG",)),
        (["ECG", "ECG HR", "sine"], ("ECG",)),
        (["ch1", "Resp"], ("ch1",)),
    ],
)
def test_other_channels_are_ignored(names, kept, tmp_path):
    assert read(wfdb(tmp_path, UV[: len(names)], names)).leads == kept


def test_a_file_of_other_signals_holds_no_ecg(tmp_path):
    with pytest.raises(SaydacError, match="no ECG here: its channels are 'RESP', 'P1', 'HR'"):
        read(wfdb(tmp_path, UV[:3], ["RESP", "P1", "HR"], ["1/mV", "1/mmHg", "1/bpm"]))


def test_gains_that_break_the_limb_geometry_are_repaired_from_the_counts(tmp_path):
    recording = read(wfdb(tmp_path, UV, gains=[f"{span}/mV" for span in np.ptp(UV, axis=1)]))
    same_signals(recording, UV)
    assert recording.calibrated
    assert "read as microvolts" in recording.warnings[0]


def test_counts_that_cannot_be_microvolts_stay_uncalibrated(tmp_path):
    assert not read(wfdb(tmp_path, UV * 15, gains=[f"{15 * span}/mV" for span in np.ptp(UV, axis=1)])).calibrated


def test_unequal_gains_that_are_right_are_kept(tmp_path):
    gains = np.arange(1, 13)
    recording = read(wfdb(tmp_path, UV * gains[:, None], gains=[f"{gain}/uV" for gain in gains]))
    same_signals(recording, UV)
    assert recording.warnings == ()


@pytest.mark.parametrize("factors", [1000 / np.ptp(UV, axis=1), [1, -1, *[1] * 10], [2, *[1] * 11]])
def test_broken_geometry_that_counts_cannot_mend_rules_out_voltages(factors, tmp_path):
    recording = read(wfdb(tmp_path, UV * np.array(factors)[:, None]))
    assert not recording.calibrated
    assert "III = II - I" in recording.warnings[0]


@pytest.mark.parametrize("trouble", ["hum", "wander", "noise", "flat lead", "noisy lead", "missing lead", "all flat"])
def test_a_poor_signal_is_not_taken_for_wrong_gains(trouble, tmp_path):
    times_s, noise = np.arange(UV.shape[1]) / 500, np.random.default_rng(0).normal(size=UV.shape)
    third = (np.arange(12) == 2)[:, None]
    counts = {
        "hum": UV + 500 * np.sin(2 * np.pi * 50 * times_s),
        "wander": UV + 2000 * np.sin(2 * np.pi * 0.3 * times_s),
        "noise": UV + 40 * noise,
        "flat lead": np.where(third, 300, UV),
        "noisy lead": np.where(third, 1000 * noise, UV),
        "missing lead": np.where(third, -32768, UV),
        "all flat": UV * 0,
    }[trouble]
    assert read(wfdb(tmp_path, counts)).warnings == ()
