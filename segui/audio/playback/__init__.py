"""Playing ranges of a recording."""

from segui.audio.playback.devices import output_devices, sound_problem
from segui.audio.playback.player import Player

__all__ = ["Player", "output_devices", "sound_problem"]
