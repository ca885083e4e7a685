"""Converts an uploaded picture to a small, upright JPEG with no metadata."""

import io
import threading
from contextlib import suppress
from itertools import product
from typing import IO, NamedTuple

from django.utils.translation import gettext
from PIL import Image, ImageCms, ImageOps

from gearlab.classroom.photos.heic import heic_to_png, is_heic
from gearlab.classroom.photos.jpeg import Jpeg, is_jpeg

MOST_MEGABYTES = 25
MOST_BYTES = MOST_MEGABYTES * 2**20
# A JPEG is reduced as it is decoded, so it may have a phone camera's full resolution: a little over 200.
MOST_MEGAPIXELS = 201
# These are decoded whole, at up to 10 bytes a pixel, and 18 for WebP.
FEWER_MEGAPIXELS = {"HEIC": 52, "PNG": 25, "CMYK": 25, "WEBP": 13}
LONGEST_SIDE = 20_000
STORED_SIDE = 2000
PREVIEW_SIDE = 480

_FORMATS = ("PNG", "WEBP")
# For a progressive JPEG. It is what 110 megapixels take with a camera's usual half-size colour.
_MOST_DECODING_BYTES = 330 * 10**6
# It takes half the time of Lanczos's filter, and small print looks the same.
_FILTER = Image.Resampling.HAMMING
_SAMPLE_COLOURS = bytes(level for colour in product((0, 40, 128, 210, 255), repeat=3) for level in colour)
_UNSEEN_DIFFERENCE = 2
# A decoded photo can take hundreds of megabytes, so a whole class's are decoded one after another.
_ONE_AT_A_TIME = threading.Lock()


class PhotoRefusedError(Exception):
    """A photo cannot be accepted. The message says why, in the active language."""


class Picture(NamedTuple):
    """A converted photo: the JPEG to store, and its small preview."""

    content: bytes
    preview: bytes


def too_heavy() -> PhotoRefusedError:
    return PhotoRefusedError(gettext("The file is larger than %(limit)d MB.") % {"limit": MOST_MEGABYTES})


def prepare(file: IO[bytes]) -> Picture:
    """Convert an upload, or raise `PhotoRefusedError`. Its size is checked before it is decoded."""
    if file.seek(0, io.SEEK_END) > MOST_BYTES:
        raise too_heavy()
    try:
        with _ONE_AT_A_TIME:
            picture = _bare(_upright(_decoded(file)))
    except (OSError, ValueError, SyntaxError, EOFError, RuntimeError):
        message = gettext("This is not a JPEG, PNG, WebP or HEIC picture, or the file is damaged.")
        raise PhotoRefusedError(message) from None
    content = _jpeg(picture)
    picture.thumbnail((PREVIEW_SIDE, PREVIEW_SIDE), reducing_gap=1)
    return Picture(content, _jpeg(picture))


def _decoded(file: IO[bytes]) -> Image.Image:
    """The picture at the size that is stored."""
    file.seek(0)
    if is_jpeg(file.read(3)):
        file.seek(0)
        return _decoded_jpeg(Jpeg(file.read()))
    kind = "HEIC" if is_heic(file) else "PNG"
    try:
        if kind == "HEIC":
            most = FEWER_MEGAPIXELS[kind] * 10**6
            file = heic_to_png(file, most_pixels=most, longest_side=LONGEST_SIDE, reduced_side=STORED_SIDE)
        image = Image.open(file, formats=_FORMATS)
    except Image.DecompressionBombError:
        raise _too_large(FEWER_MEGAPIXELS[kind]) from None
    _check_size(image, FEWER_MEGAPIXELS[image.format or kind])
    return _reduced(image)


def _decoded_jpeg(jpeg: Jpeg) -> Image.Image:
    image = jpeg.open()
    megapixels = FEWER_MEGAPIXELS.get(image.mode, MOST_MEGAPIXELS)
    if jpeg.bytes_per_pixel:
        megapixels = min(megapixels, int(_MOST_DECODING_BYTES / jpeg.bytes_per_pixel / 10**6))
    _check_size(image, megapixels)
    scale = min(1, STORED_SIDE / max(image.size))
    # A JPEG can be decoded at a half, a quarter or an eighth of its size.
    image.draft(None, (max(1, int(image.width * scale)), max(1, int(image.height * scale))))
    jpeg.check_enough_is_left(image)
    # Most phones' photos are now 2016 or 2040 pixels wide. Leaving out one line in fifty does not show in
    # a picture that has just been averaged, and takes a tenth of a filter's time.
    is_near = scale <= 1 / 2 and max(image.size) <= 1.02 * STORED_SIDE
    return _reduced(image, Image.Resampling.NEAREST if is_near else _FILTER)


def _check_size(image: Image.Image, megapixels: int) -> None:
    if image.width * image.height > megapixels * 10**6 or max(image.size) > LONGEST_SIDE:
        raise _too_large(megapixels)


def _too_large(megapixels: int) -> PhotoRefusedError:
    message = gettext(
        "The picture has more than %(limit)d megapixels, or more than %(side)d pixels along a side."
    )
    return PhotoRefusedError(message % {"limit": megapixels, "side": LONGEST_SIDE})


def _reduced(image: Image.Image, resampling: Image.Resampling = _FILTER) -> Image.Image:
    image.load()
    if image.mode.startswith("I"):
        image = image.point(lambda level: level / 257).convert("L")  # 16 bits would be clipped to white
    elif image.mode in ("1", "P") or "transparency" in image.info:
        image = image.convert("RGBA")  # a palette cannot be averaged, and thin lines would vanish
    image.thumbnail((STORED_SIDE, STORED_SIDE), resampling)
    return image


def _upright(image: Image.Image) -> Image.Image:
    # Cameras write all manner of broken Exif, and the picture is still good.
    with suppress(Exception):
        ImageOps.exif_transpose(image, in_place=True)
    return image


def _bare(image: Image.Image) -> Image.Image:
    """The pixels alone, in sRGB and on white, with no metadata."""
    opacity = image.getchannel("A") if "A" in image.getbands() else None
    image = _in_srgb(image)
    if opacity:
        sheet = Image.new("RGB", image.size, "white")
        sheet.paste(image, mask=opacity)
        return sheet
    image.info.clear()
    return image


def _in_srgb(image: Image.Image) -> Image.Image:
    """The picture converted to sRGB, since its colour profile is dropped with the metadata."""
    if profile := image.info.get("icc_profile"):
        with suppress(ImageCms.PyCMSError):
            srgb = ImageCms.createProfile("sRGB")
            transform = ImageCms.buildTransform(io.BytesIO(profile), srgb, image.mode, "RGB")
            if image.mode != "RGB" or _changes_colours(transform):
                image = transform.apply(image)
    return image if image.mode == "RGB" else image.convert("RGB")


def _changes_colours(transform: ImageCms.ImageCmsTransform) -> bool:
    """Many cameras attach a profile that is sRGB already, and converting is the slowest step."""
    sample = Image.frombytes("RGB", (len(_SAMPLE_COLOURS) // 3, 1), _SAMPLE_COLOURS)
    pairs = zip(_SAMPLE_COLOURS, transform.apply(sample).tobytes(), strict=True)
    return any(abs(before - after) > _UNSEEN_DIFFERENCE for before, after in pairs)


def _jpeg(image: Image.Image) -> bytes:
    content = io.BytesIO()
    image.save(content, "JPEG", quality=85)
    return content.getvalue()
