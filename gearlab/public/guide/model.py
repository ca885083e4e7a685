"""The guide's reducer in 3D: the same one as on its general view."""

from gearlab.output.models.reducer import reducer_scene
from gearlab.output.models.scene import Scene
from gearlab.output.models.shape import shape_of
from gearlab.public.guide.figures import sample_sheet


def guide_scene(layout: str) -> Scene:
    return reducer_scene(shape_of(sample_sheet(layout)), layout)
