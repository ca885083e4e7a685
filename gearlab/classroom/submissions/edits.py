"""Reading what a browser sent of a draft: its edits, and the snapshot of what its page showed."""

import json
from collections.abc import Mapping
from typing import Any

from django.core.exceptions import BadRequest

from calculations import specimens
from calculations.catalogue import CATALOGUE
from calculations.inputs import Choice, Flag
from gearlab.classroom.submissions.drafts import Edit
from gearlab.classroom.submissions.setting import draft_boxes
from gearlab.classroom.submissions.snapshots import Snapshot
from gearlab.parsing.characters import prose

_LONGEST_RUN = 40
_COUNTERS = range(2**31)


def scripted_edits(kind: str, posted: Mapping[str, Any]) -> dict[str, Edit]:
    sent = _json_object(posted.get("edits"))
    return {name: _edit(sent[name]) for name in draft_boxes(kind) if name in sent}


def form_edits(kind: str, posted: Mapping[str, Any]) -> dict[str, Edit]:
    """The boxes that differ from `shown`, the form's own record of what it held when it was opened.

    A box that was not sent keeps its text.
    """
    shown, seen = _json_object(posted.get("shown")), counter(posted.get("seen"))
    texts = _form_texts(kind, shown, posted)
    return {name: Edit(text, seen) for name, text in texts.items() if text != shown.get(name, "")}


def form_snapshot(kind: str, posted: Mapping[str, Any]) -> Snapshot:
    """What the draft's own form showed when it was sent, as far as the form says."""
    shown = _json_object(posted.get("shown"))
    opened = {name: _text(shown[name]) for name in draft_boxes(kind) if name in shown}
    return Snapshot(opened | _form_texts(kind, shown, posted), _json_object(posted.get("facts", "{}")))


def summary_snapshot(kind: str, posted: Mapping[str, Any]) -> Snapshot:
    """A summary shows the whole draft, so a box that it does not name was empty."""
    sent = _json_object(posted.get("snapshot"))
    typed, facts = sent.get("typed"), sent.get("facts")
    if not (isinstance(typed, dict) and isinstance(facts, dict)):
        raise BadRequest("A snapshot is damaged")
    return Snapshot({name: _text(typed.get(name, "")) for name in draft_boxes(kind)}, facts)


def counter(value: object) -> int:
    digits = str(value)
    if not (digits.isdecimal() and len(digits) <= 10 and int(digits) in _COUNTERS):
        raise BadRequest("A counter is missing or damaged")
    return int(digits)


def _form_texts(kind: str, shown: Mapping[str, Any], posted: Mapping[str, Any]) -> dict[str, str]:
    texts = {name: _text(posted[name]) for name in draft_boxes(kind) if name in posted}
    return texts | dict.fromkeys(_unticked(kind, shown, posted), "")


def _unticked(kind: str, shown: Mapping[str, Any], posted: Mapping[str, Any]) -> list[str]:
    """A browser leaves out an unticked checkbox, but sends every text box, even an empty one.

    So a missing checkbox was unticked only if no text box is missing. A radio button cannot be unticked.
    """
    fields = CATALOGUE[kind].fields
    missing = [name for name in draft_boxes(kind) if name in shown and name not in posted]
    if all(isinstance(fields.get(name), Flag | Choice) or name == specimens.KEY for name in missing):
        return [name for name in missing if isinstance(fields.get(name), Flag)]
    return []


def _edit(sent: object) -> Edit:
    if not isinstance(sent, dict):
        raise BadRequest("An edit must be an object")
    run = _text(sent.get("run"))[:_LONGEST_RUN]
    return Edit(_text(sent.get("text")), counter(sent.get("seen")), run, counter(sent.get("count")))


def _text(value: object) -> str:
    if not isinstance(value, str):
        raise BadRequest("A box holds text")
    return prose(value, multiline=True)


def _json_object(text: str | None) -> dict[str, Any]:
    try:
        parsed = json.loads(text or "")
    except (ValueError, RecursionError):
        parsed = None
    if not isinstance(parsed, dict):
        raise BadRequest("A JSON object was expected")
    return parsed
