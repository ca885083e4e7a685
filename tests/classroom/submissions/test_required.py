"""The parts that an assignment requires, and its instructions."""

import re

import pytest

from calculations.catalogue import CATALOGUE
from gearlab.classroom.photos.models import Photo
from gearlab.classroom.submissions import required
from gearlab.classroom.submissions.templatetags.instructions import with_links
from tests.support.classroom import READINGS, client_of, hand_in, make_assignment, make_work, student_of

pytestmark = pytest.mark.django_db
EVERY_PART = ["further", "reducer", "adjustment", "conclusions", "photos"]


def keys(parts):
    return [part.key for part in parts]


def missing(work, typed):
    """What is missing in the draft, which must be what is missing once it is handed in."""
    in_draft = keys(required.missing_in_draft(work, READINGS | typed))
    version = hand_in(work, READINGS | typed)
    version.refresh_from_db()
    assert keys(required.missing_in_version(work.assignment, version)) == in_draft
    return in_draft


@pytest.mark.parametrize("kind", CATALOGUE)
def test_every_calculation_offers_conclusions_and_photos_and_each_part_can_be_filled(kind):
    parts = required.offered_parts(kind)
    assert keys(parts)[-2:] == ["conclusions", "photos"]
    assert all(part.inputs for part in parts)


@pytest.mark.parametrize("text", ["", " \n\t", "-", " — ", "–", "...", "\u200b"])
def test_conclusions_with_no_word_are_empty(text):
    work = make_work(make_assignment(required_parts=["conclusions"]))
    assert missing(work, {"conclusions": text}) == ["conclusions"]


@pytest.mark.parametrize(
    ("typed", "filled"),
    [
        ({"resolution": "0,1", "ground": "on"}, None),
        ({"aw_2": "63"}, "further"),
        ({"hand": "right"}, "reducer"),
        ({"worm_play_before": "0"}, "adjustment"),
        ({"conclusions": "Так."}, "conclusions"),
    ],
)
def test_one_input_fills_its_part_and_a_setting_of_the_caliper_does_not(typed, filled):
    work = make_work(make_assignment(required_parts=EVERY_PART))
    assert missing(work, typed) == [key for key in EVERY_PART if key != filled]


@pytest.mark.parametrize(("last_version", "expected"), [(None, []), (0, ["photos"])])
def test_a_photo_counts_until_it_is_removed(last_version, expected):
    work = make_work(make_assignment(required_parts=["photos"]))
    Photo.objects.create(submission=work, first_version=0, last_version=last_version)
    assert missing(work, {}) == expected


def test_the_draft_calls_no_required_part_optional():
    def times_optional(parts):
        work.assignment.course.assignments.update(required_parts=parts)
        page = client_of(student_of(work)).get(work.get_absolute_url()).text
        return len(re.findall(r"<small[^>]*>optional</small>", page))

    work = make_work()
    assert times_optional([]) - times_optional(["conclusions", "photos"]) == 2


def test_the_draft_shows_the_instructions_as_text():
    work = make_work(make_assignment(instructions="Take <b>one</b>.\n\nThen two."))
    page = client_of(student_of(work)).get(work.get_absolute_url()).text
    assert "<p>Take &lt;b&gt;one&lt;/b&gt;.</p>\n\n<p>Then two.</p>" in page


@pytest.mark.parametrize(
    ("text", "links"),
    [
        ("See https://example.org/a?b=1&c=2.", ["https://example.org/a?b=1&amp;c=2"]),
        (
            "(http://example.org/Gear_(worm)), «https://a.example»",
            ["http://example.org/Gear_(worm)", "https://a.example"],
        ),
        ('https://example.org/"onclick="x', ["https://example.org/"]),
        ("javascript:alert(1) data:text/html,x табл.2 fig.com", []),
    ],
)
def test_only_web_addresses_become_links(text, links):
    assert re.findall(r'href="([^"]*)"', with_links(text)) == links
