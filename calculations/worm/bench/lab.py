"""The lab for a virtual reducer: the usual fields, in the order of the bench's work."""

from collections.abc import Iterator
from dataclasses import replace

from calculations.calculator import Calculator
from calculations.inputs import Group
from calculations.sheet import Finding, Level, Sheet
from calculations.specimens import with_true_sizes
from calculations.stages import Stage
from calculations.text import Text
from calculations.worm.bench.reducer import DealtReducer
from calculations.worm.lab import WORM_LAB, fields

# What is only looked at, and so has no tolerance.
_SEEN = ("layout", "material", "hand")
# All that is recorded before the first shim moves comes first.
_ADJUSTING = (
    *("worm_play_before", "wheel_play_before", "patch_before", "shims_left_before", "shims_right_before"),
    *("worm_play_after", "wheel_play_after", "patch_after", "shims_left_after", "shims_right_after"),
)


def _with_fields(group: Group, *keys: str) -> Group:
    return replace(group, fields=tuple(WORM_LAB.fields[key] for key in keys))


def _without(group: Group, *keys: str) -> Group:
    return replace(group, fields=tuple(field for field in group.fields if field.key not in keys))


_OUTSIDE = Group(
    "outside",
    Text("What kind of reducer is it?"),
    (),
    stage=Stage("apart", Text("Taking apart")),
    only_recorded=True,
)
_COUNTS = Group("counts", Text("Counting"), (), optional=False, stage=Stage("count", Text("Counting")))

_GROUPS = (
    _with_fields(_OUTSIDE, "layout", "material"),
    _with_fields(_COUNTS, "z1", "hand", "z2", "turns"),
    replace(_without(fields.REQUIRED, "z1", "z2"), title=Text("Measuring")),
    _without(fields.FURTHER, "turns", "ground"),
    replace(_without(fields.REDUCER, *_SEEN), title=Text("Overall and mounting dimensions")),
    replace(_with_fields(fields.ADJUSTMENT, *_ADJUSTING), hint=None),
    fields.CONCLUSIONS,
)


def on_the_bench(reducer: DealtReducer) -> Calculator:
    """The lab with the bench's steps. It checks the readings against this reducer, as against a specimen.

    It has the kind and the inputs of the usual lab, and can be wrapped for self-calculation like it.
    """
    reference = reducer.reference()
    checked = with_true_sizes(WORM_LAB, reference)

    def solve(sheet: Sheet) -> None:
        checked.solve(sheet)
        sheet.report(*_wrongly_seen(sheet, reference))

    # No dealt worm is ground, so that is not asked.
    settings = (*WORM_LAB.settings, WORM_LAB.fields["ground"])
    return replace(WORM_LAB, groups=_GROUPS, settings=settings, solve=solve)


def _wrongly_seen(sheet: Sheet, reference: dict[str, object]) -> Iterator[Finding]:
    for key in _SEEN:
        if key in sheet.inputs and sheet.inputs[key] != reference[key]:
            message = Text(
                "{name}: the reducer on your bench is not like that. Look again.",
                name=WORM_LAB.fields[key].label,
            )
            yield Finding("specimen-disagrees", Level.WARNING, key, message)
