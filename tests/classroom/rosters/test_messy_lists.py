"""The rule of the reader, on lists made at random: all is used or listed, and nothing wrong is sure."""

import re
from collections import Counter

import pytest

from gearlab.classroom.rosters.roster import Entry, ReadSheet, Status
from gearlab.classroom.rosters.sheets import Sheet, read_sheets
from gearlab.classroom.rosters.students import Student
from tests.classroom.rosters.messy import MessyList, Truth
from tests.support.rosters import flagged, read

SEEDS = range(80)


def words(*texts):
    return Counter(re.findall(r"[^\W\d_]+", " ".join(texts).lower()))


def truths(students):
    return sorted(Truth(**student.details) for student in students)


def test_a_tidy_list_is_read_whole_with_no_question():
    for seed in SEEDS:
        made = MessyList(seed, tidy=True)
        roster = read(made.content)
        assert [(entry.text, entry.reason) for entry in flagged(roster)] == [], seed
        assert truths(roster.students) == sorted(made.students), seed


def test_each_student_is_read_right_or_asked_about():
    for seed in SEEDS:
        made = MessyList(seed)
        roster = read(made.content)
        sure, asked = truths(roster.students), " ".join(entry.text for entry in flagged(roster))
        assert set(sure) <= set(made.students), seed
        assert [each for each in made.students if each not in sure and each.last_name not in asked] == [], (
            seed
        )


def test_every_word_is_used_or_listed():
    for seed in SEEDS:
        content = MessyList(seed).content
        for written, sheet in zip(read_sheets(content), read(content).sheets, strict=True):
            unused = {column.place for column in sheet.columns if column.reason}
            accounted = []
            for entry in sheet.entries:
                if entry.status is Status.SURE:
                    accounted += [*entry.student.details.values(), *entry.leftovers]
                    accounted += [text for place, text in entry.line.cells.items() if place in unused]
                else:
                    accounted.append(entry.text)
            assert sheet.reason or not words(*(line.text for line in written.lines)) - words(*accounted), seed


def test_a_sheet_cannot_be_built_with_a_row_unaccounted_for():
    sheet = Sheet.of_rows("Moodle", [["Name"], ["Mary Sample"]])
    header = Entry("0-1-0", sheet.lines[0], Student(1, "", ""), Status.HEADING, "The header.")
    with pytest.raises(ValueError, match="Not every cell"):
        ReadSheet("0", sheet, entries=[header])
    with pytest.raises(ValueError, match="no reason"):
        Entry("0-2-0", sheet.lines[1], Student(2, "Sample", "Mary"), Status.LEFT_OUT)
