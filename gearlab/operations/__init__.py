"""Running a site: serving it, and preparing its database."""
