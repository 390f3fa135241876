"""The colours of static/css/palette.css, for SVG. WeasyPrint applies no page CSS to it, so it needs their values."""

import re
from functools import cache
from pathlib import Path

from django.conf import settings

_DECLARATION = re.compile(r"--([\w-]+):\s*(#[0-9a-fA-F]+);")


@cache
def palette() -> dict[str, str]:
    stylesheet = Path(settings.STATICFILES_DIRS[0]) / "css" / "palette.css"
    return dict(_DECLARATION.findall(stylesheet.read_text(encoding="utf-8")))
