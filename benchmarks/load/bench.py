"""A simulated student at the virtual bench, who fetches its files as `download.js` does."""

import json
import threading
import time

from benchmarks.load.browser import Browser
from benchmarks.load.student import Student
from benchmarks.load.tally import Tally

OPENING_SECONDS, WORKING_SECONDS = 60, 120
_SECONDS_BETWEEN_EDITS = 5
# The caliper's shapes are fetched once the reducer is apart and counted. Nobody is as quick as this.
_SECONDS_TO_THE_CALIPER = 30
_BUSY = (429, 503)
_PATIENCE_SECONDS = 600
TURNED_AWAY, GIVEN_UP = "files put off until later", "files that never came"


class BenchStudent(Student):
    """A student with a reducer of their own, who saves every five seconds from the start.

    Within a minute they open the bench's page, and ask for its model. Later they type a size of the housing.
    """

    def __init__(self, tally: Tally, number: int, nodes: list[str]) -> None:
        super().__init__(tally, number, nodes, photos=[])
        # The bench's lab does not ask this.
        del self.boxes["ground"]
        self._fetching: list[threading.Thread] = []

    def work(self, start: float) -> None:
        first = start + self.random.uniform(0, _SECONDS_BETWEEN_EDITS)
        for seconds in range(0, WORKING_SECONDS, _SECONDS_BETWEEN_EDITS):
            self.timers.enterabs(first + seconds, 0, self._type)
        opening = start + self.random.uniform(0, OPENING_SECONDS)
        self.timers.enterabs(opening, 0, self._open_bench)
        self.timers.enterabs(opening + _SECONDS_TO_THE_CALIPER, 0, self._fetch_aside, ["shapes"])
        self.timers.enterabs(opening + WORKING_SECONDS - OPENING_SECONDS, 0, self._type_housing)
        self.timers.run()
        for thread in self._fetching:
            thread.join()

    def _open_bench(self) -> None:
        self._open("open the bench", self._work)
        self._fetch_aside("model")

    def _type(self) -> None:
        self._edit({"bench": json.dumps({"chalk": {"teeth": [self.random.randrange(28)]}})})
        super()._type()

    def _type_housing(self) -> None:
        self._edit({"overall_length": "300"})
        self._type()

    def _fetch_aside(self, name: str) -> None:
        self._fetching.append(threading.Thread(target=self._fetch, args=[name]))
        self._fetching[-1].start()

    def _fetch(self, name: str) -> None:
        """Beside the typing, on a connection of its own. The time includes every wait."""
        browser = Browser(self.browser.nodes, self.browser.cookies, self.browser.language)
        started = time.monotonic()
        while (answer := browser.ask(f"{self._work}bench/{name}")).status in _BUSY:
            self.tally.count(TURNED_AWAY)
            if time.monotonic() - started > _PATIENCE_SECONDS:
                self.tally.count(GIVEN_UP)
                break
            time.sleep(answer.retry_seconds * (1 + self.random.random() / 2))
        self.tally.note(
            f"wait for the {name}", answer._replace(milliseconds=1000 * (time.monotonic() - started))
        )
        browser.close()
