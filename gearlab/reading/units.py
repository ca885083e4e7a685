"""The units that may follow a number, and what each is worth in the field's own unit."""

from calculations.text import Unit
from gearlab.reading.characters import folded

_SPELLINGS: dict[Unit, dict[float, str]] = {
    Unit.MILLIMETRE: {
        1: "mm мм millimetres millimeters міліметрів",
        10: "cm см",
        1000: "m м",
        0.001: "µm um мкм",
        25.4: 'in inch inches " ″ ” дюйм дюйма дюйми дюймів',
    },
    Unit.DEGREE: {1: "° º ˚ deg degrees град градусів", 57.29577951308232: "rad рад"},
}
_FACTORS = {
    unit: {folded(name): factor for factor, names in spellings.items() for name in names.split()}
    for unit, spellings in _SPELLINGS.items()
}


def conversion_factor(written: str, unit: Unit) -> float | None:
    """None when what was written is no unit of this kind of quantity."""
    return _FACTORS.get(unit, {}).get(folded(written).removesuffix("."))
