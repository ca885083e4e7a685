"""The WSGI application. `gearlab serve` prepares the data folder and the database before it loads this."""

import os

from django.core.wsgi import get_wsgi_application

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "gearlab.settings")
application = get_wsgi_application()
