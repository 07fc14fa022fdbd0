"""Runs the command line in the test's own process, which spares loading the knowledge again for every call."""

import contextlib
import io
import json
import os
import sys
from typing import NamedTuple
from unittest import mock

import pytest

from saydac.cli.main import main


class Run(NamedTuple):
    status: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)


def saydac(*arguments):
    out, err = io.StringIO(), io.StringIO()
    with (
        mock.patch.object(sys, "argv", ["saydac", *map(str, arguments)]),
        mock.patch.dict(os.environ, SAYDAC_DEBUG="1"),
        contextlib.redirect_stdout(out),
        contextlib.redirect_stderr(err),
        pytest.raises(SystemExit) as stopped,
    ):
        main()
    return Run(stopped.value.code or 0, out.getvalue(), err.getvalue())
