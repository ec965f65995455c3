"""Documents written as facts, for tests of what follows the reading of a PDF."""

from drivecat.extract.facts.records import Document, Fact, Series, Source
from drivecat.extract.packing import pack, unpack
from drivecat.transform.pipeline import Input, transform

INCH = {
    "rated_torque_nm": ("lb-in", 0.112985),
}
INCH |= dict.fromkeys(["length_mm", "max_bore_mm", "outer_diameter_mm", "dimension"], ("in", 25.4))


def figures(kind, keys, inch=False, **printed):
    """A fact for each figure as printed, or for a tuple of it and further fields. `?` is a cell that is unreadable."""
    for quantity, given in printed.items():
        text, more = given if isinstance(given, tuple) else (given, {})
        fact = Fact(kind, None, quantity, 0, **keys | more)
        if text == "?":
            yield text, fact._replace(state="unreadable", text="“?” is no number")
        elif not text[0].isdigit():
            yield text, fact._replace(text=text)
        else:
            unit, factor = INCH[quantity] if inch else (None, 1)
            rounding = factor * 0.5 / 10 ** len(text.partition(".")[2])
            derivation = unit and f"converted from {unit}"
            yield text, fact._replace(value=factor * float(text), rounding=rounding, derivation=derivation)


def coupling(size, torque=None, **more):
    return list(figures("coupling", {"size": str(size)}, **({"rated_torque_nm": torque} if torque else {}), **more))


def gearbox(model, ratio, torque, **more):
    keys = {"model": model, "stages": 1, "ratio_min": ratio, "ratio_max": ratio}
    return list(figures("gearbox", keys, nominal_torque_nm=torque, **more))


def document(*products, series="QX", vendor="Acme", date=None, profile=None, origin="text", order_code=None):
    found = Document(1, date, date)
    for number, (text, fact) in enumerate(fact for product in products for fact in product):
        found.sources.append(Source(0, 1, 0, 10 * number, 40, 10 * number + 10, text, origin=origin))
        found.facts.append(fact._replace(series=series, source=number))
    found.series.append(
        Series(found.facts[0].kind, series, vendor, profile, None, False, "standard", order_code, False)
    )
    return found


def merged(*documents, errata=()):
    """The catalog's frames. The files are 0.pdf, 1.pdf and so on."""
    packed = [unpack(pack(each)) for each in documents]
    inputs = [
        Input(f"{n}.pdf", "", "", "failed" if each.problem else "read", each.problem, each)
        for n, each in enumerate(packed)
    ]
    return transform(inputs, errata).frames


def rules(frames):
    return set(frames["findings"]["rule"]) - {"read_without_profile"}


def column(frames, view, name, key="part"):
    return dict(frames[view].select(key, name).rows())
