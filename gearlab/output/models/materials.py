"""How the materials look, in the terms of glTF. The site's viewer and a GLB file share these."""

from typing import NamedTuple


class Material(NamedTuple):
    """`colour` is linear RGB. `grain` is how rough a casting's skin is, and only the viewer shows it."""

    colour: tuple[float, float, float]
    metallic: float
    roughness: float
    grain: float = 0


MATERIALS = {
    "bronze": Material((0.76, 0.40, 0.135), metallic=1, roughness=0.27),
    "brass": Material((0.88, 0.68, 0.25), metallic=1, roughness=0.3),
    "steel": Material((0.50, 0.53, 0.57), metallic=1, roughness=0.21),
    "cast-iron": Material((0.23, 0.24, 0.26), metallic=0.8, roughness=0.55, grain=0.6),
    "painted-iron": Material((0.035, 0.15, 0.32), metallic=0, roughness=0.38, grain=1),
    "rubber": Material((0.02, 0.02, 0.022), metallic=0, roughness=0.65),
    "glass": Material((0.75, 0.42, 0.04), metallic=0, roughness=0.08),
}
