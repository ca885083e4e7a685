"""Whatever comes in is read or refused, and what is too large is refused early."""

import random
import tracemalloc
from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calculations import RefusedError
from calculations.worm.lab import WORM_LAB
from gearlab.parsing.documents import LARGEST_DOCUMENT, TooLargeError
from gearlab.parsing.records import calculate_typed
from gearlab.parsing.tables.inputs import read_records
from tests.fuzz.targets import TARGETS
from tests.support.tables import as_text, as_workbook, as_zip, with_shared_strings, with_sheet_edited

WORKBOOK = as_workbook([["Title"], ["z1", "z2", "da1"], [2, 50, 57.95]], merged=["A1:C1"])
PIECES = [
    *'",;\t\r\n\0 #=(-\uffff',
    "sep=",
    "z1",
    "da1",
    "da1_2",
    "см",
    "layout",
    "1,450",
    "5.8",
    "1e999",
    "½",
]
CELLS = [
    "",
    "",
    "z1",
    "z2",
    "da1",
    "b2",
    "1",
    "2",
    "5,8",
    "см",
    "m",
    "-",
    "Вимір 2",
    "Середнє",
    "Варіант",
    "Параметр",
]
VALUES = ["", "0", "-1", "99", "1e999", "nan", "A0", "XFD1", "C9:A1", "A1:XFD1048576", "s", "d", "é", "&x;"]


def read_or_refuse(content):
    with suppress(RefusedError):
        records = read_records(content, WORM_LAB)
        assert records
        for record in records:
            with suppress(RefusedError):
                calculate_typed(WORM_LAB, record)


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(500), "damaged"),
        (b"\xd0\xcf\x11\xe0" + "WordDocument".encode("utf-16-le"), "Save the document as DOCX"),
        (b"\xd0\xcf\x11\xe0" + "EncryptedPackage".encode("utf-16-le"), "password"),
        (as_zip({"table.csv": "z1"}), "ZIP files"),
        (b"%PDF-1.7\n", "PDF files"),
        (b"<html><table><tr><td>z1", "HTML/XML files"),
        (bytes(range(256)), "not a table"),
        (b"\xef\xbb\xbf \r\n", "empty"),
        (WORKBOOK[:-100], "damaged"),
        (with_sheet_edited(WORKBOOK, b"<worksheet", b'<!DOCTYPE w [<!ENTITY a "b">]><worksheet'), "damaged"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_another_format_is_named(content, cause):
    with pytest.raises(RefusedError, match=cause):
        read_records(content, WORM_LAB)


def test_the_longest_table_is_read():
    assert read_records(b"Title\nz1,z2\n" + b"2,50\n" * 10_000, WORM_LAB)[-1].row == 10_002


def before_the_rows(xml):
    return with_sheet_edited(WORKBOOK, b"<sheetData>", b"<sheetData>" + xml)


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: b"z1,z2\n" + b"2,50\n" * 10_001, "10000 rows"),
        (lambda: b"z1,z2\n" + b"2,50\n" * 1_000_000, "10000 rows"),
        (lambda: b"z1,z2\n" + b"2," * 501, "500 columns"),
        (lambda: b"z1,z2\n2," + b"5" * 32_768, "Row 2 has a cell of more than"),
        (lambda: b"z1,z2\n2," + b"5" * 1_000_000, "Row 2 has a cell of more than"),
        (lambda: bytes(LARGEST_DOCUMENT + 1), "8 MB"),
        (
            lambda: with_shared_strings('<row><c t="s"><v>0</v></c></row>' * 999, [f"<t>{'z' * 30_000}</t>"]),
            "8 MB",
        ),
        (lambda: before_the_rows(b" " * 41 * 2**20), "unpacks to more than 40 MB"),
        (lambda: before_the_rows(b"<row>" + b"<c><v>1</v></c>" * 400_000 + b"</row>"), "500 columns"),
        (lambda: before_the_rows(b"<row><c><v>1</v></c></row>" * 500_000), "10000 rows"),
    ],
)
def test_past_a_limit_is_refused_in_little_memory(make, cause):
    content = make()
    tracemalloc.start()
    try:
        with pytest.raises(TooLargeError, match=cause):
            read_records(content, WORM_LAB)
        assert tracemalloc.get_traced_memory()[1] < 64 * 2**20
    finally:
        tracemalloc.stop()


@settings(max_examples=300, derandomize=True)
@given(st.lists(st.lists(st.sampled_from(CELLS), max_size=6), max_size=7), st.sampled_from(",;"))
def test_any_layout(rows, separator):
    read_or_refuse(as_text(rows, separator).encode())


@pytest.mark.parametrize("name", ["ods", "docx", "xls"])
def test_any_format_with_bytes_spoilt(name):
    target, (seed,) = TARGETS[name]
    chance = random.Random(1)
    for _ in range(10 if name == "xls" else 60):  # each XLS starts a process
        spoilt = bytearray(seed)
        spoilt[chance.randrange(len(seed))] = chance.choice(b"09-x\xff")
        target(bytes(spoilt))


@given(st.binary(max_size=200))
def test_any_bytes(content):
    read_or_refuse(content)


@given(st.lists(st.sampled_from(PIECES), max_size=40), st.sampled_from(["", "z1,da1\n", "da1;da2\n"]))
def test_any_text(pieces, header):
    read_or_refuse((header + "".join(pieces)).encode())


@given(st.integers(0, len(WORKBOOK) - 1), st.binary(min_size=1, max_size=4))
def test_a_workbook_with_any_bytes_spoilt(place, spoilt):
    read_or_refuse(WORKBOOK[:place] + spoilt + WORKBOOK[place + len(spoilt) :])


@given(st.sampled_from(['"A3"', '"A1:C1"', '"3"', '"n"', ">57.95<"]), st.sampled_from(VALUES))
def test_a_workbook_with_any_value_in_its_sheet(old, value):
    read_or_refuse(with_sheet_edited(WORKBOOK, old.encode(), f"{old[0]}{value}{old[-1]}".encode()))


@settings(max_examples=40)
@given(
    st.lists(st.tuples(st.integers(1, 12), st.integers(1, 999_999)), min_size=1, max_size=5),
    st.sampled_from(",;\t"),
    st.sampled_from(".,"),
)
def test_numbers_come_back_as_they_were_saved(pairs, separator, mark):
    rows = [[z1, f"{size // 100}{mark}{size % 100:02}"] for z1, size in pairs]
    records = read_records(as_text([["z1", "da1"], *rows], separator).encode(), WORM_LAB)
    assert records == [{"z1": z1, "da1": [size / 100]} for z1, size in pairs]
