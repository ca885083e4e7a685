"""Whether the pair conforms to the standard: the findings of the fit, and the verdict."""

from collections.abc import Iterator

from calculations.sheet import Finding, Level, Verdict
from calculations.text import Phrase, Text, exact, joined, millimetres
from calculations.worm import quantities as worm
from calculations.worm import standards
from calculations.worm.lab.bench import FITTED_SIZES, Bench
from calculations.worm.lab.blunders import blunder_findings, disagreement
from calculations.worm.lab.estimate import INCH
from calculations.worm.lab.outcome import Basis, Outcome
from calculations.worm.lab.readings import SIZES
from calculations.worm.lab.slips import Slip
from calculations.worm.lab.wording import described, equals, worm_of
from calculations.worm.pair import Pair

STANDARD = Verdict("standard", None, Text("The pair conforms to the standard"))
AMBIGUOUS = Verdict("ambiguous", Level.WARNING, Text("The readings do not settle the pair yet"))
NOT_STANDARD = Verdict("mismatch", Level.ERROR, Text("The pair does not conform to the standard"))
CONTRADICTORY = Verdict("mismatch", Level.ERROR, Text("The readings contradict one another"))


def verdict(outcome: Outcome, bench: Bench, findings: list[Finding]) -> Verdict:
    if outcome.basis is Basis.ESTIMATE:
        return NOT_STANDARD
    if outcome.fit is None or any(finding.level is Level.ERROR for finding in findings):
        return CONTRADICTORY
    if not outcome.fit.in_table:
        return NOT_STANDARD
    settled = outcome.fit.regular or _shift_is_confirmed(outcome, bench)
    return STANDARD if settled and not outcome.rivals else AMBIGUOUS


def fit_findings(outcome: Outcome, bench: Bench, rounded: Pair) -> Iterator[Finding]:
    if outcome.basis is Basis.ALL_READINGS:
        yield from _remarks_on_fit(outcome, bench, rounded)
    elif outcome.basis is Basis.MENDED_READINGS:
        for theory in outcome.theories:
            yield from blunder_findings(theory, bench)
    else:
        yield from _not_standard(outcome, bench)
    if outcome.inch_pair:
        yield _inch_pair(outcome.inch_pair)


def _remarks_on_fit(outcome: Outcome, bench: Bench, rounded: Pair) -> Iterator[Finding]:
    assert outcome.fit is not None
    if not outcome.fit.in_table:
        yield _not_in_table(outcome.pair, bench)
    if not outcome.fit.regular:
        yield _unusual_shift(outcome, bench)
    if outcome.rivals:
        yield _several_pairs(outcome, bench)
    if (rounded.m, rounded.q) != (outcome.pair.m, outcome.pair.q):
        yield _rounding_differs(outcome.pair, rounded, bench)


def _shift_is_confirmed(outcome: Outcome, bench: Bench) -> bool:
    """Sizes that an unshifted inch pair has just as well confirm nothing."""
    return outcome.inch_pair is None and ("aw" in bench.sizes or "df2" in bench.sizes)


def _not_standard(outcome: Outcome, bench: Bench) -> Iterator[Finding]:
    message: Phrase = Text(
        "No worm pair can have these sizes with this number of teeth. Count again, and check that "
        "each reading is in millimetres and stands in its own field."
    )
    if outcome.basis is Basis.ESTIMATE:
        message = Text(
            "No standard pair fits the readings. The best estimate is {pair}. Measure again; if the "
            "readings hold, the pair is worn or was not cut to this standard.",
            pair=described(outcome.pair),
        )
    hints = [
        (key, slip, theory)
        for theory in outcome.theories
        for key, slip in theory.slips.items()
        if key in bench.sizes
    ]
    if not hints:
        yield Finding("not-standard", Level.ERROR, None, message)
        return
    key, slip, theory = min(hints, key=lambda hint: abs(bench.deviation(hint[0], hint[2].fit.pair)))
    if slip is Slip.UNKNOWN:
        yield Finding("not-standard", Level.ERROR, key, (message, " ", disagreement(key, theory, bench)))
    else:
        yield from blunder_findings(theory, bench)
        yield Finding("not-standard", Level.ERROR, None, message)


def _inch_pair(pair: Pair) -> Finding:
    message = Text(
        "The readings fit an unshifted inch pair of diametral pitch {pitch} ({m}). "
        "Look at the reducer's nameplate: it may not be metric.",
        pitch=exact(round(INCH / pair.m)),
        m=equals(worm.M, pair.m),
    )
    return Finding("inch-pair", Level.WARNING, None, message)


def _not_in_table(pair: Pair, bench: Bench) -> Finding:
    message = Text(
        "{worm} are both standard values, but Table 2.2 does not pair them: with {z1} this module takes "
        "{q} = {factors}. Measure {da1} again; if it holds, the worm is a special one.",
        worm=worm_of(pair),
        z1=equals(worm.Z1, bench.z1),
        q=worm.Q.symbol,
        factors=joined(map(exact, standards.diameter_factors(pair.m, bench.z1))),
        da1=worm.DA1.symbol,
    )
    return Finding("q-not-in-table", Level.WARNING, "da1", message)


def _unusual_shift(outcome: Outcome, bench: Bench) -> Finding:
    fact = Text(
        "The wheel needs a shift of {x}, which gives {aw}: not a standard centre distance.",
        x=equals(worm.X, outcome.pair.x),
        aw=equals(worm.AW, outcome.pair.size("aw")),
    )
    if _shift_is_confirmed(outcome, bench):
        advice = Text(
            "The other sizes confirm it. Count the teeth again, since a miscount looks like a shift."
        )
    else:
        advice = Text(
            "This is how {da2} looks when it is taken over the edges of the rim. Measure it again at the "
            "bottom of the throat, and confirm it with {aw} or {df2}.",
            da2=worm.DA2.symbol,
            aw=worm.AW.symbol,
            df2=worm.DF2.symbol,
        )
    return Finding("unusual-shift", Level.WARNING, "da2", (fact, " ", advice))


def _several_pairs(outcome: Outcome, bench: Bench) -> Finding:
    pairs = [outcome.pair, *outcome.rivals]

    def separation(key: str) -> float:
        gap = min(abs(rival.size(key) - outcome.pair.size(key)) for rival in outcome.rivals)
        return gap / bench.band(key, outcome.pair.size(key)).width

    decisive = max([key for key in FITTED_SIZES if key not in bench.sizes] or FITTED_SIZES, key=separation)
    message = Text(
        "More than one standard pair fits: {pairs}. Measure {size} to decide: "
        "in the same order it is {sizes}.",
        pairs=joined(map(described, pairs)),
        size=SIZES[decisive].symbol,
        sizes=joined(millimetres(pair.size(decisive)) for pair in pairs),
    )
    return Finding("several-pairs", Level.WARNING, decisive, message)


def _rounding_differs(pair: Pair, rounded: Pair, bench: Bench) -> Finding:
    fact = Text(
        "The manual's rounding gives {rounded}, for which {da1} would be {nominal}, not the measured "
        "{measured}. The pair that fits all the readings is {pair}.",
        rounded=worm_of(rounded),
        da1=worm.DA1.symbol,
        nominal=millimetres(rounded.size("da1")),
        measured=millimetres(bench.sizes["da1"]),
        pair=described(pair),
    )
    cause = (" ", Text("Rounding misleads here because it assumes that the wheel is not shifted."))
    return Finding(
        "rounding-differs", Level.NOTE, None, (fact, cause) if pair.x and pair.m != rounded.m else fact
    )
