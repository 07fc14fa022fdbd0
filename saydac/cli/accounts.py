"""saydac accounts"""

import sqlite3
import sys
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from saydac.cli.output import emit, tell
from saydac.cli.serve import Store, require_extra, store_folder
from saydac.errors import SaydacError

if TYPE_CHECKING:
    from saydac.station.accounts import Accounts

Name = Annotated[str, typer.Argument(metavar="NAME", help="The account. Reviews are signed with this name.")]


def register(app: typer.Typer) -> None:
    group = typer.Typer(
        no_args_is_help=True,
        rich_markup_mode=None,
        help="Say who may use the station. A running station obeys at once.\n\nExample: saydac accounts add ana",
    )
    for command in (add, password, remove, token, revoke):
        group.command()(command)
    group.command("list")(list_accounts)
    app.add_typer(group, name="accounts")


@contextmanager
def _accounts(store: Path | None, *, create: bool = False) -> Iterator["Accounts"]:
    require_extra("argon2")
    from saydac.station.accounts import Accounts
    from saydac.station.database import Database

    with closing(Database(store_folder(store), create=create)) as database:
        try:
            yield Accounts(database)
        except sqlite3.Error as error:
            raise SaydacError(f"{database.path}: {error}") from error


def _new_password() -> str:
    """Never an argument, which other users and the shell's history would see."""
    if sys.stdin.isatty():
        return str(typer.prompt("Password", hide_input=True, confirmation_prompt=True, err=True))
    return sys.stdin.readline().rstrip("\r\n")


def add(name: Name, store: Store = None) -> None:
    """Make an account. From the first one on, the station asks everybody to log in.

    The password is asked for, or read from a pipe. Example: saydac accounts add ana
    """
    with _accounts(store, create=True) as accounts:
        accounts.add(name, _new_password())
    tell(f"added {name}")


def password(name: Name, store: Store = None) -> None:
    """Change a password, and end that account's logins.

    Example: saydac accounts password ana
    """
    with _accounts(store) as accounts:
        accounts.set_password(accounts.existing(name), _new_password())
    tell(f"changed the password of {name}")


def remove(name: Name, store: Store = None) -> None:
    """Remove an account with its logins and tokens. Its reviews stay.

    Example: saydac accounts remove ana
    """
    with _accounts(store) as accounts:
        accounts.remove(name)
        tell(f"removed {name}" + ("" if accounts.names() else "; with no account left, the next start asks no login"))


def token(name: Name, store: Store = None) -> None:
    """Print a new API token for an account. It is shown only this once.

    Example: saydac accounts token ana
    """
    with _accounts(store) as accounts:
        emit(f"{accounts.new_token(name)}\n")


def revoke(name: Name, store: Store = None) -> None:
    """End all of an account's tokens and logins.

    Example: saydac accounts revoke ana
    """
    with _accounts(store) as accounts:
        tell(f"tokens and logins ended: {accounts.revoke_all(name)}")


def list_accounts(store: Store = None) -> None:
    """List the accounts.

    Example: saydac accounts list
    """
    with _accounts(store) as accounts:
        emit("".join(f"{name}\n" for name in accounts.names()))
