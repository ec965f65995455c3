"""What a heading that was not understood may mean, for a person to choose from."""

from drivecat.extract.language.headings import Grammar, Heading
from drivecat.extract.language.quantities import Quantity

UNITS = {
    "torque": ["Nm", "kNm", "Ncm", "mNm", "lb-in", "lb-ft", "oz-in", "kgf m", "hp/100rpm", "kW/100rpm", "kW/1000rpm"],
    "inertia": ["kgm^2", "10^-3 kgm^2", "10^-6 kgm^2", "kgcm^2", "gcm^2", "lb-in^2", "lb-ft^2", "oz-in^2", "lb-in-s^2"],
    "stiffness": ["Nm/rad", "10^3 Nm/rad", "10^6 Nm/rad", "Nm/arcmin", "Nm/deg", "lb-in/rad", "lb-in/deg"],
    "length": ["mm", "in"],
    "angle": ["deg", "arcmin", "arcsec"],
    "speed": ["rpm", "10^3 rpm"],
    "force": ["N", "kN", "lbf", "kgf"],
    "mass": ["kg", "g", "lb", "oz"],
    "temperature": ["°C", "°F"],
    "time": ["h"],
    "noise": ["dB"],
    "velocity": ["m/s", "m/min"],
}


def _likeness(grammar: Grammar, heading: Heading, quantity: Quantity) -> tuple[bool, bool, tuple[int, int], bool]:
    """Its unit counts most, then its symbol, then its words. With none of these, it is a dimension."""
    measures = {unit.measures for unit in heading.units.units}
    words, labels = heading.words.all | measures, (*grammar.labels[quantity], *quantity.weak)
    is_named = quantity in heading.named or not {*quantity.hints}.isdisjoint(heading.words.symbols)
    is_labelled = is_named or any(label <= words for label in labels)
    fits_unit = quantity.measures in measures if measures else is_labelled or quantity.measures in words
    shared = len(grammar.concepts[quantity] & heading.words.all)
    is_evidence = shared > (0 if fits_unit else 1)  # a "max" alone fits anything
    in_name = len(words.intersection(quantity.name.split("_")))
    return fits_unit, is_named, (shared, in_name) if is_evidence else (0, 0), quantity.shape == "size"


def likeliest(grammar: Grammar, text: str) -> list[Quantity]:
    """All quantities that a profile can give a heading, the likeliest first."""
    heading = grammar.parse(text)
    choices = [q for q in grammar.quantities if q.name in q.columns or len(q.columns) > 1]
    return sorted(choices, key=lambda quantity: _likeness(grammar, heading, quantity), reverse=True)
