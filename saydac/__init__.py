"""SAYDAC reads an electrocardiogram and gives each diagnosis with the rule and the measurements behind it.

    interpretation = saydac.interpret(saydac.read("ecg.hea"))

The four names below are the public API. The modules of the package are private.
"""

import importlib
import sys
from types import ModuleType
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from saydac.formats import read
    from saydac.interpret import interpret
    from saydac.interpretation import Interpretation
    from saydac.recording import Recording

__all__ = ["Interpretation", "Recording", "interpret", "read"]

_HOMES = {"read": "formats", "interpret": "interpret", "Interpretation": "interpretation", "Recording": "recording"}


class _Package(ModuleType):
    """Imports each name on first use, so that `saydac --help` does not wait for SciPy."""

    def __getattr__(self, name: str) -> Any:
        if name not in _HOMES:
            raise AttributeError(f"module 'saydac' has no attribute '{name}'")
        return getattr(importlib.import_module(f"saydac.{_HOMES[name]}"), name)

    def __setattr__(self, name: str, value: Any) -> None:
        # Importing the module `saydac.interpret` would otherwise hide the function of that name.
        if not (name in _HOMES and isinstance(value, ModuleType)):
            super().__setattr__(name, value)

    def __dir__(self) -> list[str]:
        return __all__


sys.modules[__name__].__class__ = _Package
