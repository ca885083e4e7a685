"""The real settings, with a throwaway data folder and cheap password hashing."""

import atexit
import os
import shutil
import tempfile

_data_folder = tempfile.mkdtemp(prefix="gearlab-tests-")
atexit.register(shutil.rmtree, _data_folder, ignore_errors=True)
os.environ["GEARLAB_DATA"] = _data_folder
os.environ["GEARLAB_SECRET_KEY"] = "for the tests alone"
# Playwright keeps an event loop running, which Django takes for async code.
os.environ["DJANGO_ALLOW_ASYNC_UNSAFE"] = "1"

from gearlab.settings import *  # noqa: E402, F403
from gearlab.settings import DATA_FOLDER, SQLITE  # noqa: E402

# A file, not memory: the tests then meet the same locking as a real site.
SQLITE["TEST"] = {"NAME": DATA_FOLDER / "tests.sqlite3"}
PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
