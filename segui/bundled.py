"""Where the models, samples, icons and translations that ship with segui are."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent

#: Inside the package once installed; beside it in a checkout.
RESOURCES = (_PACKAGE if (_PACKAGE / "resources").is_dir() else _PACKAGE.parent) / "resources"
