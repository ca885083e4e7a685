"""Warnings and notes about an identified pair. None of them is the student's fault."""

from calculations.sheet import Finding, Level
from calculations.text import Phrase, Text, exact, joined, millimetres
from calculations.worm import quantities as worm
from calculations.worm import standards
from calculations.worm.lab.identify import Candidate, separation
from calculations.worm.lab.measurements import FITTED_SIZES, ROOTS, TIPS, Measurements
from calculations.worm.lab.readings import SIZES
from calculations.worm.lab.slips import Slip
from calculations.worm.lab.wording import described, equals, system_of, worm_of
from calculations.worm.pair import WormPair

_CODES = {"diametral-pitch": "inch-pair", "own": "not-standard"}


def out_of_band(key: str, pair: WormPair, measured: Measurements, *, confirmed: bool) -> Finding:
    deviation = measured.deviation(key, pair)
    fact = Text(
        "{size} = {measured} is {difference} {than} its nominal {nominal}, and outside its tolerance.",
        size=SIZES[key].symbol,
        measured=millimetres(measured.sizes[key]),
        difference=millimetres(abs(deviation)),
        than=Text("more than") if deviation > 0 else Text("less than"),
        nominal=millimetres(measured.nominal(key, pair)),
    )
    sentences = [fact, _cause(key, deviation, confirmed=confirmed)]
    if abs(deviation) >= measured.smallest_blunder and not confirmed:
        sentences.append(Text("So large a difference may also be a misread millimetre."))
    return Finding("not-standard", Level.WARNING, key, joined(sentences, " "))


def _cause(key: str, deviation: float, *, confirmed: bool) -> Text:
    """The likely cause of a deviation. Wear only removes metal, and only where the parts touch."""
    worn = key in TIPS and deviation < 0
    if confirmed and worn:
        return Text("It agrees with the known size, so this is the specimen's wear.")
    if confirmed:
        return Text("It agrees with the known size, so the specimen is made that way.")
    if worn:
        return Text("Wear is the likeliest cause. Look for polished tips, and measure once more to be sure.")
    if key in TIPS:
        return Text(
            "Wear cannot add metal, so the caliper is the likelier cause. "
            "Wipe the part, and hold the jaws square."
        )
    if key in ROOTS and deviation > 0:
        return Text("The caliper may have rested on a flank. Measure again at the very bottom of the groove.")
    if key in ROOTS:
        return Text("Roots do not wear. Either the groove was cut deeper, or the caliper was misread.")
    return Text("Wear does not change this size, so the caliper is the likelier cause. Measure it again.")


def other_system(best: Candidate, measured: Measurements) -> Finding:
    fact = Text(
        "The readings fit {system}: {pair}. That is no error, but Table 2.2 does not apply to such a pair.",
        system=system_of(best.system, best.pair),
        pair=described(best.pair),
    )
    advice = Text("Look at the reducer's nameplate.")
    if not measured.has_spare_size:
        advice = Text(
            "A misread diameter can look the same. Measure both again, and confirm with {aw} and the pitch.",
            aw=worm.AW.symbol,
        )
    return Finding(_CODES.get(best.system.key, "other-system"), Level.WARNING, None, (fact, " ", advice))


def not_in_table(pair: WormPair, measured: Measurements) -> Finding:
    message = Text(
        "{worm} are both standard values, but Table 2.2 does not pair them: with {z1} this module takes "
        "{q} = {factors}. Measure {da1} again; if it holds, the worm is a special one.",
        worm=worm_of(pair),
        z1=equals(worm.Z1, measured.z1),
        q=worm.Q.symbol,
        factors=joined(map(exact, standards.diameter_factors(pair.m, measured.z1))),
        da1=worm.DA1.symbol,
    )
    return Finding("q-not-in-table", Level.WARNING, "da1", message)


def unusual_shift(pair: WormPair, *, confirmed: bool) -> Finding:
    fact = Text(
        "The wheel needs a shift of {x}, which gives {aw}: not a standard centre distance.",
        x=equals(worm.X, pair.x),
        aw=equals(worm.AW, pair.size("aw")),
    )
    advice = Text(
        "Count the teeth and measure {da2} again, and confirm the shift with {aw} or {df2}.",
        da2=worm.DA2.symbol,
        aw=worm.AW.symbol,
        df2=worm.DF2.symbol,
    )
    if confirmed:
        advice = Text(
            "The other sizes confirm it. Count the teeth again, since a miscount looks like a shift."
        )
    return Finding("unusual-shift", Level.WARNING, "da2", (fact, " ", advice))


def near_rival(best: Candidate, rival: Candidate, measured: Measurements) -> Finding:
    key = _deciding_size(best.pair, rival.pair, measured)
    fact = Text(
        "The readings also fit {system}: {pair}.",
        system=system_of(rival.system, rival.pair),
        pair=described(rival.pair),
    )
    size: Phrase = SIZES[key].symbol
    if key == "span":
        size = Text("the length {size} of {k} pitches", size=size, k=exact(measured.pitches))
    advice = Text(
        "Measure {size} to decide: it is {first} for the accepted pair, and {second} for this one.",
        size=size,
        first=millimetres(measured.nominal(key, best.pair)),
        second=millimetres(measured.nominal(key, rival.pair)),
    )
    suspected = {name: slip for name, slip in rival.slips.items() if best.slips.get(name) is not slip}
    suspicions = [_suspicion(name, slip, rival.pair, measured) for name, slip in suspected.items()]
    message = joined((fact, *suspicions[:1], advice), " ")
    return Finding("several-pairs", Level.WARNING, next(iter(suspected), key), message)


def _suspicion(key: str, slip: Slip, rival: WormPair, measured: Measurements) -> Text:
    """What must have gone wrong for the rival to be the true pair."""
    if slip is Slip.TEETH_MISCOUNTED:
        return Text("Then the teeth are miscounted.")
    size = SIZES[key].symbol
    if slip is Slip.RIM_FOR_THROAT:
        return Text("Then {size} was taken over the edges of the rim, and not at the throat.", size=size)
    nominal = millimetres(measured.nominal(key, rival))
    return Text("Then {size} is wrong, and is really about {nominal}.", size=size, nominal=nominal)


def _deciding_size(first: WormPair, second: WormPair, measured: Measurements) -> str:
    """The size that best tells two pairs apart.

    One that is not measured yet is preferred, if it is enough.
    """
    gaps = {key: separation(key, first, second, measured) for key in FITTED_SIZES}
    return max(gaps, key=lambda key: (key not in measured.sizes and gaps[key] >= 0.5, gaps[key]))


def rounding_differs(pair: WormPair, rounded: WormPair, measured: Measurements) -> Finding:
    fact = Text(
        "The manual's rounding gives {rounded}, for which {da1} would be {nominal} and {da2} would be "
        "{wheel}. The readings are {first} and {second}, and they fit {pair} better.",
        rounded=worm_of(rounded),
        da1=worm.DA1.symbol,
        nominal=millimetres(rounded.size("da1")),
        da2=worm.DA2.symbol,
        wheel=millimetres(rounded.size("da2")),
        first=millimetres(measured.sizes["da1"]),
        second=millimetres(measured.sizes["da2"]),
        pair=described(pair),
    )
    cause = (" ", Text("Rounding misleads here because it assumes that the wheel is not shifted."))
    return Finding(
        "rounding-differs", Level.NOTE, None, (fact, cause) if pair.x and pair.m != rounded.m else fact
    )
