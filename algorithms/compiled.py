"""Loops compiled by numba, which is imported only when one is first called."""

from __future__ import annotations

import functools
import threading
from collections.abc import Callable
from typing import Any, TypeVar, cast

F = TypeVar("F", bound=Callable[..., Any])

_lock = threading.RLock()


class _Kernel:
    def __init__(self, function: Callable[..., Any]) -> None:
        functools.update_wrapper(self, function)
        self._function = function

    @functools.cached_property
    def dispatcher(self) -> Any:
        import numba

        with _lock:
            # Compiled code can call only compiled code, which numba finds among the globals.
            names = self._function.__globals__
            for name in self._function.__code__.co_names:
                if isinstance(callee := names.get(name), _Kernel):
                    names[name] = callee.dispatcher
            try:
                return numba.njit(cache=True, nogil=True, error_model="numpy")(self._function)
            except RuntimeError:  # nowhere to keep the cache
                return numba.njit(nogil=True, error_model="numpy")(self._function)

    def __call__(self, *args: Any) -> Any:
        return self.dispatcher(*args)


def kernel(function: F) -> F:
    """Compile `function` at its first call; it runs without the GIL. Pass arguments by position."""
    return cast(F, _Kernel(function))
