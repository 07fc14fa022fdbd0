"""Text files that are read whole and are no ECG: tables of labels and lists of intervals."""

import unicodedata
from pathlib import Path

from saydac.errors import SaydacError
from saydac.formats.text import read_text

LARGEST_MB = 50


def read_small_text(path: Path) -> str:
    try:
        text = read_text(path, LARGEST_MB)
    except OSError as error:
        raise SaydacError(f"{path}: cannot be read: {error.strerror}") from error
    except SaydacError as error:
        raise SaydacError(f"{path}: {error}") from error
    if "\0" in text:
        raise SaydacError(f"{path}: is not text; save it as CSV")
    return unicodedata.normalize("NFC", text.rstrip("\x1a"))
