"""`saydac analyze` for one input or many: where each report goes, and the work of making it."""

import atexit
import os
import tempfile
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from functools import cache
from pathlib import Path

from saydac.engine.compiling import compile_knowledge
from saydac.engine.loading import load_knowledge, rule_files
from saydac.engine.program import Program
from saydac.engine.wording import Wording
from saydac.errors import UsageError
from saydac.formats import files_of, read
from saydac.interpret import interpret
from saydac.interpretation import Interpretation
from saydac.recording import Recording, Sex
from saydac.report import render


@dataclass(frozen=True)
class Analysis:
    """How to read, interpret and report an input. Calling it does so; it can be sent to another process."""

    format: str = "text"
    criteria: str = "clinical"
    knowledge: Path | None = None
    lang: str = "en"
    waves: bool = False
    paper: str = "a4"
    age_years: float | None = None
    sex: Sex | None = None
    sampling_rate_hz: float | None = None
    units: str | None = None
    leads: tuple[str, ...] | None = None
    named_by_path: bool = False  # for a table in which files that share a name must be told apart
    packed_rules: tuple[bytes, ...] = field(default=(), repr=False)  # the files of `knowledge`, for other machines

    def packed(self) -> "Analysis":
        """The same analysis, carrying its own rule files, so that every worker of a cluster has the same knowledge."""
        files = rule_files(self.knowledge) if self.knowledge else ()
        return replace(self, packed_rules=tuple(file.read_bytes() for file in files))

    @property
    def rules(self) -> Path | None:
        """Where this process finds the knowledge."""
        return Path(_unpack(self.packed_rules).name) if self.packed_rules else self.knowledge

    @property
    def program(self) -> Program:
        return compile_knowledge(load_knowledge(self.rules), self.criteria)

    @property
    def setup(self) -> tuple[str, str]:
        """What a result depends on besides its input."""
        return repr(replace(self, knowledge=None)), self.program.knowledge.digest

    def check(self) -> None:
        """Refuse broken knowledge and unknown choices before any signal is read."""
        Wording(self.program.knowledge, self.lang)

    def read(self, path: Path) -> Recording:
        recording = read(
            path,
            sampling_rate_hz=self.sampling_rate_hz,
            units=self.units,
            leads=self.leads,
            age_years=self.age_years,
            sex=self.sex,
        )
        return replace(recording, name=path.as_posix()) if self.named_by_path else recording

    def interpret(self, path: Path, progress: Callable[[float], None] | None = None) -> Interpretation:
        return interpret(
            self.read(path),
            criteria=self.criteria,
            knowledge=self.rules,
            lang=self.lang,
            waves=self.waves,
            progress=progress,
        )

    def __call__(self, path: Path, progress: Callable[[float], None] | None = None) -> str | bytes:
        return render(self.interpret(path, progress), self.format, paper=self.paper)


@cache
def _unpack(rules: tuple[bytes, ...]) -> "tempfile.TemporaryDirectory[str]":
    """The cache keeps the folder alive until the process ends."""
    folder = tempfile.TemporaryDirectory(prefix="saydac-")
    atexit.register(folder.cleanup)
    for number, content in enumerate(rules):
        Path(folder.name, f"{number}.yaml").write_bytes(content)
    return folder


def destinations(inputs: Sequence[Path], output: str, format: str, *, several: bool) -> dict[Path, Path]:
    """The file for each input's report. None is another's, and none is a file of an input."""
    folder = Path(output)
    is_folder = several or folder.is_dir() or output.endswith(("/", os.sep))
    if is_folder and folder.exists() and not folder.is_dir():
        raise UsageError(f"{folder}: is a file, and several reports need a folder")
    own_files = {_identity(file) for path in inputs for file in (path, *files_of(path))}
    if not is_folder:
        if _identity(folder) in own_files:
            raise UsageError(f"{folder}: is an input, and is not written over; choose another --output")
        return dict.fromkeys(inputs, folder)
    chosen = {}
    taken = set(own_files)
    for path in inputs:
        stem = path.stem if path.is_file() else path.name
        target, number = folder / f"{stem}.{format}", 1
        while _identity(target) in taken:
            number += 1
            target = folder / f"{stem}-{number}.{format}"
        taken.add(_identity(target))
        chosen[path] = target
    return chosen


def _identity(path: Path) -> str:
    return os.path.realpath(path).casefold()  # Windows and macOS ignore case
