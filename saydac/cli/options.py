"""Options that several commands share."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer


class ReportFormat(StrEnum):
    text = "text"
    json = "json"
    html = "html"
    pdf = "pdf"
    csv = "csv"
    wfdb = "wfdb"
    fhir = "fhir"


class PaperSize(StrEnum):
    a4 = "a4"
    letter = "letter"


class SummaryChoice(StrEnum):
    text = "text"
    json = "json"
    html = "html"


class ListChoice(StrEnum):
    text = "text"
    json = "json"


class SexChoice(StrEnum):
    female = "female"
    male = "male"


Format = Annotated[ReportFormat, typer.Option("--format", help="The form of the report.")]
SummaryFormat = Annotated[SummaryChoice, typer.Option("--format", help="The form of the result.")]
ListFormat = Annotated[ListChoice, typer.Option("--format", help="The form of the result.")]
Output = Annotated[str | None, typer.Option("--output", metavar="PATH", help="Write here, not to standard output.")]
Paper = Annotated[PaperSize, typer.Option("--paper", help="The paper of a PDF.")]
Jobs = Annotated[int, typer.Option("--jobs", min=1, max=1024, metavar="N", help="Processes to work with.")]
Scheduler = Annotated[
    str | None, typer.Option("--scheduler", metavar="ADDRESS", help="Work on the Dask cluster at this address.")
]
Criteria = Annotated[str, typer.Option("--criteria", metavar="clinical|minnesota", help="The set of criteria.")]
Knowledge = Annotated[
    Path | None, typer.Option("--knowledge", metavar="DIR", help="Your own rule files: a whole copy, or an overlay.")
]
Lang = Annotated[str, typer.Option("--lang", metavar="en|es", help="The language of the report.")]
Age = Annotated[float | None, typer.Option("--age", min=0, max=130, metavar="YEARS", help="The patient's age.")]
Sex = Annotated[SexChoice | None, typer.Option("--sex", help="The patient's sex.")]
SamplingRate = Annotated[
    float | None, typer.Option("--sampling-rate", metavar="HZ", help="The sampling rate, if the file lacks it.")
]
Units = Annotated[str | None, typer.Option("--units", metavar="mV|uV", help="The units, if the file lacks them.")]
Leads = Annotated[
    str | None, typer.Option("--leads", metavar="I,II,...", help="The leads' names, if the file lacks them.")
]
