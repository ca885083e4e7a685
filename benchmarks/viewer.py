"""What the 3D viewer loads: its own code, and the models of a seeded sample of standard pairs."""

import gzip
import time
from collections.abc import Callable
from functools import partial
from itertools import cycle
from statistics import median

from benchmarks.measure import show
from calculations.worm.solids import PairShape
from gearlab.output.models.delivery import compressed_model
from gearlab.output.models.pair import pair_scene
from gearlab.output.models.reducer import reducer_scene
from gearlab.output.models.scene import Scene
from gearlab.output.models.shape import shape_of
from gearlab.public.guide.model import guide_scene
from gearlab.runtime.paths import ASSETS
from tests.output.drawings.samples import LAYOUTS, sheet_for, standard_pairs


def run() -> None:
    files = [*(ASSETS / "static/js/viewer").glob("*.js"), ASSETS / "static/css/viewer.css"]
    size = sum(len(gzip.compress(file.read_bytes(), 6)) for file in files)
    show(f"the viewer's {len(files)} files, compressed", f"{size / 1000:.0f} KB")
    shapes = _shapes(20)
    _report("a pair", [partial(pair_scene, shape) for shape in shapes])
    _report("the guide's reducer", [partial(guide_scene, layout) for layout in LAYOUTS])
    reducers = [partial(reducer_scene, shape, layout) for shape, layout in zip(shapes, cycle(LAYOUTS))]
    _report("any reducer", reducers, "150,000", "450 KB")


def _report(
    label: str, makers: list[Callable[[], Scene]], most_triangles: str = "", most_kb: str = ""
) -> None:
    triangles, kilobytes, seconds = zip(*map(_measured, makers), strict=True)
    print(f"  {label}: the median and the most of {len(makers)}")
    show("  triangles", f"{median(triangles):,.0f}  {max(triangles):,}", most_triangles)
    show("  compressed", f"{median(kilobytes):.0f}  {max(kilobytes):.0f} KB", most_kb)
    show("  CPU time to make and pack", f"{median(seconds):.2f}  {max(seconds):.2f} s")


def _measured(make: Callable[[], Scene]) -> tuple[int, float, float]:
    start = time.process_time()
    scene = make()
    size = len(compressed_model(scene))
    return sum(len(node.mesh.triangles) for node in scene.nodes), size / 1000, time.process_time() - start


def _shapes(count: int) -> list[PairShape]:
    return [
        shape_of(sheet_for(**pair, b2=round(0.66 * pair["m"] * (pair["q"] + 2))))
        for pair in standard_pairs(count, seed=1)
    ]
