"""Django settings. What an operator may change comes from the environment; see docs/running.md."""

import os
from datetime import timedelta

from gearlab.runtime import variables
from gearlab.runtime.paths import ASSETS, PACKAGE, data_folder
from gearlab.runtime.secret import stored_secret_key

# The matrices here are tiny, and BLAS would keep a thread spinning on every core. It reads these as numpy
# is imported, and every worker inherits them.
for _variable in ("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "MKL_NUM_THREADS", "VECLIB_MAXIMUM_THREADS"):
    os.environ.setdefault(_variable, "1")

DATA_FOLDER = data_folder()
DEBUG = False
SECRET_KEY = os.environ.get("GEARLAB_SECRET_KEY", "").strip() or stored_secret_key(DATA_FOLDER)
SITE_URL = variables.site_url(os.environ.get("GEARLAB_URL", ""))
ALLOWED_HOSTS = variables.allowed_hosts(os.environ.get("GEARLAB_HOSTS", ""), SITE_URL)
TRUSTED_PROXIES = variables.trusted_proxies(os.environ.get("GEARLAB_PROXIES", ""), SITE_URL)
OPEN_CALCULATORS = os.environ.get("GEARLAB_OPEN_CALCULATORS", "1") != "0"
CALCULATOR_CLOSURES = "gearlab.classroom.courses.closing"
CLIENT_TIMEOUT = variables.client_timeout(os.environ.get("GEARLAB_CLIENT_TIMEOUT", ""))

if SITE_URL.startswith("https://"):
    SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https")
    SECURE_SSL_REDIRECT = True
    SECURE_SSL_HOST = SITE_URL.removeprefix("https://")
    SECURE_REDIRECT_EXEMPT = ["^healthz$"]
    SECURE_HSTS_SECONDS = 365 * 24 * 3600
    SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = True
    SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = LANGUAGE_COOKIE_SECURE = True
    CSRF_TRUSTED_ORIGINS = [SITE_URL]
else:
    # Over plain HTTP a browser ignores this header, and logs an error for each page.
    SECURE_CROSS_ORIGIN_OPENER_POLICY = None

INSTALLED_APPS = [
    "gearlab.public.site",
    "gearlab.public.calculators",
    "gearlab.public.guide",
    "gearlab.output.reports",
    "gearlab.classroom.accounts",
    "gearlab.classroom.courses",
    "gearlab.classroom.submissions",
    "gearlab.classroom.rosters",
    "gearlab.classroom.people",
    "gearlab.classroom.assignments",
    "gearlab.classroom.teams",
    "gearlab.classroom.photos",
    "gearlab.classroom.carry_over",
    "gearlab.classroom.specimens",
    "gearlab.classroom.scores",
    "gearlab.classroom.review",
    "gearlab.classroom.exports",
    "gearlab.classroom.merging",
    "gearlab.classroom.privacy",
    "gearlab.operations",
    "gearlab.runtime",
    "axes",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.messages",
    "django.contrib.sessions",
    "django.contrib.staticfiles",
]

MIDDLEWARE = [
    "gearlab.runtime.web.middleware.client_address",
    "gearlab.runtime.web.middleware.storable_cookies",
    "gearlab.runtime.web.middleware.release_before_sending",
    "django.middleware.security.SecurityMiddleware",
    "gearlab.runtime.web.compression.TextCompression",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "csp.middleware.CSPMiddleware",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.locale.LocaleMiddleware",
    "gearlab.runtime.web.language.language_from_query",
    "django.middleware.common.CommonMiddleware",
    "gearlab.runtime.web.outages.OutageMiddleware",
    "gearlab.runtime.web.sizes.SizeMiddleware",
    "gearlab.output.reports.rendering.note_who_asks",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "axes.middleware.AxesMiddleware",
]

# gearlab/runtime/web/sizes.py limits the bytes, route by route.
DATA_UPLOAD_MAX_MEMORY_SIZE = None
DATA_UPLOAD_MAX_NUMBER_FIELDS = 5000
DATA_UPLOAD_MAX_NUMBER_FILES = 10

CSRF_FAILURE_VIEW = "gearlab.public.site.views.form_expired"
ROOT_URLCONF = "gearlab.urls"
WSGI_APPLICATION = "gearlab.wsgi.application"

TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [ASSETS / "templates"],
        "OPTIONS": {
            "builtins": ["django.templatetags.i18n", "django.templatetags.static"],
            "context_processors": [
                "django.template.context_processors.i18n",
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
                "gearlab.public.site.context.site",
            ],
        },
    },
]

# Without WAL and immediate transactions, a class's simultaneous saves fail with "database is locked".
SQLITE = {
    "ENGINE": "gearlab.runtime.database.sqlite",
    "CONN_MAX_AGE": None,
    "NAME": DATA_FOLDER / "gearlab.sqlite3",
    "OPTIONS": {"init_command": "PRAGMA journal_mode=WAL", "transaction_mode": "IMMEDIATE", "timeout": 20},
}
_database_url = os.environ.get("DATABASE_URL", "").strip()
DATABASES = {"default": variables.postgres_database(_database_url) if _database_url else SQLITE}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

AUTH_USER_MODEL = "accounts.User"
LOGIN_URL = "accounts:sign-in"
LOGIN_REDIRECT_URL = "courses:list"
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": "django.contrib.auth.password_validation.MinimumLengthValidator"},
    {"NAME": "django.contrib.auth.password_validation.CommonPasswordValidator"},
    {"NAME": "gearlab.classroom.accounts.throttle.LiftOnNewPassword"},
]
PASSWORD_HASHERS = ["gearlab.classroom.accounts.hashing.Hasher"]
# By its released name, which every stored session holds. See gearlab/runtime/released_names.py.
AUTHENTICATION_BACKENDS = ["gearlab.accounts.throttle.Backend"]

SESSION_ENGINE = "gearlab.classroom.accounts.session_store"
# For a lab's shared computer. gearlab/classroom/accounts/sessions.py gives people's own devices longer.
SESSION_EXPIRE_AT_BROWSER_CLOSE = True
SESSION_COOKIE_AGE = 12 * 3600

# A class shares one address, so a pause is for one login at one address. A classmate can cause it,
# so it is short, and guesses made during it do not lengthen it.
AXES_LOCKOUT_PARAMETERS = [["username", "ip_address"]]
AXES_FAILURE_LIMIT = 5
AXES_COOLOFF_TIME = timedelta(minutes=3)
AXES_RESET_COOL_OFF_ON_FAILURE_DURING_LOCKOUT = False
AXES_RESET_ON_SUCCESS = True
AXES_USERNAME_FORM_FIELD = "username"
AXES_USERNAME_CALLABLE = "gearlab.classroom.accounts.throttle.login_tried"
AXES_LOCKOUT_CALLABLE = "gearlab.classroom.accounts.throttle.paused"
AXES_DISABLE_ACCESS_LOG = True

LANGUAGE_CODE = "en"
LANGUAGES = [("en", "English"), ("uk", "Українська")]
LANGUAGE_COOKIE_AGE = 365 * 24 * 3600
LANGUAGE_COOKIE_SAMESITE = "Lax"
LOCALE_PATHS = [
    PACKAGE.parent / "calculations" / "locale",
    *sorted([*PACKAGE.glob("*/locale"), *PACKAGE.glob("*/*/locale")]),
]
TIME_ZONE = "UTC"

# Served straight from the package, so that an install needs no collectstatic.
STATIC_URL = "/static/"
STATICFILES_DIRS = [ASSETS / "static"]
WHITENOISE_USE_FINDERS = True

CONTENT_SECURITY_POLICY = {
    "DIRECTIVES": {
        "default-src": ["'self'"],
        "img-src": ["'self'", "data:"],
        "base-uri": ["'none'"],
        "form-action": ["'self'"],
        "frame-ancestors": ["'none'"],
        "object-src": ["'none'"],
    },
}

# With debug off Django logs errors only to mail, and a lab has no mail server.
LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "handlers": {"console": {"class": "logging.StreamHandler", "level": "ERROR"}},
    "root": {"handlers": ["console"]},
}
