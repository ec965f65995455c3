"""The one error that users see."""


class DrivecatError(Exception):
    """Bad usage or input. The message names the cause and the mend; the command exits with status 2."""
