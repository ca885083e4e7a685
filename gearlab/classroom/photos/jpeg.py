"""What a JPEG file's markers tell before it is decoded: whether it is whole, and what memory it takes."""

import io
import re
import struct
from collections.abc import Iterator

from PIL import Image
from PIL.JpegImagePlugin import JpegImageFile

_END = b"\xff\xd9"
# Inside a scan, 0xFF is followed by zero or by a restart marker.
_MARKER = re.compile(rb"\xff[\xc0-\xcf\xd9-\xfe]")
_FRAMES = {*range(0xC0, 0xD0)} - {0xC4, 0xC8, 0xCC}
_PROGRESSIVE = (0xC2, 0xCA)
_SCAN = 0xDA
# Encoders write about ten scans, and each is a pass over the whole picture.
_MOST_SCANS = 50
_MOST_SEGMENTS = 10_000
_LAST_COEFFICIENT = 63
_MOST_LOST = 0.05  # of the height
_TALLEST_BLOCK = 16


def is_jpeg(content: bytes) -> bool:
    return content.startswith(b"\xff\xd8\xff")


class Jpeg:
    """A JPEG file. Raises `ValueError` if it has no picture."""

    def __init__(self, content: bytes) -> None:
        self._content = content
        self._is_cut = True
        self._scans: list[bytes] = []
        frames = []
        for marker, segment in self._segments():
            if marker == _END[1]:
                self._is_cut = False
            elif marker == _SCAN:
                self._scans.append(segment)
            elif marker in _FRAMES:
                frames.append((marker, segment))
        if not frames or not 0 < len(self._scans) <= _MOST_SCANS or not all(self._scans):
            raise ValueError("not a picture")
        kind, frame = frames[0]
        self._sampling = [max(1, (each >> 4) * (each & 15)) for each in frame[7::3]]
        self._is_progressive = kind in _PROGRESSIVE

    @property
    def bytes_per_pixel(self) -> float:
        """The memory that the decoder takes for each pixel of the full size, however small the result.

        A picture in one scan is decoded strip by strip. Any other is held whole, at two bytes a sample.
        """
        if not self._is_progressive and self._scans[0][0] == len(self._sampling):
            return 0
        return 2 * sum(self._sampling) / max(self._sampling)

    def open(self) -> Image.Image:
        """The picture, not yet decoded. `Image.open` would refuse a large one that is cheap to reduce."""
        return JpegImageFile(io.BytesIO(self._content + _END if self._is_cut else self._content))

    def check_enough_is_left(self, decoded: Image.Image) -> None:
        """Raise `ValueError` if the file was cut so short that it shows."""
        if not self._is_cut:
            return
        if self._is_progressive:
            # The last scans only refine what the earlier ones have drawn.
            is_enough = any(
                each[-1] >> 4 or each[-2:] == bytes([_LAST_COEFFICIENT, 0]) for each in self._scans
            )
        else:
            # The decoder draws what is missing in one flat grey.
            row = max(0, decoded.height - 1 - max(_TALLEST_BLOCK, int(_MOST_LOST * decoded.height)))
            strip = decoded.crop((0, row, decoded.width, row + 1))
            is_enough = not set(strip.tobytes()) <= {127, 128}
        if not is_enough:
            raise ValueError("too much of the picture is missing")

    def _segments(self) -> Iterator[tuple[int, bytes]]:
        """Each marker with its segment, up to the end of the first picture."""
        place = 0
        for _ in range(_MOST_SEGMENTS):
            if not (found := _MARKER.search(self._content, place)):
                return
            if found[0] == _END:
                yield _END[1], b""
                return
            (length,) = struct.unpack(">H", self._content[found.end() : found.end() + 2].ljust(2, b"\0"))
            place = found.end() + length
            yield found[0][1], self._content[found.end() + 2 : place]
        raise ValueError("too many segments")
