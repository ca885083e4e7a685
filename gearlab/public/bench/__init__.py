"""The virtual bench inside the lab's form, and its open page for practice."""
