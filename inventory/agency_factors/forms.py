import re
from typing import Any

from django import forms
from django.core.files.uploadedfile import UploadedFile

from factors.base.errors import InputError
from factors.formats.tables.model import MEGABYTE
from factors.formats.webfire import LIMITS
from factors.library import Factor, Source
from factors.library.devices import bundled_devices
from factors.library.substances import bundled_substances
from factors.units.quantities import parse_number
from inventory.models.stored_factors import EpaList
from inventory.stored_factors.site_factors import canonical_factor_unit
from ui.uploads import within_limit

MAX_FACTORS = 150
UNIT_HELP = "A mass per unit of activity, such as kg/t or lb/1000 gal."


class LoadForm(forms.Form):
    kind = forms.ChoiceField(
        label="What is in the file?", choices=EpaList.choices, initial=EpaList.WEBFIRE, widget=forms.RadioSelect
    )
    file = forms.FileField(
        max_length=255, help_text=f"CSV, a workbook, gzip or zip, up to {LIMITS.file_bytes // MEGABYTE} MB."
    )
    decimal_mark = forms.ChoiceField(
        required=False, choices=[("", "Work it out"), (".", "Point, as in 1.5"), (",", "Comma, as in 1,5")]
    )

    def clean_file(self) -> UploadedFile:
        return within_limit(self.cleaned_data["file"], LIMITS.file_bytes)


class SourceForm(forms.Form):
    name = forms.CharField(max_length=200, help_text="In the words that an operator would search for.")
    basis = forms.CharField(
        label="What the factors are per", max_length=200, help_text="For example: fired bricks produced."
    )
    publication = forms.CharField(
        label="Where they come from", max_length=300, help_text="Every figure that uses them cites this."
    )
    scc = forms.CharField(label="Source classification code (SCC)", max_length=20, required=False)
    release = forms.ChoiceField(label="Usual release", choices=[("point", "From a stack"), ("fugitive", "Fugitive")])
    after = forms.ChoiceField(
        label="Control device that the factors already include",
        required=False,
        choices=lambda: [("", "None"), *((key, device.name) for key, device in bundled_devices().items())],
    )
    caveat = forms.CharField(
        label="When they should not be used", max_length=1000, required=False, widget=forms.Textarea({"rows": 2})
    )

    def clean_scc(self) -> str:
        scc = re.sub(r"[-. ]", "", self.cleaned_data["scc"])
        if scc and not re.fullmatch(r"[0-9]{8}([0-9]{2})?", scc):
            raise forms.ValidationError("An SCC has 8 or 10 digits, such as 3-05-003-11.")
        return scc

    @staticmethod
    def initial_for(source: Source) -> dict[str, str]:
        single = {"scc": source.scc, "after": source.after, "caveat": source.caveats}
        return source.model_dump() | {name: "".join(values[:1]) for name, values in single.items()}

    def source(self, rows: list[dict[str, Any]], agency_name: str) -> Source:
        answers = dict(self.cleaned_data)
        for field, name in (("scc", "scc"), ("after", "after"), ("caveats", "caveat")):
            answer = answers.pop(name)
            answers[field] = [answer] if answer else []
        factors = [Factor(**row, citation=answers["publication"]) for row in rows]
        return Source(**answers, key="", factors=tuple(factors), provenance=f"Entered by {agency_name}.")


class FactorForm(forms.Form):
    """One row. It is dropped when its substance, factor and unit are all blank."""

    mark_optional = False
    substance = forms.CharField(max_length=200, required=False)
    value = forms.CharField(label="Factor", max_length=40, required=False)
    unit = forms.CharField(max_length=60, required=False)
    rating = forms.ChoiceField(choices=[("U", "Unrated"), *((r, r) for r in "ABCDE")], initial="U")

    def __init__(self, *args: Any, ton: str | None, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.ton = ton

    def _read(self, name: str, text: str) -> str:
        if not text:
            raise InputError(f"Give the {str(self[name].label).lower()}, or clear the row.")
        if name == "value":
            return str(parse_number(text))
        if name == "unit":
            return canonical_factor_unit(text, self.ton)
        if (code := bundled_substances().find(text).code) not in bundled_substances():
            raise InputError(f"{code} is not in the substance table, so it could count toward no threshold.")
        return code

    def clean(self) -> dict[str, Any]:
        typed = {name: self.cleaned_data.get(name, "") for name in ("substance", "value", "unit")}
        if not any(typed.values()):
            return {}
        for name, text in typed.items():
            try:
                self.cleaned_data[name] = self._read(name, text)
            except InputError as error:
                self.add_error(name, error.message)
        return self.cleaned_data


FactorRows = forms.formset_factory(
    FactorForm, extra=4, max_num=MAX_FACTORS, absolute_max=MAX_FACTORS, validate_max=True
)
