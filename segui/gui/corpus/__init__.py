"""The parts of the window that work on a whole folder of recordings."""
