"""A simulated student, who saves as `autosave.js` and `outbox.js` do, and then hands in."""

import json
import threading
import time
from random import Random

from benchmarks.load.browser import Answer, Browser, DroppedError
from benchmarks.load.markup import form_fields
from benchmarks.load.photos import upload
from benchmarks.load.tally import DAMAGED, SAVE, Tally
from benchmarks.load.workspace import DROPPED, RETRY_SECONDS, Workspace
from tests.support.classroom import PASSWORD

TYPING_SECONDS, HAND_IN_SECONDS = 30, 60
_SECONDS_BETWEEN_EDITS = 5
_JSON, _HTML = "application/json", "text/html"
_MOST_TRIES = 20


class Student(Workspace):
    """A student at work on a draft, who changes it every five seconds.

    A tenth of the students have a poor connection, a tenth upload photos, and a tenth fetch their PDF.
    Each works alone, so the page never asks for a teammate's news.
    The times of edits and of the hand-in are set beforehand, so a slow server does not get fewer.
    """

    def __init__(self, tally: Tally, number: int, nodes: list[str], photos: list[bytes]) -> None:
        super().__init__(tally, number, nodes)
        # Two in ten of those who upload photos have a poor connection too.
        self._is_poor, self._downloads = number % 10 == 3, number % 10 == 0
        self._photos = photos if number % 100 in (3, 14, 25, 36, 47, 53, 68, 79, 81, 92) else []
        self._work = self._receipt = ""
        self._outbox: dict[str, dict] = {}
        self._server: dict = {"revision": 0, "typed": {}}
        self._in_trouble = False
        self._uploading = threading.Thread()

    def sign_in(self, assignment: int) -> None:
        """Then types the whole sheet, and opens it afresh."""
        self.browser.ask("/sign-in/")
        self._open("sign in", "/sign-in/", {"username": f"student{self.number}", "password": PASSWORD})
        self._work = self.browser.ask(f"/assignments/{assignment}/").location
        self.live_address = f"{self._work}live"
        self._edit(self.boxes)
        self._receive(self.browser.ask(f"{self._work}save", self._save_form(), accept=_JSON))
        page = self._open("open the draft", self._work).body.decode()
        self.fields = form_fields(page, "sheet-form")
        self.show(page)

    def work(self, start: float) -> None:
        self.browser.faults = Random(-self.number) if self._is_poor else None
        end = start + TYPING_SECONDS + self.random.uniform(0, HAND_IN_SECONDS)
        moment = start + self.random.uniform(0, _SECONDS_BETWEEN_EDITS)
        while moment < end:
            self.timers.enterabs(moment, 0, self._type)
            moment += _SECONDS_BETWEEN_EDITS
        self._uploading = threading.Thread(target=self._upload, args=[self.random.uniform(start, end - 5)])
        self._uploading.start()
        self.timers.enterabs(end, 0, self._hand_in)
        self.timers.run()

    def expected(self) -> dict:
        """What the site must have kept."""
        work = int(self._work.split("/")[-2])
        return {"work": work, "typed": self.boxes, "receipt": self._receipt, "photos": len(self._photos)}

    def _type(self) -> None:
        """Adds a sentence and changes a reading. After any trouble, saves and live results go apart."""
        conclusions = self.boxes.get("conclusions", "")
        sentence = f"Речення {conclusions.count('.') + 1} висновків про зачеплення."
        self._edit({"conclusions": f"{conclusions} {sentence}".strip(), **self.new_reading()})
        self.cancel(self.ask_alone)
        if self._in_trouble:
            self.ask_alone()
            self._save()
        elif not self._save(with_question=True):
            self.ask_alone()

    def _edit(self, texts: dict[str, str]) -> None:
        self.boxes = self.boxes | texts
        for name, text in texts.items():
            first = {"seen": self._server["revision"], "run": f"{self.random.getrandbits(44):x}", "count": 0}
            earlier = self._outbox.get(name, first)
            self._outbox[name] = {**earlier, "text": text, "count": earlier["count"] + 1}

    def _save_form(self) -> dict:
        edits = json.dumps(self._outbox, ensure_ascii=False, separators=(",", ":"))
        return {"attempt": 1, "edits": edits, "writers": 1}

    def _save(self, *, with_question: bool = False) -> dict | None:
        """Gives the live update, if the save asked for one and got it."""
        self.cancel(self._save)
        form = self._save_form() | (self.question() if with_question else {})
        answer = self.attempt(f"{self._work}save", form, _JSON)
        self._in_trouble = not answer or self.tally.note(SAVE, answer).status != 200
        if self._in_trouble:
            self.retry(self._save)
        update = None if self._in_trouble else self._receive(answer).get("live")
        if answer and with_question:
            self.take(update, answer)
        return update

    def _receive(self, answer: Answer) -> dict:
        self._server, self._outbox = json.loads(answer.body), {}
        if self._server["clashes"] or self._server["typed"] != self.boxes:
            self.tally.count(DAMAGED)
        return self._server

    def _upload(self, moment: float) -> None:
        """Beside the typing, on a connection of its own. After a failure the student sends it again."""
        if not self._photos:
            return
        time.sleep(max(0, moment - time.monotonic()))
        browser = Browser(self.browser.nodes, self.browser.cookies, self.browser.language)
        browser.faults = Random(self.number) if self._is_poor else None
        for photo in self._photos:
            for _ in range(_MOST_TRIES):
                try:
                    if upload(browser, self._work, photo, self.tally):
                        break
                except DroppedError:
                    self.tally.count(DROPPED)
                time.sleep(RETRY_SECONDS)

    def _hand_in(self) -> None:
        """The page opens the summary only after the photos, and after a save that leaves nothing waiting."""
        self._uploading.join()
        for _ in range(_MOST_TRIES):
            self._save()
            if not self._in_trouble:
                break
            time.sleep(RETRY_SECONDS)
        self.leave()
        address = f"{self._work}hand-in/"
        form = form_fields(self._open("open the summary", address).body.decode(), "confirm")
        page = self._open("hand in", address, {**form, "action": "hand-in"}).location
        self._receipt = page.strip("/").rpartition("/")[2]
        self._open("open the receipt", page)
        if self._downloads:
            self._open("download the PDF", f"{page}en.pdf")

    def _open(self, action: str, path: str, form: dict | None = None) -> Answer:
        """If the connection drops, the student reloads the page, which sends any form again."""
        while not (answer := self.attempt(path, form, _HTML)):
            time.sleep(RETRY_SECONDS)
        return self.tally.note(action, answer)
