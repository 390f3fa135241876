"""The browser's search form."""

from collections.abc import Iterable, Mapping

from django import forms
from django.core.exceptions import ValidationError
from django.http import QueryDict

from factors.base.errors import InputError
from factors.library.search import MAX_QUERY_LENGTH
from factors.library.substances import Substance, SubstanceTable

RATING_CHOICES = {
    "": "Any rating",
    "A": "A only",
    **{rating: f"{rating} or better" for rating in "BCDE"},
    "U": "Unrated",
}


class SearchForm(forms.Form):
    mark_optional = False

    q = forms.CharField(
        label="Search",
        help_text="A process in your own words, an SCC, a substance or a CAS number.",
        max_length=MAX_QUERY_LENGTH,
        required=False,
        widget=forms.SearchInput({"autocomplete": "off"}),
    )
    substance = forms.CharField(label="Substance", max_length=MAX_QUERY_LENGTH, required=False)

    def __init__(
        self, data: QueryDict, substances: SubstanceTable, industries: Iterable[str], libraries: Mapping[str, str]
    ) -> None:
        super().__init__(data)
        self.substances = substances
        self.fields["substance"].widget.attrs |= {"list": "substance-names", "autocomplete": "off"}
        filters = {
            "industry": {"": "Any industry"} | {industry: industry for industry in sorted(industries)},
            "library": {"": "Any library", **libraries},
            "rating": RATING_CHOICES,
        }
        for name, choices in filters.items():
            self.fields[name] = forms.ChoiceField(choices=list(choices.items()), required=False)

    def clean_substance(self) -> Substance | None:
        text = self.cleaned_data["substance"]
        try:
            return self.substances.find(text) if text else None
        except InputError as error:
            raise ValidationError(error.message) from None
