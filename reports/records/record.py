"""The frozen record: all that was signed, as canonical JSON. Nothing here touches the database."""

import hashlib
import json
from dataclasses import dataclass
from datetime import date, datetime
from typing import Any
from zoneinfo import ZoneInfo

from factors.base.schema import StrictModel
from factors.document import Document
from factors.frozen import FrozenBasis
from factors.programs import Program
from factors.results.inventory import Inventory
from factors.units.display import listing, long_date
from reports.records.key_order import key_orders, restore_key_orders

RECORD_FORMAT = 1


def canonical_json(content: Any) -> bytes:
    """Write JSON in one fixed way: UTF-8, keys sorted, no spaces. Figures are already text, so none is a float."""
    return json.dumps(content, sort_keys=True, separators=(",", ":"), ensure_ascii=False, allow_nan=False).encode()


def sha256(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


class AttachedFile(StrictModel):
    name: str
    description: str = ""
    size: int
    sha256: str


class Filing(StrictModel):
    """Who it was sent to, for which site on their register, and who signed it."""

    agency: str
    time_zone: str
    facility_name: str
    facility_identifier: str
    version: int
    signer_name: str
    signer_email: str
    signed_at: datetime  # also when it was received: the signature is made on the agency's own site
    declaration: str
    report: int = 0  # its number on the site, so that one report's record cannot stand in for another's
    authenticated_by: tuple[str, ...] = ()  # what the signer gave, on the page where they signed
    agreement_signed_on: date | None = None
    amendment_reason: str = ""  # why an accepted year was reopened

    @property
    def authentication(self) -> str:
        words = "Not confirmed again on signing."
        if self.authenticated_by:
            words = f"Confirmed on signing, by {listing(self.authenticated_by)}."
        if agreed := self.agreement_signed_on:
            words += f" The agency holds their signature agreement of {long_date(agreed)}."
        return words

    @property
    def signed_on(self) -> str:
        local = self.signed_at.astimezone(ZoneInfo(self.time_zone))
        return f"{local.day} {local:%B %Y at %H:%M %Z}"


@dataclass(frozen=True)
class FrozenRecord:
    document: Document
    basis: FrozenBasis
    inventory: Inventory
    filing: Filing | None = None  # None until it is signed
    attachments: tuple[AttachedFile, ...] = ()

    @property
    def program(self) -> Program:
        return self.basis.program

    @property
    def year_label(self) -> str:
        return self.program.year_label(self.document.year, self.document.period)

    @property
    def period(self) -> tuple[date, date]:
        return self.program.period_dates(self.document.year, self.document.period)

    def to_bytes(self) -> bytes:
        # Defaults are written out, so that a later change to one cannot alter what an old record says.
        content = {
            "format": RECORD_FORMAT,
            "engine": self.inventory.engine,
            "filing": self.filing.model_dump(mode="json") if self.filing else None,
            "attachments": [file.model_dump(mode="json") for file in self.attachments],
            "document": self.document.model_dump(mode="json"),
            "basis": self.basis.model_dump(mode="json"),
            "key_orders": [*key_orders(self.document, ("document",)), *key_orders(self.basis, ("basis",))],
            "results": self.inventory.to_json(),
        }
        return canonical_json(content)

    @classmethod
    def from_bytes(cls, data: bytes) -> "FrozenRecord":
        return cls.from_json(json.loads(data))

    @classmethod
    def from_json(cls, content: dict[str, Any]) -> "FrozenRecord":
        """Read a record from any release. Fields that this one does not know are passed over."""
        restore_key_orders(content, content.get("key_orders", []))
        return cls(
            document=Document.model_validate(content["document"], extra="ignore"),
            basis=FrozenBasis.model_validate(content["basis"], extra="ignore"),
            inventory=Inventory.from_json(content["results"]),
            filing=Filing.model_validate(content["filing"], extra="ignore") if content["filing"] else None,
            attachments=tuple(AttachedFile.model_validate(file, extra="ignore") for file in content["attachments"]),
        )
