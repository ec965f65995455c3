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


def _likeness(grammar: Grammar, heading: Heading, quantity: Quantity) -> tuple[bool, int, bool]:
    measures = {unit.measures for unit in heading.units.units} or {"length"}  # bare symbols are mostly dimensions
    labels = (*grammar.labels[quantity], *quantity.weak)
    shared = max(
        (2 * len(label & heading.words.all) - len(label) for label in labels if label & heading.words.all), default=-9
    )
    is_named = quantity in heading.named or not {*quantity.hints}.isdisjoint(heading.words.symbols)
    return is_named or quantity.measures in measures or shared > 0, shared + 9 * is_named, quantity.shape == "size"


def likeliest(grammar: Grammar, text: str) -> list[Quantity]:
    """All quantities that a profile can give a heading, the likeliest first."""
    heading = grammar.parse(text)
    choices = [q for q in grammar.quantities if q.name in q.columns or len(q.columns) > 1]
    return sorted(choices, key=lambda quantity: _likeness(grammar, heading, quantity), reverse=True)
