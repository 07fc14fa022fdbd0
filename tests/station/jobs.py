"""Jobs for worker processes, which must be able to import them."""

import os
import time

from saydac.errors import UsageError


def process_id(_, progress):
    progress(0.5)
    return os.getpid()


def refuse(*_):
    raise UsageError("as asked")


def hang(*_):
    time.sleep(120)


def die(*_):
    os._exit(1)
