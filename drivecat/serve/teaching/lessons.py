"""What a person can say about a datasheet on the page. A later lesson overrules an earlier one on the same thing."""

from typing import Annotated, Literal

from pydantic import BaseModel, ConfigDict, Field, NonNegativeInt


class _Said(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid", str_strip_whitespace=True, str_max_length=2000)


class Setting(_Said):
    """Something that holds for the whole product family. An empty value takes it back."""

    about: Literal["family"]
    name: Literal["profile", "vendor", "series", "kind", "recognize", "decimal", "procedure"]
    value: str


class HeadingLesson(_Said):
    """`meaning` is a quantity, a key such as `size`, `ignore`, or empty to leave it to the reader.

    It may hold only `under` other headings, or in a `table` that prints a text. `keys` say which products it is for.
    """

    about: Literal["heading"]
    heading: str
    under: str = ""
    table: str = ""
    meaning: str = ""
    unit: str = ""
    keys: dict[str, str] = {}


class TableLesson(_Said):
    """`layout` is the name of one, `ignore`, or empty to leave it to the reader."""

    about: Literal["table"]
    table: str
    layout: str = ""
    series: str = ""
    keys: dict[str, str] = {}


Lesson = Annotated[Setting | HeadingLesson | TableLesson, Field(discriminator="about")]


class Session(_Said):
    """What the page sends with each request.

    In hand are the table with the index `table`, and the cell with the corner `cell`.
    """

    lessons: list[Lesson] = []
    table: NonNegativeInt | None = None
    cell: tuple[float, float] | None = None

    def last_on(self, heading: str, under: str, table: str) -> HeadingLesson | None:
        """The last lesson, if it is on this heading here. Its scope may be all that has been chosen so far."""
        last = self.lessons[-1] if self.lessons else None
        if isinstance(last, HeadingLesson) and last.heading == heading:
            return last if last.under in ("", under) and last.table in ("", table) else None
        return None

    def settings(self) -> dict[str, str]:
        return {lesson.name: lesson.value for lesson in self.lessons if isinstance(lesson, Setting)}
