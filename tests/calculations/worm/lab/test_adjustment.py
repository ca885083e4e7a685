import pytest

from tests.support.sheets import lab, message, named


def adjusted(patch, left, right, **more):
    shims = {
        "shims_left_before": 1.0,
        "shims_right_before": 1.0,
        "shims_left_after": left,
        "shims_right_after": right,
    }
    return lab(patch_before=patch, **shims, **more)


@pytest.mark.parametrize(
    ("patch", "left", "right", "codes"),
    [
        ("right", 0.7, 1.3, []),
        ("left", 1.3, 0.7, []),
        ("left", 2.0, 0, []),
        ("centred", 1.0, 1.0, []),
        ("right", 1.3, 0.7, ["shims-wrong-way"]),
        ("left", 0.7, 1.3, ["shims-wrong-way"]),
        ("left", 1.0, 1.0, ["shims-wrong-way"]),
        ("right", 0.7, 1.0, ["shim-total-changed"]),
        ("right", 1.3, 1.0, ["shim-total-changed", "shims-wrong-way"]),
    ],
)
def test_the_total_and_the_direction_of_the_shims(patch, left, right, codes):
    assert [code for code, _ in named(adjusted(patch, left, right))] == codes


def test_the_total_may_change_by_as_much_as_the_play_was_changed():
    assert named(adjusted("right", 0.7, 1.2, wheel_play_before=0.16, wheel_play_after=0.06)) == []


def test_a_patch_still_off_centre_gets_the_cure():
    assert "from the left cover to the right one" in message(lab(patch_after="right"), "patch-off-centre")


@pytest.mark.parametrize(("play", "advice"), [(0, "Add a shim"), (0.3, "Take a shim")])
def test_unusual_play(play, advice):
    assert advice in message(lab(worm_play_after=play), "unusual-play")
