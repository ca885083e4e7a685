"""Engineering drawings, made to scale from the numbers on a calculation sheet."""

from calculations.sheet import Sheet
from gearlab.drawings.charts.tolerances import tolerances
from gearlab.drawings.drawing import Drawing, NotDrawableError, Order
from gearlab.drawings.kit.frame import Part
from gearlab.drawings.reducer.general_view import general_view
from gearlab.drawings.worm.mesh import mesh

__all__ = ["NAMES", "Drawing", "NotDrawableError", "Part", "draw"]

_DRAWINGS = {"mesh": mesh, "general-view": general_view}
NAMES = tuple(_DRAWINGS)
# These have no scale, and stand in a sheet as figures like the drawings.
_PLOTS = {"tolerances": tolerances}


def draw(
    name: str, sheet: Sheet, *, framed: bool = False, narrow: bool = False, highlight: bool = False
) -> Drawing:
    """One of `NAMES`, in the active language, sized for the report's text column.

    `framed` puts it on a standard sheet instead, and `narrow` arranges it for a phone. `highlight` marks
    the sizes that errors and warnings name. Raises `NotDrawableError` if the numbers make no pair.
    """
    return (_DRAWINGS | _PLOTS)[name](Order(sheet, framed, narrow and not framed, highlight))
