"""Setting work: assignments, deadlines, rubrics, and next term's copy."""
