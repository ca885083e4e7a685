"""A site's data as one archive, and back. docs/backups.md gives the stored format."""
