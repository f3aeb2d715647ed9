"""The registry of segmentation methods."""

from importlib import import_module
from typing import Any

from algorithms.errors import SeguiError
from algorithms.methods.protocol import Method

#: Each method's name, and the module that declares it as `METHOD`.
_MODULES = {
    "align": "align",
    "detect": "detect",
    "stm": "stm",
    "viterbi": "viterbi",
    "portrait": "portrait",
    "dyad": "dyad",
    "formant-hmm": "formant_hmm",
}

NAMES = tuple(_MODULES)


def find_method(name: str) -> Method[Any]:
    if name not in _MODULES:
        raise SeguiError(f"There is no method {name!r}. Methods: {', '.join(NAMES)}.")
    method: Method[Any] = import_module(f"{__name__}.{_MODULES[name]}").METHOD
    return method
