"""What can go wrong in reading."""


class UnreadableFile(Exception):
    """A whole PDF gives nothing. The message names the cause and the mend."""


class UnreadableText(ValueError):
    """A number, unit or heading has no one sure reading. The message says why."""


class ProfileError(Exception):
    """A profile is faulty. The message names the file, the key and the mend."""
