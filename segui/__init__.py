"""Cut speech into phones and words.

The names in `__all__` are the public API; the modules of this package are internal.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

__version__ = "1.0.0"

__all__ = [
    "Annotation",
    "IntervalTier",
    "PointTier",
    "SeguiError",
    "evaluate",
    "formants",
    "methods",
    "read_labels",
    "segment",
    "train",
    "write_labels",
]

if TYPE_CHECKING:
    from algorithms.errors import SeguiError
    from segui.annotation.tiers import Annotation, IntervalTier, PointTier
    from segui.api import evaluate, formants, methods, read_labels, segment, train, write_labels
else:

    def __getattr__(name: str) -> Any:
        """Import on first use, so that the command line and the window start quickly."""
        if name not in __all__:
            raise AttributeError(f"module 'segui' has no attribute {name!r}")
        return getattr(import_module("segui.api"), name)

    def __dir__() -> list[str]:
        return __all__
