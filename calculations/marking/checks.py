"""Marks for a student whose tries are counted.

A check records the marks of that moment. Afterwards a sheet shows the recorded marks and never its own, so
nothing that is typed between two checks can tell a right value from a wrong one.
"""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from hashlib import blake2b
from typing import Any

from calculations.archive import freeze, thaw
from calculations.sheet import Grade, Mark, Sheet
from calculations.text import Language


def record_check(marked: Sheet, languages: Iterable[Language]) -> dict[str, Any]:
    """The marks of a sheet that is not withheld, as JSON data that holds no right value."""
    only_marks = Sheet(marked.kind, marked.title, {}, marks=marked.marks)
    return {"task": _task(marked), "marks": freeze(only_marks, languages)}


def as_checked(marked: Sheet, check: Mapping[str, Any]) -> Iterator[Mark]:
    """The sheet's marks as far as the `check` gave them. An empty `check` means that there has been none."""
    recorded = thaw(check["marks"]).marks if check.get("task") == _task(marked) else []
    earlier = {mark.quantity.key: mark for mark in recorded}
    after_a_change = False
    for mark in marked.marks:
        then = earlier.get(mark.quantity.key)
        if mark.value is None:
            yield mark
        elif then is None or then.value != mark.value or (after_a_change and then.grade is Grade.CARRIED):
            yield Mark(mark.quantity, mark.value, Grade.UNCHECKED)
        else:
            yield replace(then, quantity=mark.quantity)
        after_a_change |= then is None or then.value != mark.value


def _task(marked: Sheet) -> str:
    """A digest of the right values. Marks are void once other readings have made it another task."""
    values = " ".join(f"{marked.values[mark.quantity.key]:.9g}" for mark in marked.marks)
    return blake2b(values.encode(), digest_size=16).hexdigest()
