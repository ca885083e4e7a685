"""Filling a served site with a class, and checking afterwards what it kept. Both run in its own settings."""

import json
import subprocess
from pathlib import Path

from tests.support.server import GEARLAB, environment

_ROOT = Path(__file__).parents[2]
_ENROL = """
from calculations.worm.lab import WORM_LAB
from gearlab.public.calculators.forms import as_typed
from tests.support.classroom import *
students, details = json.load(sys.stdin)
assignment = make_assignment(**details)
stored = assignment.course.instructors.get().password
# Twenty more students have handed in already, so the instructor has work from the start.
for number in range(students + 20):
    student = User(login=f"student{number}", last_name="Sample", first_name=str(number), password=stored)
    enrolment = enrol(assignment.course, student, f"IM-{number // 25}")
    if number >= students:
        hand_in(start(assignment, enrolment), as_typed(WORM_LAB, WORM_LAB.example))
print(json.dumps([assignment.course_id, assignment.pk]))
"""
_COUNT_LOST = """
from io import BytesIO
from PIL import Image
from gearlab.classroom.photos.models import Photo
from gearlab.classroom.submissions.models import Review, Submission
students, decisions = json.load(sys.stdin)
lost = dict.fromkeys(["drafts", "hand-ins", "photos", "decisions"], 0)
for student in students:
    work, typed = Submission.objects.get(pk=student["work"]), student["typed"]
    lost["drafts"] += {name: text for name, text in work.draft.typed.items() if text} != typed
    versions = list(work.versions.all())
    if [each.receipt for each in versions] != [student["receipt"]]:
        lost["hand-ins"] += 1
        continue
    inputs = versions[0].sheet().inputs
    readings = {name: float(text) for name, text in typed.items() if name[-2:] in ("_1", "_2", "_3")}
    same = all(inputs[name[:-2]][int(name[-1]) - 1] == value for name, value in readings.items())
    lost["hand-ins"] += not same or inputs["conclusions"] != typed["conclusions"]
    stored = Photo.objects.in_version(versions[0])
    photos = [Image.open(BytesIO(each.content)).convert("L") for each in stored]
    lost["photos"] += [each.size for each in photos] != [(2000, 1500)] * student["photos"]
for receipt, outcome in decisions:
    lost["decisions"] += not Review.objects.filter(version__receipt=receipt, outcome=outcome).exists()
print(json.dumps(lost))
"""


def enrol(folder: Path, students: int, variables: dict[str, str], **details: str) -> list[int]:
    """The keys of the course and of its assignment, which has these `details`."""
    return _in_site(folder, _ENROL, [students, details], variables)


def lost_work(
    folder: Path, students: list[dict], decisions: list, variables: dict[str, str]
) -> dict[str, int]:
    """For each kind of work, how many are missing, doubled, or not as they were sent."""
    return _in_site(folder, _COUNT_LOST, [students, decisions], variables)


def _in_site(folder, code, given, variables):
    command = [*GEARLAB, "shell", "--verbosity=0", "--command", f"import json, sys\n{code}"]
    env = environment(folder / "data", **variables)
    done = subprocess.run(
        command, input=json.dumps(given), env=env, cwd=_ROOT, text=True, stdout=subprocess.PIPE, check=True
    )
    return json.loads(done.stdout)
