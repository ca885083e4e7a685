"""The WSGI application. `gearlab serve` prepares the data folder and the database before it loads this."""

import os
import sys

from django.core.wsgi import get_wsgi_application

from gearlab.lifetime import leave_with_parent

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "gearlab.settings")
# A save gives up the interpreter at each query. At the usual 5 ms, one busy neighbour would treble its time.
sys.setswitchinterval(0.0005)
application = get_wsgi_application()
leave_with_parent()
