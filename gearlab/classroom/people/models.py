"""One-time codes, and the record of who joined a course by its code."""

from django.db import models

from gearlab.classroom.accounts.models import User
from gearlab.classroom.courses.models import Enrolment


class Consent(models.Model):
    """A record that the student made this enrolment themselves, with the course's code.

    They are `on_list` once they have been matched to a row of a class list. They then claim no other.
    """

    enrolment = models.OneToOneField(Enrolment, models.CASCADE, primary_key=True, related_name="consent")
    on_list = models.BooleanField(default=False)

    def __str__(self) -> str:
        return str(self.enrolment)


class OneTimeCode(models.Model):
    """A code on a slip or in a reset link, with which its holder chooses `user`'s password.

    Only digests are kept, so a copy of the database lets nobody in.
    `replaces` ties it to the password of the day it was issued, so that any new password ends it.
    `enrolment` is what gave an instructor the right to issue it. The administrator's codes have none.
    `issued_by` is its maker, whom release 0.1 did not record.
    """

    digest = models.CharField(max_length=64, unique=True)
    user = models.ForeignKey(User, models.CASCADE, related_name="+")
    replaces = models.CharField(max_length=64)
    enrolment = models.ForeignKey(Enrolment, models.CASCADE, null=True, related_name="+")
    issued_by = models.ForeignKey(User, models.CASCADE, null=True, related_name="+")
    expires_at = models.DateTimeField()

    def __str__(self) -> str:
        return f"{self.user} until {self.expires_at}"
