"""The lanes that share the time axis: what each draws, and what the mouse does in it."""
