"""Loops compiled by numba, which is imported only when one is first called."""

from __future__ import annotations

import functools
import threading
from collections.abc import Callable
from typing import Any, TypeVar, cast

F = TypeVar("F", bound=Callable[..., Any])

_lock = threading.RLock()
# `_load_directly` reaches into numba, so it is used only with releases that it was tried on.
_NEWEST_TRIED = (0, 68)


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
                cached = numba.njit(cache=True, nogil=True, error_model="numpy")(self._function)
            except RuntimeError:  # nowhere to keep the cache
                return numba.njit(nogil=True, error_model="numpy")(self._function)
            if numba.version_info.short <= _NEWEST_TRIED and not numba.config.DISABLE_JIT:
                cached._cache.load_overload = functools.partial(_load_directly, cached._cache)
            return cached

    def __call__(self, *args: Any) -> Any:
        return self.dispatcher(*args)


def _load_directly(cache: Any, signature: Any, context: Any) -> Any:
    """Compiled code from the cache, or None, after which numba compiles as usual.

    numba's own loader first imports all that it could compile, SciPy's linear algebra included,
    which takes as long as aligning two minutes of speech. Plain loops need only its allocator.
    """
    from numba.core.runtime import rtsys

    rtsys.initialize(context)
    with cache._guard_against_spurious_io_errors():
        return cache._load_overload(signature, context)


def kernel(function: F) -> F:
    """Compile `function` at its first call; it runs without the GIL. Pass arguments by position."""
    return cast(F, _Kernel(function))
