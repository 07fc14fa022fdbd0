"""Which of a file's channels are ECG, and what their units are worth."""

import re
from collections.abc import Sequence

from saydac.formats.contents import NoEcgError
from saydac.leads import standard_lead

_MILLIVOLTS = {
    spelling: millivolts
    for millivolts, spellings in {
        1e3: "v volt volts",
        1.0: "mv millivolt millivolts",
        1e-3: "uv μv mcv microv microvolt microvolts мкв",
        1e-6: "nv nanovolt nanovolts",
    }.items()
    for spelling in spellings.split()
}
_UNKNOWN_UNITS = {"", "adu", "adc", "au", "a.u.", "nu", "count", "counts", "raw", "lsb", "none", "n/a", "na", "?", "-"}

_SAYS_ECG = re.compile(r"e[ck]g|ele[ck]tro[ck]ardio", re.IGNORECASE)
_DERIVED_SERIES = {
    *("hr", "rr", "rri", "ibi", "hrv", "bpm", "rate", "heartrate", "resp", "edr"),
    *("quality", "status", "id", "peak", "peaks", "time", "timestamp"),
}
_OTHER_SIGNALS = _DERIVED_SERIES | {
    *("abp", "art", "bp", "nibp", "cvp", "pap", "icp", "pressure", "pleth", "ppg", "pulse", "spo", "sao", "co"),
    *("eeg", "eog", "emg", "eda", "gsr", "pcg", "scg", "temp", "temperature", "acc", "accel", "accelerometer"),
    *("respiration", "breathing", "airflow", "flow", "thorax", "thor", "abdomen", "abdo", "snore", "position"),
    *("marker", "event", "events", "annotation", "annotations", "label", "trigger", "dummy", "battery", "gyro"),
}
# Holter, monitor, Frank and extra chest leads: ECG, though none of the twelve.
_OTHER_LEADS = re.compile(r"-?aVR|M?V\d?R?|MCL\d?|C[MCS]\d|V?[XYZ]|ES|AS|AI", re.IGNORECASE)
_EEG_SITES = re.compile(r"(Fp[12z]|[FPO][1-8z]|Cz|T[3-8])\b.*", re.IGNORECASE)


def millivolts_per(unit: str) -> float | None:
    """None for anything that is not a voltage."""
    return _MILLIVOLTS.get(unit.strip().casefold())


def names_ecg(name: str) -> bool:
    """Whether the name alone shows the channel to be an ECG."""
    return bool(standard_lead(name) or _SAYS_ECG.search(name)) and not _words(name) & _DERIVED_SERIES


def ecg_channels(names: Sequence[str], units: Sequence[str]) -> list[int]:
    """The channels that are named as ECG; failing those, all that are not known to be something else."""
    possible = [
        index
        for index, (name, unit) in enumerate(zip(names, units, strict=True))
        if (names_ecg(name) or not _words(name) & _OTHER_SIGNALS)
        and (millivolts_per(unit) or unit.strip().lower() in _UNKNOWN_UNITS or names_ecg(name))
    ]
    if any(_EEG_SITES.fullmatch(name) for name in names):  # beside Fp1 and O2, C3 and C4 are on the scalp
        possible = [index for index in possible if _SAYS_ECG.search(names[index]) and names_ecg(names[index])]
    elif any(names_ecg(names[index]) for index in possible):
        possible = [
            index for index in possible if names_ecg(names[index]) or _is_other_lead(names[index], units[index])
        ]
    if not possible:
        listed = ", ".join(repr(name[:20]) for name in names[:8]) + (", ..." if len(names) > 8 else "")
        raise NoEcgError(f"no ECG here: its channels are {listed}" if names else "no ECG here: it holds no signals")
    return possible


def _is_other_lead(name: str, unit: str) -> bool:
    could_be_an_accelerometer = name.upper() in ("X", "Y", "Z") and not millivolts_per(unit)
    return bool(_OTHER_LEADS.fullmatch(name)) and not could_be_an_accelerometer


def _words(name: str) -> set[str]:
    return set(re.findall(r"[a-z]+", name.lower()))
