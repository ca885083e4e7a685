"""The worm, the wheel or the pair as a file for CAD or for a 3D printer."""

from dataclasses import dataclass

from calculations.inputs import refuse
from calculations.sheet import Figure, Sheet
from calculations.text import Text, millimetres
from calculations.worm.solids import EXPORT_TOLERANCE, PairShape, wheel_solid, worm_solid
from gearlab.output.drawings import NotDrawableError
from gearlab.output.models import step
from gearlab.output.models.formats import stl, three_mf
from gearlab.output.models.scene import Node, glb
from gearlab.output.models.shape import shape_of

PARTS = {"worm": ("worm",), "wheel": ("wheel",), "pair": ("worm", "wheel")}
MEDIA_TYPES = {"stl": "model/stl", "3mf": "model/3mf", "glb": "model/gltf-binary", "step": "model/step"}
QUALITIES = ("export", "screen")

_SOLIDS = {"worm": worm_solid, "wheel": wheel_solid}
_MATERIALS = {"worm": "steel", "wheel": "bronze"}
# In modules: a third of a tooth's thickness.
_MOST_BACKLASH = 0.5


@dataclass(frozen=True, slots=True)
class ModelExport:
    """A request for one file. `name` is a key of `PARTS`. STEP has no triangles, and so no `quality`."""

    name: str
    shape: PairShape
    file_format: str
    quality: str = "export"

    @property
    def tolerance(self) -> float:
        """A small backlash needs a finer grid, or the triangles would add more than a tenth to it."""
        if self.quality == "screen":
            return self.shape.screen_tolerance
        fine = min(EXPORT_TOLERANCE, self.shape.m / 200)
        return min(fine, max(self.shape.backlash / 10, fine / 6)) if self.shape.backlash else fine


def has_models(sheet: Sheet) -> bool:
    """A sheet that may not show its mesh drawing may not give away the pair as a model either."""
    return any(figure.key == "mesh" for figure in sheet.blocks(Figure))


def exported_shape(sheet: Sheet, backlash: float = 0) -> PairShape:
    """The sheet's pair with this backlash. Raises `RefusedError`."""
    try:
        shape = shape_of(sheet, backlash)
    except NotDrawableError:
        refuse("z2", Text("The teeth would reach the axis."))
    most = _MOST_BACKLASH * shape.m
    if not 0 <= backlash <= most:
        reason = Text(
            "The backlash must be from 0 to {most}, which is half the module.", most=millimetres(most)
        )
        refuse("backlash", reason)
    return shape


def model_file(wanted: ModelExport) -> bytes:
    """Raises `RefusedError` if the parts cannot be made."""
    names = PARTS[wanted.name]
    if wanted.file_format == "step":
        return step.step(wanted.shape, names)
    meshes = {name: _SOLIDS[name](wanted.shape, wanted.tolerance) for name in names}
    if wanted.file_format == "glb":
        return glb([Node(name, mesh, _MATERIALS[name]) for name, mesh in meshes.items()])
    return {"stl": stl, "3mf": three_mf}[wanted.file_format](meshes)
