"""For the sites that tests start: the real settings, with cheap passwords and less garbage collection."""

import gc

from fluebook.settings import *  # noqa: F403

gc.set_threshold(50_000, 20, 100)
PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
