"""The signal that a student has joined a course by its code."""

from django.dispatch import Signal

# Sent with the student's `enrolment`.
joined_by_code = Signal()
