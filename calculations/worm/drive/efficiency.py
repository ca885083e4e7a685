"""Friction, the efficiency each way, and self-locking."""

from calculations.expression import PI, Term, arctan, cos, sin, sqrt, tan
from calculations.inputs import refuse
from calculations.sheet import HAIR, Curve, Figure, Finding, Level, Plot, Sheet
from calculations.text import Text
from calculations.worm import quantities as worm
from calculations.worm.drive import quantities as drive
from calculations.worm.drive.materials import Material
from calculations.worm.drive.sizes import is_hardened, shift_field
from calculations.worm.drive.wording import must_agree, shown

_OTHER_LOSSES = {drive.PSI_BEARINGS: 0.02, drive.PSI_OIL: 0.02, drive.PSI_SEALS: 0.01}
_FRICTION_AS_ROUNDED = 0.00051
_PLOTTED_ANGLE, _PLOTTED_STEPS = 40, 30
_LOCKING = {
    "reliable": Text("The drive locks reliably: the wheel cannot turn the worm."),
    "yes": Text("The drive locks, but vibration may set it moving. Do not hold a load without a brake."),
    "no": Text("The drive does not lock: a load on the wheel can keep the worm turning."),
}


def record_mesh_efficiency(sheet: Sheet, material: Material | None) -> Term:
    """Without a material, the friction must be among the inputs."""
    gamma, phi = sheet.term(worm.GAMMA), _friction_angle(sheet, material)
    if gamma.value + phi.value >= 90 - HAIR:
        refuse("z1", Text("The lead and friction angles add up to 90° or more, so the worm cannot drive."))
    return sheet.step(drive.ETA_MESH, _forward(gamma, phi))


def record_efficiency(sheet: Sheet, material: Material | None) -> None:
    mesh = record_mesh_efficiency(sheet, material)
    if sheet.inputs["itemised"] or any(loss.key in sheet.inputs for loss in _OTHER_LOSSES):
        _itemise(sheet, mesh)
    else:
        sheet.step(drive.ETA, 0.95 * mesh, Text("with 5 % for the bearings, the seals and the oil"))
    _back_driving(sheet, sheet.term(worm.GAMMA), sheet.term(drive.PHI))
    figure = Figure("worm-efficiency", Text("Efficiency of the mesh against lead angle"), plot=_plot(sheet))
    sheet.show(figure, Text("At the same friction, a steeper thread loses less"))


def _forward(gamma: Term, phi: Term) -> Term:
    return tan(gamma) / tan(gamma + phi)


def _backward(gamma: Term, phi: Term) -> Term:
    return tan(gamma - phi) / tan(gamma)


def _friction_angle(sheet: Sheet, material: Material | None) -> Term:
    if "phi" in sheet.inputs:
        phi = sheet.stated(drive.PHI)
        must_agree(sheet, drive.F, tan(phi).value, drive.PHI, _FRICTION_AS_ROUNDED)
        sheet.step(drive.F, tan(phi))
        return phi
    if material is None:
        f = sheet.stated(drive.F)
    else:
        table = material.family.on_hard_worm if is_hardened(sheet) else material.family.on_soft_worm
        f = table.record(sheet, sheet.values["vs"])
    return sheet.step(drive.PHI, arctan(f))


def _itemise(sheet: Sheet, mesh: Term) -> None:
    rolling = 0.5 * PI * sheet.term(drive.F) * _contact_ratio(sheet) / sheet.term(worm.Z2)
    in_mesh = sheet.step(drive.PSI_MESH, 1 - mesh + rolling)
    if in_mesh.value >= 1:
        refuse("itemised", Text("The itemised losses take all the power. Check the friction."))
    bearings, oil, seals = (sheet.assume(loss, usual) for loss, usual in _OTHER_LOSSES.items())
    sheet.step(drive.ETA, (1 - in_mesh) / (1 + bearings + oil + seals))


def _contact_ratio(sheet: Sheet) -> Term:
    """In its mid-plane the wheel is an involute gear, and the worm is its rack."""
    m, x, d2, da2, gamma = map(sheet.term, (worm.M, worm.X, worm.D2, worm.DA2, worm.GAMMA))
    alpha = sheet.term(drive.ALPHA)
    if sheet.inputs.get("profile", "ZA") != "ZA":
        alpha = sheet.step(drive.ALPHA_X, arctan(tan(alpha) / cos(gamma)))
    base = sheet.step(drive.DB2, d2 * cos(alpha))
    recess = 0.5 * (sqrt(da2**2 - base**2) - d2 * sin(alpha))
    path = sheet.step(drive.PATH, recess + m * (1 - x) / sin(alpha))
    if path.value <= 0:
        refuse(shift_field(sheet), Text("With this shift the wheel's teeth have no working flank."))
    return sheet.step(drive.EPS, path / (PI * m * cos(alpha)))


def _back_driving(sheet: Sheet, gamma: Term, phi: Term) -> None:
    if gamma.value > phi.value + HAIR:
        locking = "no"
        sheet.step(drive.ETA_BACK, _backward(gamma, phi))
    else:
        locking = "reliable" if gamma.value <= phi.value / 2 + HAIR else "yes"
        sheet.choose(drive.ETA_BACK, 0, Text("the lead angle is not over the friction angle"))
        sheet.report(Finding("self-locking", Level.NOTE, None, _LOCKING[locking]))
    sheet.facts["self_locking"] = locking
    rule = Text(
        "A drive locks when γ ≤ φ, and reliably when γ ≤ φ/2. One course text prints these two conditions "
        "the wrong way round. Here {gamma} and {phi}.",
        gamma=shown(sheet, worm.GAMMA),
        phi=shown(sheet, drive.PHI),
    )
    sheet.say((rule, " ", _LOCKING[locking]))


def _plot(sheet: Sheet) -> Plot:
    gamma, phi = sheet.values["gamma"], sheet.term(drive.PHI)
    steepest = max(_PLOTTED_ANGLE, gamma)

    def angles(start: float) -> list[Term]:
        """Closer together at the start, where the curves bend most."""
        shares = ((step / _PLOTTED_STEPS) ** 2 for step in range(1, _PLOTTED_STEPS + 1))
        return [Term(start + (steepest - start) * share) for share in shares]

    forward = ((angle.value, _forward(angle, phi).value) for angle in angles(0))
    backward = ((angle.value, _backward(angle, phi).value) for angle in angles(phi.value))
    return Plot(
        across=(worm.GAMMA.symbol, ", °"),
        up=drive.ETA.symbol,
        curves=(
            Curve(Text("The worm drives"), ((0, 0), *forward)),
            Curve(Text("The wheel drives"), ((phi.value, 0), *backward)),
        ),
        marked=(Curve(Text("This drive"), ((gamma, sheet.values["eta_mesh"]),)),),
    )
