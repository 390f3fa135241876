"""The real settings, with a throwaway data folder and cheap passwords."""

import atexit
import gc
import os
import shutil
import tempfile

gc.set_threshold(50_000, 20, 100)  # at the default, collecting garbage takes a sixth of the run
os.environ["FLUEBOOK_DATA_DIR"] = tempfile.mkdtemp(prefix="fluebook-tests-")
atexit.register(shutil.rmtree, os.environ["FLUEBOOK_DATA_DIR"], ignore_errors=True)
os.environ.pop("FLUEBOOK_PRODUCTION", None)
PRIVATE_POSTGRES = bool(os.environ.get("FLUEBOOK_TEST_POSTGRES"))
if PRIVATE_POSTGRES:
    os.environ["DATABASE_URL"] = "postgres://127.0.0.1:1/postgres"  # a fixture starts the server and says where

from fluebook.settings import *  # noqa: F403
from fluebook.settings import DATA_DIR, DATABASES

CACHES = {"default": {"BACKEND": "django.core.cache.backends.locmem.LocMemCache"}}
PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
REDIS_URL = ""  # a test never announces its jobs to real workers
WHITENOISE_AUTOREFRESH = True  # or each test client would index every static file

if "sqlite" in DATABASES["default"]["ENGINE"]:
    # A file, so that tests with threads meet the same locking as a real installation.
    DATABASES["default"]["TEST"] = {"NAME": str(DATA_DIR / "test.sqlite3")}
    DATABASES["default"]["OPTIONS"]["init_command"] += "; PRAGMA synchronous=OFF"
