"""For the processes that these tests start: the real settings, with short waits and cheap passwords."""

import os
from datetime import timedelta

from fluebook.settings import INSTALLED_APPS
from tests.browser.settings import *  # noqa: F403

INSTALLED_APPS = [*INSTALLED_APPS, "tests.services"]
JOB_HEARTBEAT = timedelta(seconds=0.5)
JOB_SWEEP_EVERY = JOB_FIRST_RETRY_AFTER = timedelta(seconds=0.5)
JOB_ANNOUNCE_AGAIN_AFTER = timedelta(seconds=1)
# Only the tests about them shorten these two, so that a busy machine cannot trip them.
JOB_DEAD_AFTER = timedelta(seconds=float(os.environ.get("DEAD_AFTER_SECONDS", 60)))
JOB_TIME_LIMIT = timedelta(seconds=float(os.environ.get("TIME_LIMIT_SECONDS", 600)))
