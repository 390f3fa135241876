"""Released names whose work has gone elsewhere. They are reached only through `factors.base.old_names`."""

from typing import Any

from factors.programs.conventions import Conventions
from ui.fields import ProseField


def _conventions(country: str) -> Conventions:
    return Conventions.model_validate({"country": country}, extra="ignore")


def code_name(country: str) -> str:
    return _conventions(country).site_labels["industry_code"].label


def industry_label(country: str, code: str) -> str:
    return _conventions(country).industry_label(code)


CODE_NAMES = {country: code_name(country) for country in ("AU", "US")}


class Prose(ProseField):
    def __init__(self, label: str, missing: str, longest: int, **options: Any) -> None:
        super().__init__(label=label, missing=missing, max_length=longest, rows=5, **options)
