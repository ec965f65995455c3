"""What would change the answer: a torque limit that allows a smaller gearbox, and the figures behind each `unknown`."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence

from drivecat.common.wording import count, some
from drivecat.sizing import explain
from drivecat.sizing.query import Record
from drivecat.sizing.result import Candidate
from drivecat.sizing.sized import Sized

_MUCH_SMALLER = 0.7  # of the mass, or where one is not printed, of the nominal torque
_SERIES_NAMED = 4


def _compared(small: Record, large: Record) -> str | None:
    """How the two differ in size, if the first is much smaller."""
    name, unit = ("mass_kg", "kg") if small["mass_kg"] and large["mass_kg"] else ("nominal_torque_nm", "Nm rated")
    if small[name] and large[name] and small[name] <= _MUCH_SMALLER * large[name]:
        return f"{small[name]:g} {unit} against {large[name]:g}"
    return None


def _torque_limit(sized: Sized, candidate: Candidate) -> Iterator[str]:
    gearbox, best = sized.groups(candidate)["gearbox"], sized.selection.best
    facts = []
    if best:
        if not (compared := _compared(gearbox, sized.groups(best)["gearbox"])):
            return
        facts.append(compared)
    if gearbox["inertia_ratio"]:
        facts.append(f"inertia ratio {gearbox['inertia_ratio']:.3g}")
    brackets = f" ({', '.join(facts)})" if facts else ""
    name = f"{'smaller ' if best else ''}gearbox {gearbox['part']}"
    passes = "passes its own checks" if sized.selection.kind == "drivetrain" else "passes"
    yield (
        f"With the drive's torque limited, the {name} {passes}{brackets}. "
        f"Set motor.torque_limit_nm = {gearbox['torque_limit_nm']:g} here and in the drive; "
        f"the cycle needs {gearbox['needed_peak_nm']:.3g} Nm."
    )


def _unknowns(sized: Sized, examples: Mapping[int, int], candidates: Sequence[Candidate]) -> Iterator[str]:
    numbers, series = Counter[str](), defaultdict[str, set[str]](set)
    for candidate in candidates:
        groups, found = sized.groups(candidate), dict[str, str | None]()
        for account in explain.accounts(sized, candidate, "unknown"):
            found |= {gap.remedy: groups.get(gap.group, {}).get("series") for gap in account.gaps}
        for remedy, name in found.items():
            numbers[remedy] += examples[candidate.rank]
            series[remedy] |= {name} if name else set()
    for remedy, number in numbers.most_common():
        names = f" ({some(sorted(series[remedy]), _SERIES_NAMED)})" if series[remedy] else ""
        yield f"Unknown for {count(number, 'candidate')}{names}: {remedy}"


def hints(sized: Sized, candidates: Sequence[Candidate], examples: Mapping[int, int]) -> Iterator[str]:
    """`examples` has the ranks of the candidates that stand for all with the same obstacle, and their number."""
    standing = [candidate for candidate in candidates if candidate.rank in examples]
    for candidate in standing:
        if candidate.verdict == "fail":  # it fails only for want of a limit
            yield from _torque_limit(sized, candidate)
    yield from _unknowns(sized, examples, [candidate for candidate in standing if candidate.verdict == "unknown"])
