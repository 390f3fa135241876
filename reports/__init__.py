"""Everything from signing on: records, review, PDFs, exports, the season and the register."""

from factors.base.aliases import keep_old_names

keep_old_names(__name__)
