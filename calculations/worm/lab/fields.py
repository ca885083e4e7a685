"""The input fields of the lab: what the student counts, measures and writes."""

from calculations import stages
from calculations.inputs import Choice, Count, Flag, Group, Number, Readings, Words, asking
from calculations.sheet import Quantity
from calculations.stages import Stage
from calculations.text import Text, Unit
from calculations.worm import quantities as worm

_LARGEST_SIZE = 10_000

LAYOUTS = {
    "below": Text("Worm below the wheel"),
    "above": Text("Worm above the wheel"),
    "side": Text("Worm beside a horizontal wheel"),
    "vertical": Text("Vertical worm"),
}
HANDS = {"right": Text("Right-hand"), "left": Text("Left-hand")}
# The keys are those of the rating's materials.
RIMS = {
    "tin-bronze": Text("Tin bronze"),
    "tin-free-bronze": Text("Tin-free bronze"),
    "cast-iron": Text("Cast iron"),
}
ASSUMED_RIM = "tin-bronze"
PATCHES = {"left": Text("To the left"), "centred": Text("Centred"), "right": Text("To the right")}


def _count(quantity: Quantity, most: int, hint: Text) -> Count:
    key, symbol = quantity.key, quantity.symbol
    return Count(
        key=key, symbol=symbol, label=quantity.name, hint=hint, picture=key, most=most, required=True
    )


def _size(quantity: Quantity, hint: Text, *, required: bool = False) -> Readings:
    return Readings(
        key=quantity.key,
        symbol=quantity.symbol,
        label=quantity.name,
        hint=hint,
        picture=quantity.key,
        unit=Unit.MILLIMETRE,
        most=_LARGEST_SIZE,
        required=required,
    )


def _length(key: str, label: Text) -> Number:
    return Number(key=key, label=label, unit=Unit.MILLIMETRE, most=_LARGEST_SIZE)


def _gap(key: str, label: Text) -> Number:
    return Number(key=key, label=label, unit=Unit.MILLIMETRE, least=0, most=50)


REQUIRED = Group(
    "required",
    Text("Count and measure"),
    (
        _count(worm.Z1, 12, Text("Look at the end of the worm and count the threads that begin there.")),
        _count(worm.Z2, 1000, Text("Mark one tooth with chalk and count all the way round.")),
        _size(worm.DA1, Text("Across the crests, with the jaws along the axis."), required=True),
        _size(
            worm.DA2,
            Text("At the bottom of the throat, in the middle of the rim, not over its edges."),
            required=True,
        ),
        _size(worm.B2, Text("Across the toothed rim, not across the hub."), required=True),
    ),
    Text("Read each size three times, turning the part between readings. One reading is accepted too."),
    optional=False,
    stage=Stage("measure", Text("Measuring")),
)

FURTHER = Group(
    "further",
    Text("Further readings"),
    (
        _size(worm.AW, Text("Between the housing's bores: the gap between their edges plus both radii.")),
        _size(worm.DF1, Text("The tip diameter less twice the depth of the thread.")),
        _size(worm.DF2, Text("At the bottom of the tooth gaps, in the middle of the rim.")),
        _size(worm.DAM2, Text("Over the edges of the rim.")),
        _size(worm.B1, Text("Along the axis, from one end of the thread to the other.")),
        _size(worm.P, Text("Along the axis, from one thread to the same flank of the next.")),
        asking(
            worm.PITCHES, 50, Count, hint=Text("Count the grooves between the jaws. Take as many as you can.")
        ),
        _size(
            worm.SPAN,
            Text("Between flanks that face one way. It gives the module far better than one pitch."),
        ),
        Number(
            key="turns",
            label=Text("Worm turns for one wheel turn"),
            hint=Text("Turn the worm by hand and count to a quarter of a turn."),
            most=10_000,
        ),
        Number(
            key="resolution",
            label=Text("Caliper step"),
            hint=Text("It is marked on the vernier."),
            unit=Unit.MILLIMETRE,
            most=5,
            default=0.05,
        ),
        Flag(key="ground", label=Text("The thread is ground")),
    ),
    Text("Each of these checks the others, so that a wrong reading can be named."),
    stage=Stage("further", Text("Further readings")),
)

REDUCER = Group(
    "reducer",
    Text("Layout and dimensions"),
    (
        Choice(key="layout", label=Text("Layout"), options=LAYOUTS, picture="layout"),
        Choice(
            key="hand",
            label=Text("Hand of the thread"),
            hint=Text("Stand the worm upright. A right-hand thread rises to the right."),
            options=HANDS,
            picture="hand",
        ),
        Choice(
            key="material",
            label=Text("Material of the wheel's rim"),
            hint=Text("Bronze is yellow or reddish, and iron is grey. The nameplate may say which bronze."),
            options=RIMS,
        ),
        _length("overall_length", Text("Overall length")),
        _length("overall_width", Text("Overall width")),
        _length("overall_height", Text("Overall height")),
        _length("bolt_spacing_length", Text("Mounting holes, spacing along the base")),
        _length("bolt_spacing_width", Text("Mounting holes, spacing across the base")),
        _length("bolt_hole", Text("Mounting holes, diameter")),
    ),
    stage=Stage("housing", Text("Housing")),
    only_recorded=True,
)

ADJUSTMENT = Group(
    "adjustment",
    Text("Adjustment"),
    (
        _gap("worm_play_before", Text("Worm shaft play before adjustment")),
        _gap("worm_play_after", Text("Worm shaft play after adjustment")),
        _gap("wheel_play_before", Text("Wheel shaft play before adjustment")),
        _gap("wheel_play_after", Text("Wheel shaft play after adjustment")),
        Choice(
            key="patch_before",
            label=Text("Contact patch before adjustment"),
            options=PATCHES,
            picture="patch",
        ),
        Choice(
            key="patch_after", label=Text("Contact patch after adjustment"), options=PATCHES, picture="patch"
        ),
        _gap("shims_left_before", Text("Left shims before adjustment")),
        _gap("shims_left_after", Text("Left shims after adjustment")),
        _gap("shims_right_before", Text("Right shims before adjustment")),
        _gap("shims_right_after", Text("Right shims after adjustment")),
    ),
    Text("The axial play of both shafts, the contact patch, and the shims under the wheel's bearing covers."),
    stage=Stage("adjustment", Text("Adjustment")),
    only_recorded=True,
)

CONCLUSIONS = Group(
    "conclusions",
    Text("Conclusions"),
    (
        Words(
            key="conclusions",
            label=Text("Your conclusions"),
            hint=Text(
                "Give the overall and mounting dimensions, and say whether the pair conforms to the standard."
            ),
            longest=20_000,
            multiline=True,
        ),
    ),
    stage=stages.CONCLUSIONS,
    only_recorded=True,
)

# What a class's readings are compared by. Not the span: each team takes its own number of pitches.
MEASURED = ("z1", "z2", "da1", "da2", "b2", "aw", "df1", "df2", "daM2", "b1", "p")

GROUPS = (REQUIRED, FURTHER, REDUCER, ADJUSTMENT, CONCLUSIONS)

SETTINGS = (
    Number(
        key="tolerance_scale",
        label=Text("Tolerance multiplier"),
        hint=Text("Above 1 widens every tolerance band, for worn reducers."),
        least=0.5,
        most=5,
        default=1,
    ),
)

EXAMPLE = {
    "z1": 2,
    "z2": 32,
    "da1": (49.95, 49.9, 49.95),
    "da2": (169.9, 169.85, 169.9),
    "b2": (37, 37.05, 37),
    "aw": (100.2, 99.9, 100.1),
    "df1": (27.85, 27.9, 27.8),
    "df2": (147.8, 147.85, 147.9),
    "daM2": (177, 176.95, 177),
    "b1": (90, 90.5, 90),
    "p": (15.7, 15.75, 15.7),
    "turns": 16,
    "ground": True,
    "layout": "below",
    "hand": "right",
    "material": "tin-bronze",
    "worm_play_before": 0.15,
    "worm_play_after": 0.05,
    "wheel_play_before": 0.07,
    "wheel_play_after": 0.07,
    "patch_before": "right",
    "patch_after": "centred",
    "shims_left_before": 1.2,
    "shims_left_after": 0.9,
    "shims_right_before": 0.8,
    "shims_right_after": 1.1,
}
