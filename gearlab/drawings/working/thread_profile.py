"""The thread in its axial section, enlarged, with the radii of the basic worm."""

import math

from gearlab.drawings.kit.dimensions import Angular, Linear
from gearlab.drawings.kit.elements import body, broken, rising
from gearlab.drawings.kit.geometry import DOWN, LEFT, RIGHT, UP, Point, heading, polygon, wave
from gearlab.drawings.kit.lettering import MEDIUM, centred, lettered
from gearlab.drawings.kit.part_sizes import Radius
from gearlab.drawings.kit.plates import Plate
from gearlab.drawings.kit.scales import scale_name, scales_up_to
from gearlab.drawings.kit.signs import Roughness
from gearlab.drawings.kit.view import Axis, View
from gearlab.drawings.working.worm_shaft import HATCH_PITCH
from gearlab.drawings.worm.pair import DEDENDUM, PRESSURE_ANGLE, Pair
from gearlab.drawings.worm.teeth import thread

# In modules.
_ROOT_RADIUS, _TIP_RADIUS = 0.3, 0.1
_LARGEST_MODULE_ON_PAPER = 10.0
_SLOPE = math.tan(math.radians(PRESSURE_ANGLE))
# From a corner of the profile to its fillet's tangent points, in radii.
_TANGENT = math.tan(math.radians(45 - PRESSURE_ANGLE / 2))
_UPRIGHT = 90


def thread_profile(pair: Pair, letter: str) -> Plate:
    m, p, scale = pair.m, pair.p, scales_up_to(_LARGEST_MODULE_ON_PAPER / pair.m)[0]
    root, tip, half = _ROOT_RADIUS * m, _TIP_RADIUS * m, 1.5 * p
    pitch_point = Point(p / 4, pair.d1 / 2)
    crest, foot = pitch_point + m * Point(-_SLOPE, 1), pitch_point + DEDENDUM * m * Point(_SLOPE, -1)
    low = max(foot.imag - 0.8 * m, foot.imag / 2)
    window = polygon(
        [Point(-half, pair.da1), *wave(Point(-half, low), Point(half, low), 0.08 * m), Point(half, pair.da1)]
    )
    rack = thread(pair, 4 * p).buffer(root).buffer(-root - tip, quad_segs=6).buffer(tip, quad_segs=4)
    root_centre, tip_centre = foot + root * Point(_TANGENT, 1), crest + p - tip * Point(_TANGENT, 1)
    view = View(
        broken(body(rack, rising(0.75 * HATCH_PITCH)), window),
        axes=[Axis(pitch_point.imag * UP - half, pitch_point.imag * UP + half)],
        sizes=[
            Radius(tip_centre, tip_centre + tip * heading(55), inward=False),
            Radius(root_centre, root_centre + root * heading(250)),
            Angular(crest, _UPRIGHT, _UPRIGHT + PRESSURE_ANGLE, back=m / 2, shelf=LEFT),
            Linear(pitch_point - p, pitch_point, DOWN),
            Linear(crest + p, Point(half, foot.imag), RIGHT),
        ],
    )
    flank = Roughness(-pitch_point.conjugate() - p + 0.4 * m * Point(_SLOPE, 1), 0.8, (140, 150))
    plate = view.plate(scale, signs=[flank])
    title = lettered(f"{letter} ({scale_name(scale)})", MEDIUM)
    return Plate.of([*plate.marks, centred(title, Point(0, plate.extent.top + 6))])
