"""An import suspects the same spellings of a name as a claim does."""

import pytest

from gearlab.classroom.rosters.likeness import Index, Person
from gearlab.classroom.rosters.students import Student


@pytest.mark.parametrize(
    ("last_name", "first_name", "alike"),
    [
        ("Ghj,ybq", "Nfhfc", True),  # on the English keyboard layout
        ("Пpoбний", "Tapac", True),  # with Latin letters that look the same
        ("Taras", "Probnyj", True),
        ("Ghj,ybq", "Jktu", False),
    ],
)
def test_a_list_finds_a_student_who_joined_under_another_spelling(last_name, first_name, alike):
    joined = Index()
    joined.add(Person.of(Student(1, last_name, first_name)), "account")
    listed = Person.of(Student(1, "Пробний", "Тарас", patronymic="Ілліч"))
    assert bool(joined.resembling(listed)) == alike
