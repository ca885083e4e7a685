"""The lab in self-calculation: the manual's rounding, then every computed row of Table 2.1."""

from calculations.calculator import Exercise
from calculations.text import Text
from calculations.worm import quantities as worm
from calculations.worm.lab.parameters import M_RAW, M_ROUNDED, Q_RAW, Q_ROUNDED

EXERCISE = Exercise(
    quantities=(
        *(worm.U, M_RAW, M_ROUNDED, Q_RAW, Q_ROUNDED, worm.M, worm.Q, worm.AW, worm.X),
        *(worm.D1, worm.DA1, worm.DF1, worm.GAMMA, worm.P, worm.B1_MIN),
        *(worm.D2, worm.DA2, worm.DF2, worm.DAM2_MAX, worm.B2_MAX),
    ),
    open_sections=("topic", "aim", "reducer", "construction", "readings", "adjustment"),
    open_findings=(
        *("readings-disagree", "wrong-unit", "unusual-starts", "undercut-risk"),
        *("unusual-play", "shim-total-changed", "shims-wrong-way", "patch-off-centre"),
    ),
    warning=Text("The readings do not agree with one another. Count or measure again before you calculate."),
)
