"""What all the parts of one reducer are made from: its sizes, how it stands, and how it comes apart.

As on the general view, lengths in this package are in centre distances, and the worm's axis is at y = 0.
`Plan.node` changes them to mm in the pair's frame.
"""

from dataclasses import dataclass
from functools import cached_property

from calculations.worm.solids.mesh import Floats, Mesh
from gearlab.output.drawings.kit.geometry import RIGHT, UP
from gearlab.output.drawings.reducer.assembly import Assembly
from gearlab.output.drawings.reducer.layouts import Layout
from gearlab.output.drawings.reducer.parts import Item
from gearlab.output.drawings.reducer.proportions import Proportions
from gearlab.output.models.reducer.solid import ORIGIN, X, Y, Z, placing
from gearlab.output.models.scene import Node, Vector


def standing(layout: Layout) -> Floats:
    """The placing of the standing frame, whose X and Z go right and up on the front view."""
    first, second = layout.front.point(RIGHT), layout.front.point(UP)
    along = X if layout.worm_in_front else Z
    return placing(first.imag * along + second.imag * Y, across=first.real * along + second.real * Y) + 0.0


@dataclass(frozen=True)
class Plan:
    assembly: Assembly
    layout: Layout

    @property
    def size(self) -> Proportions:
        return self.assembly.size

    @cached_property
    def standing(self) -> Floats:
        return standing(self.layout)

    @property
    def up(self) -> Floats:
        return self.standing[:, 2]

    def on_top(self, across: float, into: float, height: float) -> Floats:
        """The placing of an upright part, at a point of the standing frame."""
        return placing(self.up, self.standing[:, :3] @ (across, into, height), self.standing[:, 0])

    @property
    def opening(self) -> Floats:
        """The direction in which the cover and the wheel come off."""
        return self.up if self.layout.upright else -Z

    @property
    def wheel_lift(self) -> float:
        return self.size.wheel_radius + 0.2 if self.layout.upright else 2 * self.size.half_width + 0.55

    @property
    def cover_lift(self) -> float:
        return self.wheel_lift + (self.size.wheel_radius + 0.15 if self.layout.upright else 0.7)

    @property
    def worm_pull(self) -> float:
        """How far the worm goes toward its free end. The lip of the fixed support bars the other way."""
        return 2 * self.size.worm.face + 0.1

    def shift(self, way: Floats) -> Vector:
        """A shift in mm."""
        x, y, z = (way * self.size.pair.aw + 0.0).tolist()
        return x, y, z

    def node(
        self,
        name: str,
        mesh: Mesh,
        material: str,
        item: Item,
        place: Floats | None = None,
        out: Floats = ORIGIN,
        spin: str | None = None,
    ) -> Node:
        """A part in its `place`, which leaves by the shift `out`.

        Equal parts must be given the same mesh. Only then is it sent to a browser once.
        """
        points = mesh.vertices if place is None else mesh.vertices @ place[:, :3].T + place[:, 3]
        in_mm = Mesh((points - Y) * self.size.pair.aw, mesh.triangles)
        return Node(name, in_mm, material, item, self.shift(out), spin)
