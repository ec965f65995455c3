"""What reading a PDF gives."""

from dataclasses import dataclass, field
from typing import NamedTuple

from drivecat.extract import limits
from drivecat.extract.pages.ocr import INSTALL

WHY_NO_TEXT = {
    "images": "only images, and no text",
    "outlines": "only outlines and drawings, and no text",
    "unmapped": "text whose glyphs the PDF does not name",
    "no_ocr": "text in a scan or drawn as outlines",
    "too_large": f"an image of more than {limits.MAX_MEGAPIXELS} million pixels",
}
MENDS = {
    "no_ocr": f"To read it, {INSTALL}.",
    "too_large": "Scan it again at 300 dpi.",
}


class Source(NamedTuple):
    """A printed cell. The box is on the page as displayed; `table` indexes the document's `tables`."""

    table: int
    page: int
    x0: float
    top: float
    x1: float
    bottom: float
    printed: str
    note: str | None = None
    origin: str = "text"  # or `image`, if it was read from a picture of the cell


class Fact(NamedTuple):
    """One value of one product, or of all products that agree with its keys: a key that is None fits any.

    `state` is `value`, `dash` (not offered) or `unreadable`. With `of`, the value is a multiple of that quantity.
    Of two facts for the same products, the higher `rank` holds. `source` indexes the document's `sources`.
    """

    kind: str
    series: str | None
    quantity: str
    source: int
    state: str = "value"
    value: float | None = None
    text: str | None = None
    unit: str | None = None
    comparator: str | None = None
    of: str | None = None
    derivation: str | None = None
    rank: int = 0
    model: str | None = None
    stages: int | None = None
    ratio_min: float | None = None
    ratio_max: float | None = None
    grade: str | None = None
    shaft_mm: float | None = None
    is_option: bool | None = None
    teeth: int | None = None
    hub: str | None = None
    size: str | None = None
    element: str | None = None
    length_mm: float | None = None
    bore_mm: float | None = None
    fit: str | None = None
    name: str | None = None
    speed_rpm: float | None = None  # the input speed at which a torque holds
    rounding: float | None = None  # half of the last printed digit, in the unit of `value`

    def offers_product(self) -> bool:
        if self.state == "dash" or not self.series:
            return False
        if self.quantity == "nominal_torque_nm":
            return bool((self.model or self.teeth) and self.ratio_min and self.ratio_min == self.ratio_max)
        return self.quantity in ("rated_torque_nm", "torque_nm") and bool(self.size)


class Step(NamedTuple):
    """One row of a table of factors or keyways. It holds for the document's series of this kind and profile."""

    kind: str
    profile: str | None
    factor: str
    element: str | None
    label: str
    lower_bound: float | None
    upper_bound: float | None
    lower_inclusive: bool
    upper_inclusive: bool
    min_value: float | None
    value: float | None
    source: int


class Point(NamedTuple):
    """One point of a gearbox's load diagram. `curve` is `radial_load` (N over rpm) or `position_factor` (over mm)."""

    series: str
    model: str
    curve: str
    x: float
    y: float
    source: int


class Doubt(NamedTuple):
    """A cell that gave no fact because its keys, or its table of steps, could not be read; or a `diagram`."""

    source: int
    message: str
    subject: str = "cell"


class Series(NamedTuple):
    kind: str
    series: str
    vendor: str
    profile: str | None
    procedure: str | None
    procedure_borrowed: bool
    role: str
    order_code: str | None
    continuous_duty_discouraged: bool
    purpose: str | None = None
    hub_grip: str | None = None
    output_shafts: str | None = None


class TableReport(NamedTuple):
    """`status` is `read`, `ignored` or `not understood`."""

    page: int
    x0: float
    top: float
    x1: float
    bottom: float
    title: str
    status: str
    message: str


@dataclass
class Document:
    """`blank_pages` gives, by page number, why a page has no text: a key of `WHY_NO_TEXT`."""

    pages: int = 0
    edition: str | None = None
    edition_date: str | None = None
    retypeset: bool = False
    vendor: str | None = None
    blank_pages: dict[str, str] = field(default_factory=dict)
    series: list[Series] = field(default_factory=list)
    sources: list[Source] = field(default_factory=list)
    facts: list[Fact] = field(default_factory=list)
    steps: list[Step] = field(default_factory=list)
    points: list[Point] = field(default_factory=list)
    tables: list[TableReport] = field(default_factory=list)
    doubts: list[Doubt] = field(default_factory=list)

    def has_products(self) -> bool:
        return any(fact.offers_product() for fact in self.facts)

    def why_no_products(self) -> str:
        """The cause and the mend."""
        causes = list(self.blank_pages.values())
        if not self.pages:
            return "the PDF has no pages. Download it again."
        if causes and (len(causes) == self.pages or not self.tables):
            which = "its pages have" if len(causes) == self.pages else f"{len(causes)} of its {self.pages} pages have"
            why = max(sorted(causes), key=lambda why: (why in MENDS, causes.count(why)))
            return f"{which} {WHY_NO_TEXT[why]}. {MENDS.get(why, 'Ask the vendor for a PDF with real text.')}"
        unread = sum(table.status == "not understood" for table in self.tables)
        if unread or self.facts:
            found = f"{unread} of its tables were not understood" if unread else "no table gives a rated torque"
            return f"no products: {found}. `drivecat inspect` says what a profile would need."
        found = "none of its tables rates" if self.tables else "it has no table that rates"
        return f"no products: {found} gearboxes, couplings or linear drives. Remove it, or see `drivecat inspect`."
