"""What electrocardiographs export, decoded by ecgdatakit: SCP-ECG, HL7 aECG, GE MUSE XML and Philips XML."""

import importlib
import re
import warnings
from dataclasses import dataclass
from pathlib import Path
from typing import Any
from xml.parsers import expat

import numpy as np
from numpy.typing import NDArray

from saydac.errors import MissingExtraError, SaydacError
from saydac.formats.contents import (
    Contents,
    Hints,
    NoEcgError,
    age_from,
    age_on,
    check_channel_count,
    check_size,
    sex_from,
)
from saydac.formats.text import decode
from saydac.formats.timeline import Strip, on_one_clock

DEEPEST_XML = 100

_COMMENTS = re.compile(r"<!--.*?(?:-->|\Z)", re.DOTALL)
_ROOT = re.compile(r"<(?:[\w.-]+:)?([A-Za-z][\w.-]*)")
_LONGEST_CALIBRATION_S = 1


@dataclass(frozen=True)
class Cart:
    name: str
    parser: str
    largest_mb: int
    xml_root: str | None = None

    def recognises(self, head: bytes) -> bool:
        if self.xml_root:
            return _xml_root(head) == self.xml_root
        # Section 0 comes first, and its first pointer is to itself, at byte 7.
        return head[8:10] == head[22:24] == b"\0\0" and head[28:32] == b"\7\0\0\0" and head[10:14] == head[24:28]

    def read(self, path: Path, hints: Hints) -> Contents:
        check_size(path, self.largest_mb)
        if self.xml_root:
            _check_xml(path)
        record, remarks = self._parse(path)
        if not record.leads:
            raise NoEcgError(f"no ECG here: this {self.name} file holds no rhythm strip")
        check_channel_count(len(record.leads))
        strips = [_strip(lead, _exact_rate_hz(record) or lead.sampling_rate) for lead in record.leads]
        samples, rate_hz = on_one_clock(strips)
        patient, start_time = record.patient, record.recording.date
        age_years = age_on(start_time, patient.birth_date)
        return Contents(
            samples=_without_calibration_pulse(samples, rate_hz) if self is PHILIPS else samples,
            sampling_rate_hz=rate_hz,
            names=[strip.name for strip in strips],
            units=[strip.unit for strip in strips],
            age_years=age_from(patient.age) if age_years is None else age_years,
            sex=sex_from(patient.sex),
            patient=f"{patient.first_name} {patient.last_name}".strip(),
            start_time=start_time,
            high_pass_hz=record.recording.acquisition.filters.highpass,
            warnings=remarks,
        )

    def _parse(self, path: Path) -> tuple[Any, tuple[str, ...]]:
        module, _, name = self.parser.partition(".")
        try:
            parser = getattr(importlib.import_module(f"ecgdatakit.parsing.parsers.{module}"), name)()
        except ImportError as error:
            raise MissingExtraError(f"reading {self.name}", "devices") from error
        try:
            with warnings.catch_warnings(record=True, action="always") as caught:
                record = parser.parse(path)
        except Exception as error:  # its parsers let through whatever damaged data makes them meet
            fault = str(error).replace(f" in {path}", "") or type(error).__name__
            raise SaydacError(f"cannot be read as {self.name}: {fault}") from error
        if record.raw_metadata.get("checksum_valid") is False:  # one wrong bit garbles all the samples after it
            raise SaydacError(f"this {self.name} file is damaged: its checksum does not match")
        return record, tuple(str(remark.message) for remark in caught if issubclass(remark.category, UserWarning))


SCP = Cart("SCP-ECG", "scp_ecg.SCPECGParser", 20)
AECG = Cart("HL7 aECG", "hl7_aecg.HL7aECGParser", 200, "annotatedecg")
MUSE = Cart("GE MUSE XML", "ge_muse_xml.GEMuseXMLParser", 20, "restingecg")
PHILIPS = Cart("Philips XML", "sierra_xml.SierraXMLParser", 5, "restingecgdata")


def _xml_root(head: bytes) -> str | None:
    if b"<" not in head[:256] or not (text := decode(head)).lstrip().startswith("<"):
        return None
    root = _ROOT.search(_COMMENTS.sub("", text))
    return root[1].lower() if root else None


def _check_xml(path: Path) -> None:
    """Refuse entities and deep nesting in one pass, before anything builds a tree."""
    depth = 0

    def enter(*_: object) -> None:
        nonlocal depth
        depth += 1
        if depth > DEEPEST_XML:
            raise SaydacError(f"its XML is nested deeper than the limit of {DEEPEST_XML} levels")

    def leave(*_: object) -> None:
        nonlocal depth
        depth -= 1

    def refuse(*_: object) -> None:
        raise SaydacError("its XML declares entities, which are never expanded")

    parser = expat.ParserCreate()
    parser.StartElementHandler, parser.EndElementHandler, parser.EntityDeclHandler = enter, leave, refuse
    try:
        parser.Parse(decode(path.read_bytes()), True)
    except expat.ExpatError as error:
        raise SaydacError(f"its XML is damaged or cut short: {error}") from error


def _exact_rate_hz(record: Any) -> float | None:
    """ecgdatakit rounds rates to whole hertz, which would make times drift."""
    if interval_us := record.raw_metadata.get("rhythm_sample_interval_us"):
        return 1e6 / float(interval_us)
    exact = record.raw_metadata.get("rhythm_time", {}).get("sampling_rate_exact")
    return round(float(exact), 6) if exact else None


def _strip(lead: Any, rate_hz: float) -> Strip:
    with np.errstate(all="ignore"):
        values = (lead.samples * lead.resolution + lead.offset).astype(np.float32)
    start_s = (int(lead.annotations.get("start_sample", 1)) - 1) / (rate_hz or 1)
    return Strip(lead.label, lead.resolution_unit, values, rate_hz, start_s)


def _without_calibration_pulse(samples: NDArray[np.float32], rate_hz: float) -> NDArray[np.float32]:
    """Philips ends every lead with the same 1 mV square pulse, which would pass for a wide beat."""
    differing = np.flatnonzero((samples != samples[0]).any(axis=0))
    end = differing[-1] + 1 if len(differing) else 0
    has_pulse = end and samples.shape[1] - end <= _LONGEST_CALIBRATION_S * rate_hz and samples[0, end:].any()
    return samples[:, :end] if has_pulse else samples
