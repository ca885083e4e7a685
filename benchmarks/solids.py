"""CPU time of the worm's and the wheel's solids at export quality, and of their files. Nothing is cached."""

from statistics import median

from benchmarks.measure import cpu_milliseconds, show
from calculations.worm.solids import PairShape, contact_patch, wheel_solid, worm_solid
from gearlab.output.models.export import MEDIA_TYPES, ModelExport, model_file
from gearlab.output.models.shape import with_bodies
from tests.output.drawings.samples import extreme_pairs, standard_pairs

_TARGET = "300 ms"


def run() -> None:
    usual = with_bodies(PairShape.standard(z1=2, z2=32, m=4, q=10))
    show("both parts, m 4, q 10, z1 2, z2 32", f"{_time(usual):.0f} ms", _TARGET)
    pairs = [*standard_pairs(24, seed=1), *extreme_pairs()]
    times = [_time(with_bodies(PairShape.standard(**pair))) for pair in pairs]
    show(f"both parts, median of {len(times)} standard pairs", f"{median(times):.0f} ms", _TARGET)
    show("both parts, slowest", f"{max(times):.0f} ms", _TARGET)
    for quality in ("export", "screen"):
        tolerance = ModelExport("pair", usual, "stl", quality).tolerance
        count = sum(len(make(usual, tolerance).triangles) for make in (worm_solid, wheel_solid))
        show(f"triangles of the first pair, {quality} quality", f"{count:,}")
    show("its contact patch", f"{cpu_milliseconds(lambda: contact_patch(usual, 0.1), 5):.0f} ms")
    for file_format in MEDIA_TYPES:
        _report_file(ModelExport("pair", usual, file_format))


def _time(shape: PairShape) -> float:
    return cpu_milliseconds(lambda: (worm_solid(shape), wheel_solid(shape)), 3)


def _report_file(wanted: ModelExport) -> None:
    sizes: list[int] = []
    time = cpu_milliseconds(lambda: sizes.append(len(model_file(wanted))), 1)
    show(f"its {wanted.file_format.upper()} file of {sizes[0] / 1e6:.1f} MB", f"{time:.0f} ms")
