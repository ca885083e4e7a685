"""Whatever happens in a term, no work is lost, and the queue, the receipt and the gradebook agree."""

import re
from datetime import UTC, datetime, timedelta
from itertools import count, permutations

import pytest
from django.db import transaction
from hypothesis import HealthCheck, settings
from hypothesis import strategies as st
from hypothesis.stateful import (
    RuleBasedStateMachine,
    initialize,
    invariant,
    precondition,
    rule,
    run_state_machine_as_test,
)

from calculations.catalogue import CATALOGUE
from gearlab.classroom.assignments.deadlines import set_deadline
from gearlab.classroom.courses.changes import enrol
from gearlab.classroom.courses.models import Assignment
from gearlab.classroom.exports.gradebook import Gradebook
from gearlab.classroom.merging.changes import merge
from gearlab.classroom.review.queue import Queue
from gearlab.classroom.review.rows import queue_rows
from gearlab.classroom.review.selection import Selection
from gearlab.classroom.scores.pending import pending_changes
from gearlab.classroom.scores.regrading import regrade
from gearlab.classroom.submissions import decisions
from gearlab.classroom.submissions.drafts import next_attempt, start
from gearlab.classroom.submissions.handing_in import submit
from gearlab.classroom.submissions.models import Draft, Submission, Version
from gearlab.classroom.submissions.proposals import propose
from gearlab.classroom.submissions.withdrawal import withdraw_version
from gearlab.classroom.teams.changes import TeamError, invite, join, leave, move
from gearlab.classroom.teams.models import SetAside
from tests.support.classroom import READINGS, client_of, make_assignment, make_user, type_into
from tests.support.sheets import SHIFTED
from tests.support.term_model import (
    ACCEPTED,
    DRAFT,
    PENALTY_PER_DAY,
    RETURNED,
    SUBMITTED,
    Decision,
    Shown,
    Term,
)

STUDENTS = ["ann", "bob", "eve", "ida", "max"]
RUBRICS = [(16, 4), (8, 2), (50, 5)]
TEAM_SIZE = 3
ANYBODY = st.integers(0, 59)
DAYS = st.integers(0, 3)


def noon_of(day):
    return datetime(2024, 7, 1, 12, tzinfo=UTC) + timedelta(day)


def rules_for(rubric):
    for_agreeing, for_time = map(str, rubric)
    criteria = [["Specimen", for_agreeing, "specimen"], ["On time", for_time, "on-time"]]
    return {"rubric": criteria, "top_score": sum(rubric)}


def reference(*, agrees):
    return dict(CATALOGUE["worm-lab"].calculate(SHIFTED).inputs) | ({} if agrees else {"z2": 31})


def when_work_is(*states):
    return precondition(lambda self: self.students_in(*states))


def shown_of(work):
    """From the objects that the queue's rows and the receipt are drawn from."""
    version = work.latest
    shown = Shown(work.state, version and version.receipt, work.late)
    return (
        shown._replace(score=version.review.score, top_score=version.review.out_of)
        if work.state == ACCEPTED
        else shown
    )


class TermMachine(RuleBasedStateMachine):
    """Each rule does one thing to GearLab and to the model. `who` picks among those to whom it can happen."""

    def __init__(self):
        super().__init__()
        self.atomic = transaction.atomic()
        self.atomic.__enter__()
        lab = make_assignment(
            team_size=TEAM_SIZE, deadline=noon_of(0), penalty_per_day=PENALTY_PER_DAY, **rules_for(RUBRICS[0])
        )
        self.key, self.course, self.instructor = lab.pk, lab.course, lab.course.instructors.get()
        specimen = self.course.specimens.create(name="Sample", reference=reference(agrees=True))
        self.places = {login: enrol(self.course, make_user(login)) for login in STUDENTS}
        for place in self.places.values():
            type_into(start(lab, place), {**READINGS, "specimen": specimen.code})
        self.term, self.texts = Term(STUDENTS, RUBRICS[0]), (f"Text {number}" for number in count())

    def teardown(self):
        transaction.set_rollback(True)
        self.atomic.__exit__(None, None, None)

    @property
    def lab(self):
        return Assignment.objects.get(pk=self.key)

    def work_of(self, student):
        return Submission.objects.get(authors__enrolment=self.places[student])

    def students_in(self, *states):
        return [student for student, work in self.term.work.items() if not states or work.state in states]

    def pick(self, who, *states):
        students = self.students_in(*states)
        return students[who % len(students)]

    def pick_two(self, who):
        pairs = list(permutations(self.term.work, 2))
        return pairs[who % len(pairs)]

    @initialize(days=DAYS)
    def begin_in_the_middle_of_things(self, days):
        """One graded team and one work in the queue, so that a short run reaches the hard cases."""
        self.move(who=0, alone=False)
        self.hand_in(who=0, days=days)
        self.decide(who=0, accepted=True)
        self.hand_in(who=0, days=0)

    @when_work_is(DRAFT, RETURNED)
    @rule(who=ANYBODY)
    def type(self, who):
        student, text = self.pick(who, DRAFT, RETURNED), next(self.texts)
        type_into(self.work_of(student), {"conclusions": text})
        self.term.work[student].text = text

    @when_work_is(DRAFT, RETURNED)
    @rule(who=ANYBODY, days=st.integers(0, 2))
    def hand_in(self, who, days):
        self.type(who)
        self.term.today += days
        student = self.pick(who, DRAFT, RETURNED)
        work, at = self.work_of(student), noon_of(self.term.today) - timedelta(hours=1)
        version = submit(work, self.places[student].student, attempt=next_attempt(work), at=at)
        self.term.hand_in(student, version.receipt)

    @when_work_is(SUBMITTED)
    @rule(who=ANYBODY)
    def withdraw(self, who):
        student = self.pick(who, SUBMITTED)
        withdraw_version(self.work_of(student).latest)
        self.term.work[student].standing[-1].withdrawn = True

    @when_work_is(SUBMITTED, RETURNED, ACCEPTED)
    @rule(who=ANYBODY, accepted=st.booleans())
    def decide(self, who, accepted):
        student = self.pick(who, SUBMITTED, RETURNED, ACCEPTED)
        version, work = self.work_of(student).latest, self.term.work[student]
        seen, comment = version.review.pk if version.review else 0, next(self.texts)
        if accepted:
            score, _, marks, penalty = propose(version).award
            decisions.accept(
                version, self.instructor, score, comment, marks=marks, penalty=penalty, seen=seen
            )
        else:
            decisions.send_back(version, self.instructor, comment, seen=seen)
        work.standing[-1].decisions.append(Decision(self.term.facts(work) if accepted else None))

    @when_work_is(RETURNED, ACCEPTED)
    @rule(who=ANYBODY)
    def undo(self, who):
        student = self.pick(who, RETURNED, ACCEPTED)
        work = self.term.work[student]
        assert decisions.withdraw(self.work_of(student).latest.review) != work.decision.is_regrade
        if not work.decision.is_regrade:
            work.standing[-1].decisions.pop()

    @rule(who=ANYBODY, day=DAYS)
    def extend(self, who, day):
        student = self.pick(who)
        set_deadline(self.lab, self.places[student], noon_of(day) if day else None)
        self.term.extensions[student] = day

    @rule(day=DAYS)
    def move_the_deadline(self, day):
        Assignment.objects.update(deadline=noon_of(day))
        self.term.deadline = day

    @rule(rubric=st.sampled_from(RUBRICS))
    def change_the_rubric(self, rubric):
        Assignment.objects.update(**rules_for(rubric))
        self.term.rubric = rubric

    @rule()
    def correct_the_specimen(self):
        self.term.agrees = not self.term.agrees
        self.course.specimens.update(reference=reference(agrees=self.term.agrees))

    @precondition(lambda self: self.term.outdated())
    @rule()
    def regrade(self):
        tokens = [change.token for change in pending_changes(self.lab)]
        assert regrade(self.lab, self.instructor, tokens) == len(self.term.outdated())
        self.term.regrade()

    @rule(who=ANYBODY, alone=st.booleans())
    def move(self, who, alone):
        student, teammate = self.pick_two(who)
        own, team = self.term.work[student], self.term.work[teammate]
        if alone:
            move(self.lab, self.places[student], None)
            self.term.split_off(student)
        elif own is not team and (len(team.authors) == TEAM_SIZE or (len(own.authors) == 1 and own.standing)):
            with pytest.raises(TeamError):
                move(self.lab, self.places[student], self.places[teammate])
        else:
            move(self.lab, self.places[student], self.places[teammate])
            self.term.enter(student, team)

    @when_work_is(DRAFT)
    @rule(who=ANYBODY, whom=ANYBODY)
    def leave_and_join(self, who, whom):
        student, teammate = self.pick(who, DRAFT), self.pick(whom, DRAFT)
        leave(self.work_of(student), self.places[student])
        self.term.split_off(student)
        team = self.term.work[teammate]
        if len(team.authors) < TEAM_SIZE:
            join(invite(self.work_of(teammate)), self.places[student])
            self.term.enter(student, team)

    @precondition(lambda self: len(self.term.work) > 2)
    @rule(who=ANYBODY, own_counts=st.booleans())
    def merge(self, who, own_counts):
        kept, absorbed = self.pick_two(who)
        counting = kept if own_counts else absorbed
        accounts = (self.places[each].student for each in (kept, absorbed))
        merge(*accounts, self.instructor, self.course, counting=[self.work_of(counting).pk])
        self.term.merge(kept, absorbed, self.term.work[counting])

    @rule(who=ANYBODY)
    def open_the_pages(self, who):
        """Every receipt that the student was ever given opens, and the latest shows the model's score."""
        student = self.pick(who)
        client, shown = client_of(self.places[student].student), self.term.shown(student)
        for each in self.term.hand_ins:
            page = client.get(Version(receipt=each.receipt).get_absolute_url())
            assert page.status_code == (200 if student in each.readers else 404)
            if each.receipt == shown.receipt:
                card = re.search(r'id="receipt-card".*?</section>', page.text, re.DOTALL)[0]
                score = re.search(r'class="score">(\d+)</b>&nbsp;/&nbsp;(\d+)', card)
                assert (tuple(map(int, score.groups())) if score else (None, None)) == shown[-2:]
                assert (f'class="badge {shown.state}"' in card, '">Late<' in card) == (True, shown.late)

    @invariant()
    def the_queue_and_the_gradebook_say_what_the_model_does(self):
        expected = {student: self.term.shown(student) for student in self.term.work}
        selection = Selection(self.lab)
        rows = queue_rows(selection, Queue(selection).entries)
        queue = [(each.student.login, shown_of(row.submission)) for row in rows for each in row.team]
        assert sorted(queue) == sorted(expected.items())
        gradebook = {}
        for line in Gradebook(self.course).all_lines():
            [result] = line.results
            top = None if result.score is None else result.out_of or sum(self.term.rubric)
            gradebook[line.enrolment.student.login] = Shown(
                result.state, result.receipt, result.late, result.score, top
            )
        assert gradebook == expected

    @invariant()
    def every_outdated_score_and_no_other_awaits_a_regrade(self):
        offered = {
            each.student.login: change.new.score
            for change in pending_changes(self.lab)
            for each in change.students
        }
        outdated = self.term.outdated()
        assert offered == {each: self.term.facts(work).score for work in outdated for each in work.authors}

    @invariant()
    def each_student_may_open_their_receipts_and_no_others(self):
        for student in self.term.work:
            visible = Version.objects.visible_to(self.places[student].student)
            theirs = {each.receipt for each in self.term.hand_ins if student in each.readers}
            assert set(visible.values_list("receipt", flat=True)) == theirs

    @invariant()
    def no_work_is_lost(self):
        versions = Version.objects.select_related("frozen").prefetch_related("reviews").order_by("pk")
        stored = [
            (
                each.receipt,
                each.sheet().inputs["conclusions"],
                bool(each.withdrawn_at),
                len(each.reviews.all()),
            )
            for each in versions
        ]
        assert stored == [
            (each.receipt, each.text, each.withdrawn, len(each.decisions)) for each in self.term.hand_ins
        ]
        drafts = dict(Draft.objects.values_list("submission__authors__enrolment__student__login", "typed"))
        aside = list(SetAside.objects.values_list("enrolment__student__login", "typed"))
        for student, work in self.term.work.items():
            assert drafts[student].get("conclusions", "") == work.text
            assert {
                typed.get("conclusions") for login, typed in aside if login == student
            } == self.term.set_aside[student]


def test_a_term_keeps_its_promises(db):
    quick = settings(max_examples=12, stateful_step_count=25, suppress_health_check=list(HealthCheck))
    run_state_machine_as_test(TermMachine, settings=quick)
