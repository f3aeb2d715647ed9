"""The two ways in which work stops early."""


class SeguiError(Exception):
    """Input that cannot be used. The message names the cause and the way out."""


class Cancelled(Exception):
    """The user asked for the work to stop."""
