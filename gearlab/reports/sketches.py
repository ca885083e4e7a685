"""A figure's drawing, in the forms that a page and a PDF need."""

import threading
from dataclasses import dataclass
from functools import cached_property

from django.utils.safestring import SafeString, mark_safe

from calculations.sheet import Figure, Row, Sheet, Table
from calculations.text import Text
from gearlab.drawings import Drawing, NotDrawableError, draw
from gearlab.drawings.kit.tracing import Tracing
from gearlab.reports.lettering import lettering

# Shapely lets go of the interpreter at every call, so threads that draw at once spend half their time
# passing it to and fro.
_ONE_AT_A_TIME = threading.Lock()


@dataclass(frozen=True)
class Sketch:
    """The drawing, or the reason why there is none."""

    key: str
    drawing: Drawing | None = None
    excuse: str = ""

    @classmethod
    def of(cls, figure: Figure, sheet: Sheet, **options: bool) -> "Sketch":
        try:
            with _ONE_AT_A_TIME:
                return cls(figure.key, draw(figure.key, sheet, framed=figure.framed, **options))
        except NotDrawableError as error:
            return cls(figure.key, excuse=str(error))

    @property
    def anchor(self) -> str:
        return f"drawing-{self.key}"

    @property
    def paper(self) -> str:
        """The name of a framed drawing's page in `report.css`."""
        assert self.drawing is not None
        return "a3" if self.drawing.size.real > self.drawing.size.imag else "a4"

    @property
    def svg(self) -> SafeString:
        assert self.drawing is not None
        with _ONE_AT_A_TIME:
            return mark_safe(self.drawing.svg())

    @cached_property
    def tracing(self) -> Tracing:
        assert self.drawing is not None
        return Tracing(self.drawing.plates)

    @property
    def lettering(self) -> SafeString:
        """The drawing's text alone. `linework.py` adds the rest."""
        assert self.drawing is not None
        return mark_safe(lettering(self.tracing, self.drawing.size, self.anchor))

    @property
    def parts(self) -> Table | None:
        if self.drawing is None or not self.drawing.parts:
            return None
        rows = (Row((str(part.number), part.name, str(part.quantity))) for part in self.drawing.parts)
        return Table("parts", Text("Parts list"), (Text("Item"), Text("Part"), Text("Qty")), tuple(rows))
