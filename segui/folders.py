"""Where segui keeps what belongs to the user rather than to a corpus."""

import os
from pathlib import Path

import platformdirs


def user_folder() -> Path:
    """The folder for settings, logs and copies of samples: `SEGUI_HOME`, or the system's own."""
    chosen = os.environ.get("SEGUI_HOME")
    return Path(chosen) if chosen else platformdirs.user_data_path("segui", appauthor=False)
