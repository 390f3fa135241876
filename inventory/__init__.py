"""Facilities, their drafts, and the pages on which operators fill them in."""

from factors.base.aliases import keep_old_names

keep_old_names(__name__)
