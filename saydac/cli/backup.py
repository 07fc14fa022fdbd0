"""saydac backup"""

from pathlib import Path
from typing import Annotated

import typer

from saydac.cli.output import tell
from saydac.cli.serve import Store, store_folder
from saydac.errors import SaydacError


def register(app: typer.Typer) -> None:
    app.command()(backup)


def backup(target: Annotated[Path, typer.Argument(metavar="DIR", help="A new folder.")], store: Store = None) -> None:
    """Copy the station's store, even while it runs. To restore, start the station with the copy as its --store.

    Example: saydac backup monday --store ward-3
    """
    from saydac.station.backup import back_up

    count, missing = back_up(store_folder(store), target)
    tell(f"recordings copied to {target}: {count}")
    if missing:
        raise SaydacError(f"the store had lost the files of {len(missing)} of them: {', '.join(missing[:20])}")
