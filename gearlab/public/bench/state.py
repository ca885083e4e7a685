"""What the server reads of a bench's state, the JSON text that static/js/bench/state.js describes.

The text comes from a browser, so whatever makes no sense counts as not there.
"""

import json
from typing import Any

from calculations.worm.bench import SHIMS, DealtReducer, Packs

_PARTS = ("off", "opened", "closed", "chalk", "packs")
_MOST_IN_A_PACK = 8
# Many times the longest real state.
_LONGEST = 5000


def merged_state(stored: str, sent: str) -> str:
    """Each part of the state as it was last changed, so that two people can work at one bench."""
    old, new = _parsed(stored), _parsed(sent)
    later = [part for part in _PARTS if part in old and _time_of(old, part) > _time_of(new, part)]
    if not later:
        return sent if new else stored
    times = {part: _time_of(old if part in later else new, part) for part in _PARTS}
    merged = {part: state[part] for part in _PARTS if part in (state := old if part in later else new)}
    return json.dumps(merged | {"at": times}, separators=(",", ":"))


def packs_in(state: str, reducer: DealtReducer) -> Packs:
    """The shims that are in the reducer."""
    stored = _member(_parsed(state), "packs")
    packs = reducer.packs._asdict()
    return Packs(**packs | {place: tuple(stored[place]) for place in packs if _is_pack(stored.get(place))})


def _is_pack(pack: object) -> bool:
    return isinstance(pack, list) and len(pack) <= _MOST_IN_A_PACK and all(shim in SHIMS for shim in pack)


def _time_of(state: dict[str, Any], part: str) -> int:
    time = _member(state, "at").get(part)
    return time if isinstance(time, int) else 0


def _member(state: dict[str, Any], key: str) -> dict[str, Any]:
    return member if isinstance(member := state.get(key), dict) else {}


def _parsed(text: str) -> dict[str, Any]:
    try:
        state = json.loads(text) if len(text) <= _LONGEST else None
    except (ValueError, RecursionError):
        return {}
    return state if isinstance(state, dict) else {}
