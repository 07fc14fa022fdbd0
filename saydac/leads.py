"""The twelve standard leads, the ways that people spell them, and the geometry of the limb leads."""

import re

LIMB_LEADS = ("I", "II", "III", "aVR", "aVL", "aVF")
CHEST_LEADS = ("V1", "V2", "V3", "V4", "V5", "V6")
TWELVE_LEADS = LIMB_LEADS + CHEST_LEADS

# Each limb lead as a weighted sum of I and II (Einthoven and Goldberger).
LIMB_WEIGHTS = {
    "I": (1.0, 0.0),
    "II": (0.0, 1.0),
    "III": (-1.0, 1.0),
    "aVR": (-0.5, -0.5),
    "aVL": (1.0, -0.5),
    "aVF": (-0.5, 1.0),
}

_SPELLINGS = (
    {lead.upper(): lead for lead in TWELVE_LEADS}
    | {prefix + lead: lead for prefix in ("ML", "D", "L") for lead in ("I", "II", "III")}
    | {f"{prefix}{number}": "I" * number for prefix in ("D", "L") for number in (1, 2, 3)}
    | {f"C{number}": f"V{number}" for number in range(1, 7)}
)
_DECORATION = re.compile(r"\(.*?\)|\[.*?\]|MDC|ECG|EKG|LEAD|DERIVACI[OÓ]N|ABLEITUNG|[\s_.:'\"]")


def standard_lead(name: str) -> str | None:
    """The standard lead that `name` spells, such as II for `MLII` or `Lead ii`; None for any other name."""
    return _SPELLINGS.get(_DECORATION.sub("", name.upper()))
