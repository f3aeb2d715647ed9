"""segui methods"""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import click

from algorithms.methods import NAMES, find_method
from algorithms.methods.options import Option, declared
from algorithms.methods.protocol import Method, Need

_TRANSCRIPT = {
    Need.NO: "Needs no transcript",
    Need.OPTIONAL: "Uses a transcript if there is one",
    Need.REQUIRED: "Needs a transcript",
}


@click.command()
def methods() -> None:
    """List the methods, what each needs, and its options for --set."""
    click.echo("\n\n".join("\n".join(_lines(find_method(name))) for name in NAMES))


def _lines(method: Method[Any]) -> Iterator[str]:
    yield _wrapped(f"{method.name}: {method.summary}", 0)
    model = f"; its model comes from: segui train --method {method.model}" if method.model else "."
    yield _wrapped(_TRANSCRIPT[method.transcript] + model, 2)
    for option in declared(method.options):
        yield _wrapped(f"{_setting(option)}  {option.help}", 2)


def _setting(option: Option) -> str:
    if isinstance(option.default, bool):
        return f"{option.name}={'on' if option.default else 'off'} (on, off)"
    if isinstance(option.default, str):
        return f"{option.name}={option.default} ({', '.join(option.choices)})"
    limits = "{:g} to {:g}".format(*option.limits) if option.limits else ""
    details = f"{limits} {option.unit}".strip()
    return f"{option.name}={option.default:g}" + (f" ({details})" if details else "")


def _wrapped(text: str, indent: int) -> str:
    return click.wrap_text(text, 100, " " * indent, " " * (indent + 4))
