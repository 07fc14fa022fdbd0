"""The one way in which templates are set up, so that every page escapes what it is given."""

import jinja2


def templates_of(package: str) -> jinja2.Environment:
    """For the `templates` folder of a package. A value that a template names and is not given is an error."""
    return jinja2.Environment(
        loader=jinja2.PackageLoader(package),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
