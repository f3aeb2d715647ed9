"""Immutable tiers of labels, and edits as pure functions. Internal: import from `segui`."""
