"""Counts, lists and suggestions in words."""

from collections.abc import Iterable, Sequence


def count(number: int, noun: str) -> str:
    return f"{number} {noun}{'' if number == 1 or noun == 'series' else 's'}"


def some(names: Sequence[str], most: int | None) -> str:
    """The first `most` names, and how many follow. None lists all."""
    if most is None or len(names) <= most + 1:
        return ", ".join(names)
    return f"{', '.join(names[:most])} and {len(names) - most} more"


def close_matches(word: str, choices: Iterable[str], most: int) -> list[str]:
    """The choices that `word` may be a slip for, the likeliest first. Case does not count."""
    from difflib import get_close_matches  # only a mistake pays for the import

    by_folded = {choice.casefold(): choice for choice in choices}
    return [by_folded[found] for found in get_close_matches(word.casefold(), by_folded, n=most, cutoff=0.55)]


def nearest(word: str, choices: Iterable[str]) -> str | None:
    return next(iter(close_matches(word, choices, 1)), None)


def did_you_mean(word: str, choices: Iterable[str], quote: str = "") -> str:
    """A sentence with a space before it, to append to a message; empty if no choice is near."""
    near = nearest(word, choices)
    return f" Did you mean {quote}{near}{quote}?" if near else ""
