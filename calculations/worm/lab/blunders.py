"""A theory of a blunder, in words: what disagrees, by how much, why, and what to measure again."""

from collections.abc import Iterator

from calculations.sheet import Finding, Level
from calculations.text import Phrase, Text, exact, millimetres
from calculations.worm import quantities as worm
from calculations.worm.lab.bench import Bench
from calculations.worm.lab.diagnose import Theory
from calculations.worm.lab.readings import SIZES
from calculations.worm.lab.slips import MILLIMETRES_IN, Slip
from calculations.worm.lab.wording import described

_CAUSES = {
    Slip.RADIUS: Text("That is the radius. Enter the diameter."),
    Slip.DECIMAL_MARK: Text("The decimal mark seems to be missing or misplaced. Type the reading again."),
    Slip.LEAD_FOR_PITCH: Text("That is the lead of one thread. Measure from one crest to the very next."),
    Slip.RIM_FOR_THROAT: Text(
        "It was probably taken over the edges of the rim. Measure again at the bottom of the throat."
    ),
}
_ADVICE = {
    "da1": Text("A digit may be misread. Measure again, with one jaw resting on two crests."),
    "da2": Text(
        "A digit may be misread. Measure again at the bottom of the throat, through the wheel's axis."
    ),
    "df1": Text("The caliper may have rested on a flank. Measure again at the very bottom of the groove."),
    "df2": Text("The caliper may have rested on a flank. Measure again at the very bottom of the groove."),
    "aw": Text("A radius may be missing or counted twice. Measure the bores and the gap between them again."),
    "p": Text(
        "The threads may be miscounted. Measure across several again, between flanks that face one way."
    ),
}


def blunder_findings(theory: Theory, bench: Bench) -> Iterator[Finding]:
    for key, slip in theory.slips.items():
        if slip in MILLIMETRES_IN:
            yield wrong_unit(key, bench.sizes[key], slip)
        elif slip is Slip.SWAPPED:
            yield Finding("diameters-swapped", Level.ERROR, key, _swapped(key, theory))
        elif slip is Slip.MISCOUNTED:
            yield Finding("size-disagrees", Level.ERROR, key, _miscounted(theory, bench))
        else:
            code = "rim-for-throat" if slip is Slip.RIM_FOR_THROAT else "size-disagrees"
            cause = _CAUSES.get(slip, _ADVICE[key])
            yield Finding(code, Level.ERROR, key, (disagreement(key, theory, bench), " ", cause))


def wrong_unit(key: str, size: float, slip: Slip) -> Finding:
    message = Text(
        "{size} = {typed} is far too small, but it fits if it is in {unit}. "
        "Enter it in millimetres: about {converted}.",
        size=SIZES[key].symbol,
        typed=exact(round(size, 3)),
        unit=Text("inches") if slip is Slip.INCHES else Text("centimetres"),
        converted=millimetres(size * MILLIMETRES_IN[slip]),
    )
    return Finding("wrong-unit", Level.ERROR, key, message)


def disagreement(key: str, theory: Theory, bench: Bench) -> Phrase:
    pair = theory.fit.pair
    deviation = bench.deviation(key, pair)
    return Text(
        "{size} = {measured} is {difference} {than} the {nominal} of the pair that fits the rest ({pair}).",
        size=SIZES[key].symbol,
        measured=millimetres(bench.sizes[key]),
        difference=millimetres(abs(deviation)),
        than=Text("more than") if deviation > 0 else Text("less than"),
        nominal=millimetres(pair.size(key)),
        pair=described(pair),
    )


def _swapped(key: str, theory: Theory) -> Phrase:
    (other,) = theory.slips.keys() - {key}
    return Text(
        "{size} and {other} fit the other way round: {size} should be about {nominal}. Exchange the two.",
        size=SIZES[key].symbol,
        other=SIZES[other].symbol,
        nominal=millimetres(theory.fit.pair.size(key)),
    )


def _miscounted(theory: Theory, bench: Bench) -> Phrase:
    return Text(
        "The sizes fit a wheel of about {implied} teeth, not {z2} = {counted}. Mark a tooth and count again.",
        implied=exact(theory.fit.pair.z2),
        z2=worm.Z2.symbol,
        counted=exact(bench.z2),
    )
