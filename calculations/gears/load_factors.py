"""KH and KF of straight teeth: given, built up from the textbook's tables, or else a first guess."""

from dataclasses import dataclass

from calculations.expression import Term, Variable
from calculations.gears import quantities as gear
from calculations.gears.allowables import chosen_steels
from calculations.lookup import Lookup
from calculations.sheet import Finding, Level, Quantity, Sheet
from calculations.text import Symbol, Text, Unit, exact


def _factor(key: str, index: str, name: Text) -> Quantity:
    return Quantity(key, Symbol("K", index), name, decimals=3, trim=True)


KH_BETA = _factor("KH_beta", "Hβ", Text("Face load factor for contact"))
KF_BETA = _factor("KF_beta", "Fβ", Text("Face load factor for bending"))
KH_V = _factor("KH_v", "Hv", Text("Dynamic factor for contact"))
KF_V = _factor("KF_v", "Fv", Text("Dynamic factor for bending"))

SUPPORTS = {
    "midway": Text("midway between bearings"),
    "off-centre": Text("off-centre between bearings"),
    "overhung": Text("overhung"),
}
GRADES = ("6", "7", "8")
_ASKING_FOR_TABLES = {"support", "grade", KH_BETA.key, KF_BETA.key, KH_V.key, KF_V.key}
_GUESSES = {"midway": (1.2, 1.3), "overhung": (1.3, 1.7)}

# Each entry has a row for soft teeth, then one for hard teeth. A short row stops where the table does.
_WIDTHS = (0.4, 0.6, 0.8, 1.2, 1.6)
_FACE_LOAD: dict[tuple[Quantity, str], tuple[tuple[float, ...], ...]] = {
    (KH_BETA, "midway"): ((1.00, 1.02, 1.03, 1.05, 1.09), (1.02, 1.04, 1.06, 1.12, 1.21)),
    (KH_BETA, "off-centre"): ((1.04, 1.06, 1.08, 1.15, 1.22), (1.08, 1.14, 1.21, 1.36)),
    (KH_BETA, "overhung"): ((1.15, 1.24, 1.30), (1.33, 1.50)),
    (KF_BETA, "midway"): ((1.03, 1.05, 1.08, 1.13, 1.25), (1.07, 1.09, 1.13, 1.30)),
    (KF_BETA, "off-centre"): ((1.07, 1.12, 1.17, 1.30, 1.45), (1.10, 1.18, 1.28, 1.53)),
    (KF_BETA, "overhung"): ((1.21, 1.40, 1.59), (1.45, 1.72)),
}
# By the speed up to which each holds, in m/s. KHv is tabled for grade 8 alone, which is safe for finer ones.
_DYNAMIC: dict[tuple[Quantity, str], dict[float, tuple[float, float]]] = {
    **{(KH_V, grade): {5: (1.05, 1.10)} for grade in GRADES},
    (KF_V, "6"): {3: (1.00, 1.00), 8: (1.20, 1.15), 12.5: (1.30, 1.25)},
    (KF_V, "7"): {3: (1.15, 1.15), 8: (1.35, 1.25), 12.5: (1.45, 1.35)},
    (KF_V, "8"): {3: (1.25, 1.20), 8: (1.45, 1.35)},
}


def first_guesses(support: str = "midway") -> tuple[float, float]:
    """KH and KF before there are any sizes, for a pinion that is `midway` or `overhung`."""
    return _GUESSES[support]


def from_tables(sheet: Sheet) -> bool:
    """Whether the factors depend on the sizes, so that a design must find them again for its choice."""
    return bool(_ASKING_FOR_TABLES & sheet.inputs.keys())


def record_load_factors(
    sheet: Sheet, width_ratio: Term, speed: Term | None, support: str = "midway"
) -> tuple[Variable, Variable]:
    """KH and KF. `width_ratio` is the formula b/d1, and `support` the usual one: `midway` or `overhung`."""
    if not from_tables(sheet) or {gear.KH.key, gear.KF.key} <= sheet.inputs.keys():
        contact, bending = first_guesses(support)
        return _assumed(sheet, gear.KH, contact), _assumed(sheet, gear.KF, bending)
    steels = chosen_steels(sheet)
    tables = _Tables(
        sheet,
        sheet.inputs.get("support", support),
        sheet.inputs.get("grade", GRADES[-1]),
        # One soft gear is enough for the pair to run in.
        hard=bool(steels) and not any(steel.treatment.soft for steel in steels),
        width_ratio=sheet.step(gear.PSI_BD, width_ratio).value,
        speed=None if speed is None else speed.value,
    )
    sheet.facts |= {"support": tables.support, "grade": tables.grade}
    return (
        sheet.unless_stated(
            gear.KH, lambda: sheet.step(gear.KH, tables.face(KH_BETA) * tables.dynamic(KH_V))
        ),
        sheet.unless_stated(
            gear.KF, lambda: sheet.step(gear.KF, tables.face(KF_BETA) * tables.dynamic(KF_V))
        ),
    )


def _assumed(sheet: Sheet, factor: Quantity, guess: float) -> Variable:
    """A design has recorded the factor that it was sized with."""
    return sheet.term(factor) if factor.key in sheet.values else sheet.assume(factor, guess)


@dataclass(frozen=True)
class _Tables:
    sheet: Sheet
    support: str
    grade: str
    hard: bool
    width_ratio: float
    speed: float | None

    @property
    def _teeth(self) -> Text:
        return Text("hard teeth") if self.hard else Text("soft teeth")

    def face(self, factor: Quantity) -> Variable:
        row = _FACE_LOAD[factor, self.support][self.hard]
        source = Text("the table for {teeth}, {case}", teeth=self._teeth, case=SUPPORTS[self.support])
        table = Lookup(source, gear.PSI_BD, factor, _WIDTHS[: len(row)], row)
        return table.record(self.sheet, self.width_ratio)

    def dynamic(self, factor: Quantity) -> Variable:
        if factor.key in self.sheet.inputs:
            return self.sheet.stated(factor)
        bands = _DYNAMIC[factor, self.grade]
        top = next((top for top in bands if (self.speed or 0) <= top), max(bands))
        band = exact(top, Unit.METRE_PER_SECOND)
        if self.speed is None or self.speed > top:
            self.sheet.report(self._outside(factor, top))
        case = Text("grade {grade}, up to {speed}", grade=self.grade, speed=band)
        source = Text("the table for {teeth}, {case}", teeth=self._teeth, case=case)
        return self.sheet.choose(factor, bands[top][self.hard], source)

    def _outside(self, factor: Quantity, top: float) -> Finding:
        band = exact(top, Unit.METRE_PER_SECOND)
        if self.speed is None:
            message = Text(
                "No speed is given, so {factor} was taken for up to {top}.", factor=factor.symbol, top=band
            )
            return Finding("speed-assumed", Level.NOTE, gear.N1.key, message)
        message = Text(
            "The table of {factor} stops at {top}, and the speed is {speed}. "
            "The value at its end was taken, which is too low: give your own.",
            factor=factor.symbol,
            top=band,
            speed=gear.V.amount(self.speed),
        )
        return Finding("outside-table", Level.WARNING, factor.key, message)
