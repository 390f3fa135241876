"""The REST API. It holds no rules of its own: it calls what the pages call."""

from factors.base.aliases import keep_old_names

keep_old_names(__name__)
