"""CPU time and size of a whole reducer in 3D, over the extreme standard pairs and a seeded sample."""

from itertools import cycle
from statistics import median

from benchmarks.measure import cpu_milliseconds, show
from calculations.worm.solids import PairShape
from gearlab.output.models.delivery import compressed_model
from gearlab.output.models.reducer import housing_sizes, reducer_scene
from tests.output.drawings.samples import LAYOUTS, extreme_pairs, standard_pairs

_FIGURES = (
    ("making it", "ms", "300 ms"),
    ("compressing it", "ms", ""),
    ("its sizes and flat views", "ms", ""),
    ("triangles", "", "150,000"),
    ("compressed", "KB", "450 KB"),
)


def run() -> None:
    pairs = [*extreme_pairs(), *standard_pairs(18, seed=1)]
    rows = [_measure(PairShape.standard(**pair), layout) for pair, layout in zip(pairs, cycle(LAYOUTS))]
    for (label, unit, target), values in zip(_FIGURES, zip(*rows, strict=True), strict=True):
        show(f"{label}, median of {len(pairs)} reducers", f"{median(values):,.0f} {unit}")
        show(f"{label}, most", f"{max(values):,.0f} {unit}", target)


def _measure(pair: PairShape, layout: str) -> tuple[float, ...]:
    scene = reducer_scene(pair, layout)
    return (
        cpu_milliseconds(lambda: reducer_scene(pair, layout), 1),
        cpu_milliseconds(lambda: compressed_model(scene), 1),
        cpu_milliseconds(lambda: housing_sizes(pair, layout), 1),
        sum(len(node.mesh.triangles) for node in scene.nodes),
        len(compressed_model(scene)) / 1000,
    )
