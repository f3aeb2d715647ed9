"""Method options: fields of a frozen dataclass that carry their unit, range and help."""

from __future__ import annotations

import dataclasses
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, TypeVar

from algorithms.errors import SeguiError

Value = bool | int | float | str
V = TypeVar("V", bool, int, float, str)
Options = TypeVar("Options")

_SWITCH = {"on": True, "true": True, "yes": True, "1": True}
_SWITCH |= {"off": False, "false": False, "no": False, "0": False}


@dataclass(frozen=True)
class Option:
    """One declared option. A `live` one can be changed on a finished result, as by a slider."""

    name: str
    default: Value
    help: str
    unit: str = ""
    limits: tuple[float, float] | None = None
    choices: tuple[str, ...] = ()
    live: bool = False

    def parse(self, given: object) -> Value:
        """`given`, as text or a value, checked and converted to this option's type."""
        text = str(given).strip().lower()
        if isinstance(self.default, bool):
            if text not in _SWITCH:
                raise SeguiError(f"{self.name} is on or off, not {given!r}.")
            return _SWITCH[text]
        if isinstance(self.default, str):
            if text not in self.choices:
                raise SeguiError(f"{self.name} is one of {', '.join(self.choices)}, not {given!r}.")
            return text
        low, high = self.limits or (-float("inf"), float("inf"))
        try:
            number = type(self.default)(text.replace(",", "."))
            if low <= number <= high:
                return number
        except ValueError:
            pass
        kind = "a whole number" if isinstance(self.default, int) else "a number"
        span = f"{low:g} to {high:g} {self.unit}".strip()
        raise SeguiError(f"{self.name} is {kind} from {span}, not {given!r}.")


def option(
    default: V,
    help: str,
    *,
    unit: str = "",
    limits: tuple[float, float] | None = None,
    choices: tuple[str, ...] = (),
    live: bool = False,
) -> V:
    """Declare a field of an options dataclass."""
    details = {"help": help, "unit": unit, "limits": limits, "choices": choices, "live": live}
    return dataclasses.field(default=default, metadata=details)


def declared(options: type[Any]) -> tuple[Option, ...]:
    """The options of a dataclass, in order."""
    fields: tuple[Any, ...] = dataclasses.fields(options)
    return tuple(Option(field.name, field.default, **field.metadata) for field in fields)


def configure(options: type[Options], given: Mapping[str, object]) -> Options:
    """An instance of `options` with the `given` values checked and the rest at their defaults."""
    known = {each.name: each for each in declared(options)}
    values = {}
    for key, value in given.items():
        name = key.strip().lower().replace("-", "_")
        if name not in known:
            raise SeguiError(f"There is no option {key!r}. Options: {', '.join(known) or 'none'}.")
        values[name] = known[name].parse(value)
    return options(**values)
