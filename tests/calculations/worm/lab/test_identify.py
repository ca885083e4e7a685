import pytest

from tests.support.sheets import FIVE, FULL, lab, message, named
from tests.support.simulation import STANDARD_PAIRS

IT11_OF_58 = 0.1 * (0.45 * 58 ** (1 / 3) + 0.058)
IT11_OF_208 = 0.1 * (0.45 * 208 ** (1 / 3) + 0.208)
BANDS = {
    "da1": (58, -IT11_OF_58 - 0.12, 0.12),
    "da2": (208, -IT11_OF_208 - 0.12, 0.25),
    "df1": (40.4, -0.55, 0.25),
    "df2": (190.4, -0.65, 0.35),
    "aw": (125, -0.9, 0.9),
    "p": (12.566370614359172, -0.13, 0.13),
}


def test_every_standard_pair_is_found_from_its_nominal_sizes():
    for z1, z2, m, q, x in STANDARD_PAIRS:
        sheet = lab(z1=z1, z2=z2, da1=m * (q + 2), da2=m * (z2 + 2 + 2 * x))
        assert sheet.verdict.code == "standard"
        assert [sheet.values[key] for key in "mqx"] == pytest.approx([m, q, x], abs=1e-6)


@pytest.mark.parametrize("key", BANDS)
def test_a_band_includes_its_ends_and_no_more(key):
    nominal, low, high = BANDS[key]
    for end, beyond in ((low, -0.01), (high, 0.01)):
        assert named(lab(FULL, **{key: nominal + end}), "error") == []
        assert [field for _, field in named(lab(FULL, **{key: nominal + end + beyond}), "error")] == [key]


def test_an_odd_wheel_may_read_short():
    # m 10, z2 31: 330·(1 − cos(90°/31)) = 0.42 mm, on top of 0.34 + 0.12.
    odd = {"z1": 1, "z2": 31, "da1": 120, "b2": 88}
    assert lab(odd, da2=330 - 0.88).values["x"] == 0
    assert lab(odd, da2=330 - 0.90).verdict.code == "ambiguous"


def test_bands_widen_with_a_coarse_caliper_or_at_the_instructors_word():
    assert lab(da1=58.2).verdict.code == "mismatch"
    assert lab(da1=58.2, resolution=0.5).verdict.code == "standard"
    assert lab(da1=58.2, tolerance_scale=2).verdict.code == "standard"


def test_a_module_with_no_row_takes_the_general_series():
    sheet = lab(z2=40, da1=1.6 * 13.2, da2=1.6 * 42, b2=15)
    assert (sheet.verdict.code, sheet.values["m"], sheet.values["q"]) == ("standard", 1.6, 11.2)


def test_a_starred_factor_is_for_one_start_only():
    assert lab(z1=1, da1=56, b2=42).verdict.code == "standard"
    sheet = lab(z1=2, da1=56, b2=42)
    assert (sheet.verdict.code, sheet.values["q"]) == ("mismatch", 12)
    assert named(sheet, "warning") == [("q-not-in-table", "da1")]


def test_two_pairs_that_fit_are_listed_with_the_reading_that_decides():
    # On aw 40, m 1.5 with q 12.5 and m 1.6 with q 11.2 differ by a millimetre, which a ruler misses.
    sizes = {"z1": 1, "z2": 40, "da1": 21.5, "da2": 64.5, "b2": 15, "resolution": 1}
    sheet = lab(sizes)
    assert sheet.verdict.code == "ambiguous"
    assert "m = 1.5 mm, q = 12.5" in message(sheet, "several-pairs")
    assert "m = 1.6 mm, q = 11.2" in message(sheet, "several-pairs")
    assert dict(named(sheet))["several-pairs"] not in sizes


@pytest.mark.parametrize("witness", [{"aw": 126.2}, {"df2": 192.8}, {"aw": 126.2, "df2": 192.8}])
def test_an_unusual_shift_waits_for_a_witness(witness):
    assert lab(da2=210.4).verdict.code == "ambiguous"
    sheet = lab(da2=210.4, **witness)
    assert (sheet.verdict.code, sheet.values["x"]) == ("standard", pytest.approx(0.3))
    assert named(sheet) == [("unusual-shift", "da2")]


def test_a_witness_that_sides_with_the_regular_pair_blames_da2():
    assert named(lab(da2=209, aw=125), "error") == [("rim-for-throat", "da2")]


def test_16_dp_passes_for_module_1_6_but_is_not_called_standard():
    inch = {"z1": 1, "z2": 40, "da1": 19.05, "da2": 66.675, "b2": 14}
    for sheet in (lab(inch), lab(inch, aw=39.69, df1=12.06, df2=59.69, p=4.99)):
        assert (sheet.verdict.code, sheet.values["m"]) == ("ambiguous", 1.6)
        assert "diametral pitch 16" in message(sheet, "inch-pair")


@pytest.mark.parametrize(
    ("sizes", "expected"),
    [
        ({"da1": 54, "da2": 234}, (4.5, 10, 0)),
        ({"da1": 60, "da2": 206}, (4, 13, -0.25)),  # on aw 125
        ({"da1": 54, "da2": 238.5, "p": 14.137, "df1": 34.2, "df2": 218.7, "aw": 137.25}, (4.5, 10, 0.5)),
    ],
)
def test_a_pair_cut_to_no_standard_is_estimated(sizes, expected):
    sheet = lab(FIVE, b2=40, **sizes)
    assert [code for code, _ in named(sheet, "error")] == ["not-standard"]
    assert [sheet.values[key] for key in "mqx"] == pytest.approx(expected, abs=0.005)


def test_sizes_that_make_no_pair_at_all_say_so():
    assert "No worm pair can have" in message(lab(da1=1, da2=9000), "not-standard")
