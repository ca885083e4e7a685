"""The site's secret key, kept in the data folder."""

from pathlib import Path

_FILE_NAME = "secret-key"


def stored_secret_key(folder: Path) -> str:
    """The key, or nothing before the first start: commands that store nothing need none."""
    try:
        return (folder / _FILE_NAME).read_text().strip()
    except OSError:
        return ""
