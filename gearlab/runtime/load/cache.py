"""A cache in one web process's memory, for files that cost time to make."""

import threading
from collections import OrderedDict
from typing import AnyStr, Generic


class SizedCache(Generic[AnyStr]):
    """Texts or bytes by key, up to a total length. The one used longest ago is dropped first."""

    def __init__(self, most: int) -> None:
        self._free = most
        self._files: OrderedDict[str, AnyStr] = OrderedDict()
        self._lock = threading.Lock()

    def get(self, key: str) -> AnyStr | None:
        with self._lock:
            if key in self._files:
                self._files.move_to_end(key)
            return self._files.get(key)

    def add(self, key: str, file: AnyStr) -> None:
        with self._lock:
            if key not in self._files:
                self._files[key] = file
                self._free -= len(key) + len(file)
            while self._free < 0:
                old_key, old_file = self._files.popitem(last=False)
                self._free += len(old_key) + len(old_file)
