"""The file that people keep: a record's exact bytes, with its seal and fingerprint around them.

It is JSON, but its frame is matched byte for byte, so that no byte of the file can change unnoticed.
"""

import re
from dataclasses import dataclass

from reports.records.record import canonical_json, sha256
from reports.records.sealing.seal import Seal

FILE_NAME = "fluebook-record.json"  # inside a PDF

_OPENING = b'{"record":'
_CLOSING = re.compile(
    rb',"seal":(?:null|\{"algorithm":"Ed25519","public_key":"([0-9a-f]{64})","signature":"([0-9a-f]{128})"\}),'
    rb'"sha256":"([0-9a-f]{64})"\}\Z'
)
_LONGEST_CLOSING = 400


class UnreadableError(Exception):
    """The file holds no intact record. The text is for the user."""


@dataclass(frozen=True)
class SealedCopy:
    record: bytes
    seal: Seal | None = None  # a draft has none

    def to_bytes(self) -> bytes:
        seal = self.seal and {
            "algorithm": "Ed25519",
            "public_key": self.seal.public_key,
            "signature": self.seal.signature,
        }
        closing = canonical_json({"seal": seal, "sha256": sha256(self.record)})
        return _OPENING + self.record + b"," + closing.removeprefix(b"{")

    @classmethod
    def from_bytes(cls, data: bytes) -> "SealedCopy":
        closing = _CLOSING.search(data, max(0, len(data) - _LONGEST_CLOSING))
        if not data.startswith(_OPENING) or not closing:
            raise UnreadableError(
                "This is not a record as Fluebook issues it. Use the PDF or the record exactly as it was downloaded: "
                "even saving it again from an editor changes it."
            )
        record, (key, signature, fingerprint) = data[len(_OPENING) : closing.start()], closing.groups()
        if sha256(record) != fingerprint.decode():
            raise UnreadableError("The record has been altered: it does not match the fingerprint that it carries.")
        return cls(record, Seal(key.decode(), signature.decode()) if key else None)
