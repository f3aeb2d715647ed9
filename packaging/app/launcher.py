"""The standalone app's entry point: makes up for what freezing changes, then runs `segui`."""

from __future__ import annotations

import ctypes.util
import os
import sys
from pathlib import Path

import platformdirs

from segui.cli import main


def _offer_bundled_portaudio() -> None:
    """sounddevice asks the system where PortAudio is, and the system knows nothing of our copy."""
    bundled, ask_system = Path(__file__).with_name("libportaudio.so.2"), ctypes.util.find_library

    def find_library(name: str) -> str | None:
        return str(bundled) if name == "portaudio" and bundled.exists() else ask_system(name)

    ctypes.util.find_library = find_library


if __name__ == "__main__":
    # numba would write beside the code, which may be read-only and on macOS is signed.
    cache = platformdirs.user_cache_path("segui", appauthor=False) / "compiled"
    os.environ.setdefault("NUMBA_CACHE_DIR", str(cache))
    # A Windows program with no console has no streams to print to.
    for stream in ("stdout", "stderr"):
        if getattr(sys, stream) is None:
            setattr(sys, stream, Path(os.devnull).open("w", encoding="utf-8"))  # noqa: SIM115
    _offer_bundled_portaudio()
    main()
