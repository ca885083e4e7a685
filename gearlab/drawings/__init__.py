"""Engineering drawings, made to scale from the numbers on a calculation sheet."""

from calculations.sheet import Sheet
from gearlab.drawings.charts.tolerances import tolerances
from gearlab.drawings.drawing import Drawing, NotDrawableError, Order
from gearlab.drawings.kit.frame import Part
from gearlab.drawings.patch.contact_patch import contact_patch
from gearlab.drawings.reducer.general_view import general_view
from gearlab.drawings.working.wheel import wheel
from gearlab.drawings.working.worm import worm
from gearlab.drawings.worm.mesh import mesh

__all__ = ["NAMES", "WORKING_DRAWINGS", "Drawing", "NotDrawableError", "Part", "draw"]

_DRAWINGS = {"mesh": mesh, "general-view": general_view, "contact-patch": contact_patch}
_WORKING = {"worm": worm, "wheel": wheel}
# These fit the report's column unless they are framed.
NAMES = tuple(_DRAWINGS)
# These have no scale, and stand in a sheet as figures like the drawings.
_PLOTS = {"tolerances": tolerances}
# These are always on their own A3 sheet.
WORKING_DRAWINGS = tuple(_WORKING)


def draw(
    name: str, sheet: Sheet, *, framed: bool = False, narrow: bool = False, highlight: bool = False
) -> Drawing:
    """One of `NAMES`, in the active language, sized for the report's text column,
    or one of `WORKING_DRAWINGS`, which no option changes.

    `framed` puts it on a standard sheet instead, and `narrow` arranges it for a phone. `highlight` marks
    the sizes that errors and warnings name. Raises `NotDrawableError` if the numbers make no pair.
    """
    return (_DRAWINGS | _WORKING | _PLOTS)[name](Order(sheet, framed, narrow and not framed, highlight))
