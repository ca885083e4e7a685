"""Gear steels and their treatments. These are textbook values, not checked against a standard."""

from collections.abc import Callable
from dataclasses import dataclass

from calculations.expression import Term
from calculations.text import Text


@dataclass(frozen=True)
class Treatment:
    """`contact` and `bending` are endurance limits: a formula in the hardness, or a fixed value in MPa.

    `peak` gives the allowable peak contact stress from the hardness. Without it, the yield strength does.
    """

    name: Text
    scale: str
    hardness_range: tuple[float, float]
    contact: Callable[[Term], Term] | float
    contact_safety: float
    bending: Callable[[Term], Term] | float
    bending_safety: float = 1.7
    peak: Callable[[Term], Term] | None = None

    @property
    def soft(self) -> bool:
        return self.scale == "HB"

    def brinell(self, hardness: Term) -> Term:
        """Rough, and enough for the base number of cycles, which enters under a sixth root."""
        return hardness if self.soft else {"HRC": 10, "HV": 0.95}[self.scale] * hardness


def _soft(name: Text) -> Treatment:
    return Treatment(name, "HB", (180, 350), lambda hb: 2 * hb + 70, 1.1, lambda hb: 1.75 * hb)


NORMALISED = _soft(Text("normalised"))
TEMPERED = _soft(Text("quenched and tempered"))
# Where the textbook gives a range of bending limits, these take its middle.
THROUGH_HARDENED = Treatment(Text("through hardened"), "HRC", (38, 50), lambda hrc: 17 * hrc + 200, 1.1, 520)
INDUCTION_HARDENED = Treatment(
    Text("induction hardened"), "HRC", (40, 50), lambda hrc: 17 * hrc + 200, 1.2, 630, peak=lambda h: 44 * h
)
CARBURISED = Treatment(
    Text("carburised"), "HRC", (57, 63), lambda hrc: 23 * hrc, 1.2, 815, peak=lambda hrc: 44 * hrc
)
# 12·HRC + 290, with a core of 30 HRC.
NITRIDED = Treatment(Text("nitrided"), "HV", (550, 750), 1050, 1.2, 650, peak=lambda hv: 3 * hv)


@dataclass(frozen=True)
class Steel:
    """The hardness is the surface's, in the treatment's scale. The strengths are the core's, in MPa."""

    grade: Text
    treatment: Treatment
    hardness: float
    yield_strength: float
    tensile_strength: float

    @property
    def name(self) -> Text:
        return Text("{grade}, {treatment}", grade=self.grade, treatment=self.treatment.name)


STEELS = {
    "45-normalised": Steel(Text("Steel 45"), NORMALISED, 190, 290, 570),
    "45-tempered": Steel(Text("Steel 45"), TEMPERED, 230, 440, 780),
    "40Kh-tempered": Steel(Text("Steel 40Kh"), TEMPERED, 270, 690, 930),
    "40KhN-tempered": Steel(Text("Steel 40KhN"), TEMPERED, 285, 750, 920),
    "40Kh-hardened": Steel(Text("Steel 40Kh"), THROUGH_HARDENED, 45, 1100, 1300),
    "40KhN-induction": Steel(Text("Steel 40KhN"), INDUCTION_HARDENED, 48, 750, 920),
    "18KhGT-carburised": Steel(Text("Steel 18KhGT"), CARBURISED, 60, 800, 1000),
    "40KhN2MA-nitrided": Steel(Text("Steel 40KhN2MA"), NITRIDED, 600, 780, 980),
}
