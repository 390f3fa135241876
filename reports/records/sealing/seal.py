"""Ed25519 seals and public keys. Both are held as lower-case hexadecimal, which has one spelling for each value."""

import hashlib
import re
from dataclasses import dataclass

from cryptography.exceptions import InvalidSignature, UnsupportedAlgorithm
from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PrivateKey, Ed25519PublicKey
from cryptography.hazmat.primitives.serialization import Encoding, PublicFormat, load_pem_public_key

_PUBLIC_PEM = re.compile(rb"-----BEGIN PUBLIC KEY-----[A-Za-z0-9+/=\s]{1,4000}-----END PUBLIC KEY-----")


@dataclass(frozen=True)
class Seal:
    public_key: str
    signature: str

    @classmethod
    def make(cls, message: bytes, key: Ed25519PrivateKey) -> "Seal":
        return cls(key.public_key().public_bytes_raw().hex(), key.sign(message).hex())

    @property
    def key_id(self) -> str:
        return key_id(self.public_key)

    def covers(self, message: bytes) -> bool:
        try:
            key = Ed25519PublicKey.from_public_bytes(bytes.fromhex(self.public_key))
            key.verify(bytes.fromhex(self.signature), message)
        except (InvalidSignature, ValueError):
            return False
        return True


def key_id(public_key: str) -> str:
    """Give a short name for people to read. Trust always rests on the whole key."""
    return hashlib.sha256(public_key.encode()).hexdigest()[:16]


def public_pem(public_key: str) -> str:
    key = Ed25519PublicKey.from_public_bytes(bytes.fromhex(public_key))
    return key.public_bytes(Encoding.PEM, PublicFormat.SubjectPublicKeyInfo).decode()


def public_keys_in(pem: bytes) -> list[str]:
    """Read every Ed25519 public key in a PEM file, and pass over whatever else it holds."""
    found = []
    for block in _PUBLIC_PEM.findall(pem):
        try:
            key = load_pem_public_key(block)
        except (ValueError, UnsupportedAlgorithm):
            continue
        if isinstance(key, Ed25519PublicKey):
            found.append(key.public_bytes_raw().hex())
    return found
