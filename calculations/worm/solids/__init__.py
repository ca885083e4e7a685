"""A worm pair as closed triangle meshes, and the contact patch between its flanks.

All sizes are in mm. The wheel's axis is Z, through the origin. The worm's axis is parallel to X at
y = −aw. The parts stand in mesh: a thread at x = 0 is in the middle of a gap of the wheel.
"""

from calculations.worm.solids.flank import Flank, wheel_flank
from calculations.worm.solids.mesh import Mesh
from calculations.worm.solids.patch import ContactPatch, contact_patch
from calculations.worm.solids.shaft import shaft_solid
from calculations.worm.solids.shape import EXPORT_TOLERANCE, Centre, Keyseat, PairShape, Shaft, Step
from calculations.worm.solids.thread import half_thickness, thread_section
from calculations.worm.solids.wheel import centre_solid, rim_solid, wheel_solid
from calculations.worm.solids.worm import worm_solid

__all__ = [
    "EXPORT_TOLERANCE",
    "Centre",
    "ContactPatch",
    "Flank",
    "Keyseat",
    "Mesh",
    "PairShape",
    "Shaft",
    "Step",
    "centre_solid",
    "contact_patch",
    "half_thickness",
    "rim_solid",
    "shaft_solid",
    "thread_section",
    "wheel_flank",
    "wheel_solid",
    "worm_solid",
]
