"""Leading a student from an open calculator to their assignment, with what they typed there."""
