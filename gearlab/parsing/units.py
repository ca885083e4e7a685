"""The units that may follow a number, and what each is worth in the field's own unit."""

import math
import re

from calculations.text import Unit
from gearlab.parsing.characters import folded

_SPELLINGS: dict[Unit, dict[float, str]] = {
    Unit.MILLIMETRE: {
        1: "mm мм millimetres millimeters міліметрів міліметрах",
        10: "cm см centimetres centimeters сантиметрів сантиметрах",
        1000: "m м metres meters метрів метрах",
        0.001: "µm um мкм",
        25.4: 'in inch inches " ″ ” дюйм дюйма дюйми дюймів дюймах',
    },
    Unit.DEGREE: {1: "° º ˚ deg degrees град градусів градусах", 57.29577951308232: "rad рад"},
    Unit.NEWTON: {1: "N Н", 1000: "kN кН", 9.80665: "kgf кгс"},
    Unit.NEWTON_METRE: {1: "Nm Нм", 1000: "kNm кНм", 0.001: "Nmm Нмм", 9.80665: "kgfm кгсм"},
    Unit.MEGAPASCAL: {1: "MPa МПа N/mm² N/mm2 Н/мм² Н/мм2", 1000: "GPa ГПа"},
    Unit.KILOWATT: {1: "kW кВт", 0.001: "W Вт"},
    Unit.RPM: {1: "rpm r/min 1/min min⁻¹ min-1 об/хв об/мин 1/хв хв⁻¹ хв-1", 30 / math.pi: "rad/s рад/с"},
    Unit.RADIAN_PER_SECOND: {1: "rad/s рад/с 1/s 1/с s⁻¹ с⁻¹", math.pi / 30: "rpm об/хв"},
    Unit.METRE_PER_SECOND: {1: "m/s м/с"},
    Unit.CELSIUS: {1: "°C ºC ℃ C °"},
    Unit.SQUARE_METRE: {1: "m² m2 м² м2", 1e-4: "cm² cm2 см² см2"},
    Unit.HEAT_TRANSFER: {1: "W/(m²°C) W/(m2°C) W/(m²K) W/(m2K) Вт/(м²°C) Вт/(м2°C) Вт/(м²К) Вт/(м2К)"},
    Unit.HOUR: {1: "h hours год годин"},
    Unit.PERCENT: {1: "%"},
    Unit.CENTISTOKES: {1: "cSt сСт mm²/s mm2/s мм²/с мм2/с"},
    Unit.MICROMETRE: {1: "µm um мкм", 1000: "mm мм"},
}
_PRODUCT_SIGNS = re.compile(r"(?<=[nhfc²2])[ ·⋅∙*×.-]+(?=[m°k])")
_FACTORS = {
    unit: {folded(name): factor for factor, names in spellings.items() for name in names.split()}
    for unit, spellings in _SPELLINGS.items()
}


def conversion_factor(written: str, unit: Unit) -> float | None:
    """The factor from the written unit to `unit`. None if it is not a unit of this kind of quantity."""
    return _FACTORS.get(unit, {}).get(_spelling(written))


def is_known_unit(written: str) -> bool:
    spelling = _spelling(written)
    return any(spelling in factors for factors in _FACTORS.values())


def _spelling(written: str) -> str:
    return _PRODUCT_SIGNS.sub("", folded(written).removesuffix("."))
