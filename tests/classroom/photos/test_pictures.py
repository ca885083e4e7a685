import random
import struct
import zlib
from io import BytesIO

import pytest
from PIL import ExifTags, Image, ImageChops, ImageCms, ImageOps, ImageStat

from gearlab.classroom.photos.pictures import PhotoRefusedError, prepare
from tests.support.photos import (
    BLUE,
    GREEN,
    HEIC_SAMPLES,
    RED,
    SECRET,
    WHITE,
    corners,
    file_of,
    phone_photo,
    quarters,
)

FORMATS = ["JPEG", "PNG", "WEBP", "HEIF"]
# From Exif's definition: which side of the scene the stored first row and first column are.
UPRIGHT = {
    1: [RED, GREEN, BLUE, WHITE],
    2: [GREEN, RED, WHITE, BLUE],
    3: [WHITE, BLUE, GREEN, RED],
    4: [BLUE, WHITE, RED, GREEN],
    5: [RED, BLUE, GREEN, WHITE],
    6: [BLUE, RED, WHITE, GREEN],
    7: [WHITE, GREEN, BLUE, RED],
    8: [GREEN, WHITE, RED, BLUE],
}


def opened(content):
    return Image.open(BytesIO(content))


def claiming(width, height):
    """A PNG whose header states this size, with too few pixels to decode."""
    png = file_of(quarters(), "PNG").read()
    header = b"IHDR" + struct.pack(">II", width, height) + png[24:29]
    return BytesIO(png[:12] + header + struct.pack(">I", zlib.crc32(header)) + png[33:])


def jpeg_claiming(width, height, **options):
    jpeg = file_of(quarters((120, 80)), **options).read()
    return BytesIO(jpeg.replace(struct.pack(">HH", 80, 120), struct.pack(">HH", height, width), 1))


def heic_with(old, new):
    whole = phone_photo("HEIF", orientation=1).read()
    assert old in whole
    return BytesIO(whole.replace(old, new))


def heic_claiming(width, height):
    return heic_with(
        b"ispe" + struct.pack(">III", 0, 120, 80), b"ispe" + struct.pack(">III", 0, width, height)
    )


@pytest.mark.parametrize("file_format", FORMATS)
@pytest.mark.parametrize("orientation", UPRIGHT)
def test_a_phone_photo_never_lies_sideways_keeps_its_position_or_is_refused_as_heic(file_format, orientation):
    file = phone_photo(file_format, orientation)
    assert Image.open(file).getexif().get_ifd(ExifTags.IFD.GPSInfo)[1] == "N"
    for content in prepare(file):
        assert corners(content) == UPRIGHT[orientation]
        assert opened(content).size == ((80, 120) if orientation > 4 else (120, 80))
        assert [marker for marker, _ in opened(content).applist] == ["APP0"]
        assert SECRET.encode() not in content


def test_a_big_photo_is_made_small():
    picture = prepare(phone_photo(size=(4032, 3024)))
    assert [opened(content).size for content in picture] == [(1500, 2000), (360, 480)]
    assert corners(picture.content) == UPRIGHT[6]


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("size", [(12_000, 9000), (16_320, 12_240)])
def test_a_phones_full_resolution_is_taken(size):
    image = Image.new("L", (2, 1))
    image.putdata([0, 255])
    content = prepare(file_of(image.resize(size, Image.Resampling.NEAREST))).content
    assert opened(content).size == (2000, 1500)
    assert corners(content) == [(0, 0, 0), WHITE] * 2


def test_a_jpeg_with_no_end_marker_is_stored_upright():
    content = (HEIC_SAMPLES / "no-end-marker.jpg").read_bytes()
    whole = ImageOps.exif_transpose(opened(content + b"\xff\xd9"))
    stored = opened(prepare(BytesIO(content)).content)
    assert stored.size == whole.size
    assert max(ImageStat.Stat(ImageChops.difference(stored, whole.convert("RGB"))).mean) < 3


@pytest.mark.parametrize("options", [{}, {"progressive": True}, {"restart_marker_rows": 1}])
def test_a_jpeg_may_lack_its_last_bytes_but_not_its_picture(options):
    grain = Image.frombytes("RGB", (600, 400), random.Random(1).randbytes(600 * 400 * 3))
    whole = file_of(Image.blend(quarters((600, 400)), grain, 0.2), **options).read()
    for lost in (1, 2, 3, 500):
        assert corners(prepare(BytesIO(whole[:-lost])).content) == UPRIGHT[1]
    with pytest.raises(PhotoRefusedError, match="damaged"):
        prepare(BytesIO(whole[: len(whole) // 50]))


def test_a_big_heic_is_made_small_and_its_colours_are_converted():
    """Its profile has red and blue exchanged."""
    content = prepare(BytesIO((HEIC_SAMPLES / "big-with-profile.heic").read_bytes())).content
    assert opened(content).size == (2000, 1500)
    assert corners(content) == [BLUE, GREEN, RED, WHITE]


@pytest.mark.parametrize(
    ("image", "file_format", "options", "grey"),
    [
        (Image.new("RGBA", (8, 8), (0, 0, 0, 0)), "PNG", {}, 255),
        (Image.new("LA", (8, 8), (0, 0)), "PNG", {}, 255),
        (Image.new("P", (8, 8), 0), "PNG", {"transparency": 0}, 255),
        (Image.new("I;16", (8, 8), 100 * 257), "PNG", {}, 100),
        (Image.new("1", (8, 8), 0), "PNG", {}, 0),
        (Image.new("L", (9000, 1), 100), "JPEG", {}, 100),
        (Image.new("CMYK", (8, 8), (0, 0, 0, 155)), "JPEG", {}, 100),
        (Image.new("L", (8, 8), 100), "JPEG", {"exif": b"Exif\0\0broken", "icc_profile": b"broken"}, 100),
        (Image.new("L", (8, 8), 100), "MPO", {"save_all": True, "append_images": [quarters()]}, 100),
    ],
)
def test_scans_and_sketches_keep_their_look(image, file_format, options, grey):
    content = prepare(file_of(image, file_format, **options)).content
    assert opened(content).getpixel((0, 0)) == pytest.approx((grey,) * 3, abs=2)


def test_colours_are_converted_before_the_profile_is_dropped():
    srgb = ImageCms.ImageCmsProfile(ImageCms.createProfile("sRGB")).tobytes()
    red_for_blue = srgb.replace(b"rXYZ", b"----").replace(b"bXYZ", b"rXYZ").replace(b"----", b"bXYZ")
    content = prepare(file_of(quarters(), icc_profile=red_for_blue)).content
    assert corners(content) == [BLUE, GREEN, RED, WHITE]
    assert "icc_profile" not in opened(content).info


@pytest.mark.parametrize(
    ("file", "cause"),
    [
        (BytesIO(), "not a JPEG"),
        (BytesIO(b"<svg xmlns='http://www.w3.org/2000/svg'/>"), "not a JPEG"),
        (file_of(quarters(), "TIFF"), "not a JPEG"),
        (BytesIO(phone_photo(size=(900, 900)).read()[:3000]), "damaged"),
        (jpeg_claiming(16_400, 12_300), "201 megapixels"),
        (jpeg_claiming(12_000, 9200, progressive=True), "110 megapixels"),
        (jpeg_claiming(8000, 6900, progressive=True, subsampling="4:4:4"), "55 megapixels"),
        (heic_claiming(8000, 6502), "52 megapixels"),
        (heic_claiming(20_002, 80), "20000 pixels"),
        (heic_with(b"application/rdf", b"applic\xfftion/rdf"), "damaged"),  # it crashes pi-heif 1.4
        (claiming(5000, 5001), "25 megapixels"),
        (claiming(20_001, 1), "20000 pixels"),
        (claiming(100_000, 100_000), "25 megapixels"),
    ],
)
def test_what_cannot_be_taken_is_refused_with_its_cause(file, cause):
    with pytest.raises(PhotoRefusedError, match=cause):
        prepare(file)


@pytest.mark.filterwarnings("ignore")
@pytest.mark.parametrize("file_format", FORMATS)
def test_a_damaged_file_is_read_or_refused(file_format):
    chance, whole, outcomes = random.Random(4), phone_photo(file_format).read(), set()
    for _ in range(20 if file_format == "HEIF" else 80):  # each HEIC starts a process
        damaged = bytearray(whole)
        damaged[chance.randrange(len(damaged))] = chance.randrange(256)
        try:
            cut = chance.choice([None, chance.randrange(len(damaged))])
            outcomes.add(opened(prepare(BytesIO(damaged[:cut])).content).format)
        except PhotoRefusedError:
            outcomes.add("refused")
    assert outcomes == {"JPEG", "refused"}
