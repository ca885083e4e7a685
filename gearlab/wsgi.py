"""The WSGI application. `gearlab serve` prepares the data folder and the database before it loads this."""

import gc
import os
import sys
from importlib import import_module

from django.core.wsgi import get_wsgi_application

from gearlab.lifetime import leave_with_parent

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "gearlab.settings")
application = get_wsgi_application()
leave_with_parent()

# A save gives up the interpreter at each query. At the usual 5 ms, one busy neighbour would treble its time.
sys.setswitchinterval(0.001)
# Everything is loaded now and lives for good, so the collector need not stop all requests to walk it.
import_module("gearlab.urls")
gc.freeze()
gc.set_threshold(20_000)
