"""The entry point: gathers the commands, and turns every failure into a message and an exit status."""

import importlib
import io
import os
import pkgutil
import sys
from typing import Annotated

import typer

import saydac.cli
from saydac.errors import SaydacError, UsageError

# Each worker is a process of its own; threads of the numeric libraries would only compete with the other workers.
_THREAD_SETTINGS = ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS")


def _show_version(asked: bool) -> None:
    if asked:
        from importlib.metadata import version

        typer.echo(f"saydac {version('saydac')}")
        raise typer.Exit


def _root(
    version: Annotated[
        bool, typer.Option("--version", callback=_show_version, is_eager=True, help="Show the version and exit.")
    ] = False,
) -> None:
    """Read electrocardiograms, and show the rule and the measurements behind each diagnosis.

    Example: saydac demo
    """


def build_app() -> typer.Typer:
    """A module of this package becomes a command by having `register(app)`.

    Such modules import the heavy libraries inside their functions, so that `--help` is quick.
    """
    app = typer.Typer(
        name="saydac", callback=_root, no_args_is_help=True, rich_markup_mode=None, pretty_exceptions_enable=False
    )
    for found in pkgutil.iter_modules(saydac.cli.__path__):
        module = importlib.import_module(f"saydac.cli.{found.name}")
        if hasattr(module, "register"):
            module.register(app)
    return app


def main() -> None:
    for setting in _THREAD_SETTINGS:
        os.environ.setdefault(setting, "1")
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    try:
        build_app()()
    except (SaydacError, OSError) as error:
        typer.echo(f"saydac: {error}", err=True)
        sys.exit(2 if isinstance(error, UsageError) else 1)
