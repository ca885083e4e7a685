"""Converts a HEIC picture to a reduced PNG, in a process of its own.

pi-heif crashes on some damaged files, which in a web process would cut off everyone's requests.
This file is also the script that the new process runs, so it imports nothing of GearLab.
"""

import io
import subprocess
import sys
from typing import IO

from PIL import Image

_TIMEOUT_SECONDS = 60
_TOO_LARGE = 3  # an exit status


def is_heic(file: IO[bytes]) -> bool:
    """Whether the file starts as HEIC and its relatives do."""
    file.seek(0)
    return file.read(8)[4:] == b"ftyp"


def heic_to_png(file: IO[bytes], *, most_pixels: int, longest_side: int, reduced_side: int) -> IO[bytes]:
    """Convert a HEIC file in a new process.

    Raises `Image.DecompressionBombError` past either limit, and `ValueError` for a damaged file.
    """
    file.seek(0)
    # -P keeps this folder off the import path.
    command = [sys.executable, "-P", __file__, str(most_pixels), str(longest_side), str(reduced_side)]
    try:
        done = subprocess.run(command, input=file.read(), capture_output=True, timeout=_TIMEOUT_SECONDS)
    except subprocess.TimeoutExpired:
        raise ValueError("the HEIC decoder did not finish") from None
    if done.returncode == _TOO_LARGE:
        raise Image.DecompressionBombError
    if done.returncode:
        raise ValueError(f"the HEIC decoder ended with status {done.returncode}")
    return io.BytesIO(done.stdout)


def _convert(most_pixels: int, longest_side: int, reduced_side: int) -> None:
    """Convert standard input to standard output. The decoder turns the picture upright."""
    from pi_heif import register_heif_opener

    register_heif_opener(thumbnails=False, depth_images=False, aux_images=False)
    Image.MAX_IMAGE_PIXELS = None  # the limits below are stricter
    image = Image.open(io.BytesIO(sys.stdin.buffer.read()), formats=["HEIF"])
    if image.width * image.height > most_pixels or max(image.size) > longest_side:
        sys.exit(_TOO_LARGE)
    image.thumbnail((reduced_side, reduced_side), Image.Resampling.HAMMING)
    image.save(sys.stdout.buffer, "PNG", compress_level=0)


if __name__ == "__main__":
    _convert(*map(int, sys.argv[1:]))
