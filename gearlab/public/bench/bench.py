"""A bench as a page shows it. Any page that has the lab's form can have one:

1. Its form's calculator is `lab.lab_on_the_bench(reducer, typed)`.
2. Its template includes "bench/assets.html" in the head, and "bench/bench.html" inside the form, after the
   workspace. The context has `bench`, a `Bench`.
3. One route, the bench's `address` with a slug after it, answers with `files.file_response`.

The state is the text of one more box of the form, `STATE_BOX`. It is no input of the calculator. The page
keeps it like any other box, and the bench follows when the box is written to.
"""

import json
from dataclasses import dataclass

from calculations.text import Text
from calculations.worm.bench import SHIMS, DealtReducer
from calculations.worm.lab.fields import LAYOUTS, RIMS
from gearlab.output.models.reducer import HOLDS, Hold
from gearlab.public.bench.sketches import Sketches, sketches_of

STATE_BOX = "bench"


@dataclass(frozen=True)
class Bench:
    """A dealt reducer on a page. With `practice` the student is told how they read the vernier."""

    reducer: DealtReducer
    address: str
    state: str = ""
    practice: bool = False

    @property
    def holds(self) -> list[Hold]:
        """By name, since the order of taking apart is for the student to follow on the reducer."""
        return sorted(HOLDS[self.reducer.layout], key=lambda hold: str(hold.name))

    @property
    def layout(self) -> Text:
        return LAYOUTS[self.reducer.layout]

    @property
    def rim(self) -> Text:
        return RIMS[self.reducer.material]

    @property
    def sketches(self) -> Sketches:
        return sketches_of(self.reducer.shape)

    @property
    def setup(self) -> str:
        """What the scripts need, as JSON. It has no size of the pair, and not where the wheel belongs."""
        bearings, holds = self.reducer.bearings, HOLDS[self.reducer.layout]
        return json.dumps(
            {
                "address": self.address,
                "practice": self.practice,
                "holds": [{"key": hold.key, "nodes": hold.nodes, "heldBy": hold.held_by} for hold in holds],
                "shims": SHIMS,
                "packs": self.reducer.packs._asdict(),
                "closed": {"worm": bearings.worm_closed, "wheel": bearings.wheel_closed},
            },
            separators=(",", ":"),
        )
