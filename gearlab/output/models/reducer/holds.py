"""The groups of parts that come off the reducer, and what holds each of them in."""

from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from django.utils.translation import gettext_lazy

if TYPE_CHECKING:
    from django.utils.functional import _StrPromise


@dataclass(frozen=True, slots=True)
class Hold:
    """Parts that come off in one move.

    They come off once all the groups in `held_by` are off, and go back before any of those do. `remove`
    and `refit` name the two moves. `reason` is what to say when this group is in another's way.
    """

    key: str
    nodes: tuple[str, ...]
    held_by: tuple[str, ...]
    name: "_StrPromise"
    remove: "_StrPromise"
    refit: "_StrPromise"
    reason: "_StrPromise"


def _numbered(name: str, count: int) -> tuple[str, ...]:
    return tuple(f"{name}-{number}" for number in range(1, count + 1))


def _both(name: str) -> tuple[str, ...]:
    return f"{name}-left", f"{name}-right"


def _cap_bolts(shaft: str) -> tuple[str, ...]:
    return tuple(bolt for side in _both(f"{shaft}-cap-bolt") for bolt in _numbered(side, 4))


_ON_TOP = ("hatch", "breather", *_numbered("hatch-screw", 4), *_numbered("eye-bolt", 2))
_GROUPS = (
    Hold(
        "drain-plug",
        ("drain-plug",),
        (),
        gettext_lazy("Drain plug"),
        gettext_lazy("Unscrew the plug and drain the oil"),
        gettext_lazy("Screw in the drain plug"),
        gettext_lazy("The reducer is still full of oil."),
    ),
    Hold(
        "wheel-cap-bolts",
        _cap_bolts("wheel"),
        ("drain-plug",),
        gettext_lazy("Bolts of the wheel's bearing covers"),
        gettext_lazy("Undo the bolts of the wheel's bearing covers"),
        gettext_lazy("Tighten the bolts of the wheel's bearing covers"),
        gettext_lazy("The wheel's bearing covers are still bolted on."),
    ),
    Hold(
        "wheel-caps",
        (*_both("wheel-cap"), "wheel-seal"),
        ("wheel-cap-bolts",),
        gettext_lazy("Bearing covers of the wheel"),
        gettext_lazy("Take off the wheel's bearing covers"),
        gettext_lazy("Fit the wheel's bearing covers"),
        gettext_lazy("The wheel's bearing covers are in the way."),
    ),
    Hold(
        "wheel-shims",
        _both("wheel-shims"),
        ("wheel-caps",),
        gettext_lazy("Shims of the wheel"),
        gettext_lazy("Set the wheel's shims aside"),
        gettext_lazy("Fit the wheel's shims"),
        gettext_lazy("The wheel's shims are still in place, and could be damaged."),
    ),
    Hold(
        "worm-cap-bolts",
        _cap_bolts("worm"),
        ("drain-plug",),
        gettext_lazy("Bolts of the worm's bearing covers"),
        gettext_lazy("Undo the bolts of the worm's bearing covers"),
        gettext_lazy("Tighten the bolts of the worm's bearing covers"),
        gettext_lazy("The worm's bearing covers are still bolted on."),
    ),
    Hold(
        "worm-caps",
        (*_both("worm-cap"), "worm-seal"),
        ("worm-cap-bolts",),
        gettext_lazy("Bearing covers of the worm"),
        gettext_lazy("Take off the worm's bearing covers"),
        gettext_lazy("Fit the worm's bearing covers"),
        gettext_lazy("The worm's bearing covers are in the way."),
    ),
    Hold(
        "worm-shims",
        _both("worm-shims"),
        ("worm-caps",),
        gettext_lazy("Shims of the worm"),
        gettext_lazy("Set the worm's shims aside"),
        gettext_lazy("Fit the worm's shims"),
        gettext_lazy("The worm's shims are still in place, and could be damaged."),
    ),
    Hold(
        "joint-bolts",
        (*_numbered("joint-bolt", 4), *_numbered("joint-nut", 4)),
        ("drain-plug",),
        gettext_lazy("Housing bolts"),
        gettext_lazy("Undo the housing bolts"),
        gettext_lazy("Tighten the housing bolts"),
        gettext_lazy("The housing bolts still hold the cover."),
    ),
    Hold(
        "cover",
        ("cover", *_ON_TOP),
        ("joint-bolts", "wheel-shims"),
        gettext_lazy("Housing cover"),
        gettext_lazy("Lift off the housing cover"),
        gettext_lazy("Fit the housing cover"),
        gettext_lazy("The housing cover is still on."),
    ),
    Hold(
        "wheel",
        (
            *("wheel-rim", "wheel-centre", "wheel-shaft", "wheel-key", "wheel-spacer"),
            *_numbered("rim-screw", 3),
            *_both("wheel-bearing"),
        ),
        ("cover",),
        gettext_lazy("Wheel with its shaft and bearings"),
        gettext_lazy("Lift out the wheel with its shaft"),
        gettext_lazy("Put in the wheel with its shaft"),
        gettext_lazy("The wheel is still in mesh with the worm."),
    ),
    Hold(
        "worm-bearings",
        ("worm-nut", *_numbered("worm-bearing", 2)),
        ("worm-shims",),
        gettext_lazy("Nut and bearings of the fixed support"),
        gettext_lazy("Undo the worm's nut and pull off its two bearings"),
        gettext_lazy("Fit the worm's two bearings and its nut"),
        gettext_lazy("The nut and the bearings of the fixed support still hold the worm."),
    ),
    Hold(
        "worm",
        ("worm", "floating-bearing"),
        ("worm-bearings", "wheel"),
        gettext_lazy("Worm with its floating bearing"),
        gettext_lazy("Tap the worm free and draw it out"),
        gettext_lazy("Put in the worm"),
        gettext_lazy("In this layout the worm is in the way, so it comes out first."),
    ),
)


def _worm_first(blocked: str, *, hatch_on_cover: bool = True) -> tuple[Hold, ...]:
    """The groups of a reducer whose worm must be out before the `blocked` group can move."""
    groups = {group.key: group for group in _GROUPS}
    groups["worm"] = replace(groups["worm"], held_by=("worm-bearings",))
    groups[blocked] = replace(groups[blocked], held_by=(*groups[blocked].held_by, "worm"))
    if not hatch_on_cover:
        groups["cover"] = replace(groups["cover"], nodes=("cover",))
    last = [groups.pop(key) for key in ("cover", "wheel")]
    return (*groups.values(), *last)


# For each layout, the groups in an order in which they can come off. A worm above the wheel runs in the
# cover. A wheel under a flat cover leaves along its axis, which the worm in its throat prevents.
HOLDS: dict[str, tuple[Hold, ...]] = {
    "below": _GROUPS,
    "above": _worm_first("cover"),
    "side": _worm_first("wheel"),
    "vertical": _worm_first("wheel", hatch_on_cover=False),
}
