"""Bevel drives with straight or curved teeth, at any shaft angle: their rating and their design."""

from calculations.bevel import design, fields
from calculations.bevel import quantities as bevel
from calculations.bevel import solve as rating_steps
from calculations.calculator import Calculator, Exercise
from calculations.gears import quantities as gear
from calculations.rating import DATA_SECTION
from calculations.text import Text

_LOADED = (gear.FT, bevel.FR1, bevel.FA1, bevel.FR2, bevel.FA2, gear.SIGMA_H, *gear.SIGMA_F)
_STEELS = {"material1": "40Kh-hardened", "material2": "40Kh-hardened"}

BEVEL = Calculator(
    kind="bevel",
    title=Text("Rating of a bevel drive"),
    summary=Text("Cones, forces and stresses of a pair with straight or curved teeth, at any shaft angle."),
    groups=fields.RATING,
    solve=rating_steps.solve,
    example={"z1": 20, "z2": 50, "me": 4, "b": 30, "T1": 60, "n1": 720, **_STEELS},
    featured=("summary", "margins", "bevel-section"),
    exercise=Exercise(
        quantities=(
            *(gear.U, *bevel.DELTA, bevel.ZV[0]),
            *(each[side] for side in (0, 1) for each in (bevel.DE, bevel.DAE, bevel.DFE)),
            *(bevel.RE, bevel.RM, bevel.MM, *bevel.DM, bevel.THETA_F, *_LOADED),
        ),
        open_sections=(DATA_SECTION,),
        open_findings=("hand-assumed",),
    ),
)
BEVEL_DESIGN = Calculator(
    kind="bevel-design",
    title=Text("Design of a bevel drive"),
    summary=Text("From a torque and a ratio to a standard bevel pair that passes its rating."),
    groups=fields.DESIGN,
    solve=design.solve,
    example={"T2": 240, "u": 3.15, "n1": 720, **_STEELS},
    featured=("candidates", "margins", "bevel-section"),
    exercise=Exercise(
        quantities=(
            *(bevel.DM1_MIN, gear.Z2, bevel.DELTA1, bevel.MM_MIN, bevel.ME_MIN, bevel.ME),
            *(*bevel.DE, bevel.RE, bevel.MM, bevel.DM1, *_LOADED),
        ),
        open_sections=(DATA_SECTION, design.PREMISES),
        open_findings=("hand-assumed",),
    ),
)

CALCULATORS = (BEVEL, BEVEL_DESIGN)
