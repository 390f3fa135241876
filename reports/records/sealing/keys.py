"""The installation's keys: numbered files in a folder, out of reach of anyone who can alter only the database.

The highest number seals. A retired key's file keeps its public half alone.
"""

import os
import tempfile
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PrivateKey
from cryptography.hazmat.primitives.serialization import Encoding, NoEncryption, PrivateFormat, load_pem_private_key
from django.conf import settings
from django.core.exceptions import ImproperlyConfigured
from django.utils import timezone

from reports.records.sealing.seal import Seal, key_id, public_keys_in, public_pem

_PRIVATE_HALF = b"-----BEGIN PRIVATE KEY-----"


@dataclass(frozen=True)
class PublishedKey:
    public_key: str
    created: str
    is_current: bool

    @property
    def id(self) -> str:
        return key_id(self.public_key)


def _files() -> list[Path]:
    return sorted(Path(settings.SEAL_KEY_DIR).glob("[0-9][0-9][0-9][0-9].pem"))


def _write(path: Path, content: bytes, *, replace: bool = False) -> None:
    """Make a file appear whole, readable by its owner alone. Unless it is to be replaced, the first writer wins."""
    path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    handle, name = tempfile.mkstemp(dir=path.parent)
    try:
        with os.fdopen(handle, "wb") as draft:
            draft.write(content)
            draft.flush()
            os.fsync(handle)
        with suppress(FileExistsError):
            (os.replace if replace else os.link)(name, path)
    finally:
        Path(name).unlink(missing_ok=True)


def _create(number: int) -> None:
    key = Ed25519PrivateKey.generate()
    public = f"Created: {timezone.now().date()}\n{public_pem(key.public_key().public_bytes_raw().hex())}"
    private = key.private_bytes(Encoding.PEM, PrivateFormat.PKCS8, NoEncryption())
    _write(Path(settings.SEAL_KEY_DIR) / f"{number:04}.pem", public.encode() + private)


def _newest() -> Path:
    if not _files():
        _create(1)
    return _files()[-1]


def seal(message: bytes) -> Seal:
    for _ in range(2):  # a rotation may retire the key between finding its file and reading it
        path = _newest()
        _, marker, rest = path.read_bytes().partition(_PRIVATE_HALF)
        if marker and isinstance(key := load_pem_private_key(marker + rest, None), Ed25519PrivateKey):
            return Seal.make(message, key)
    raise ImproperlyConfigured(f"{path} holds no private key. Restore it, or run `rotate_seal_key`.")


def rotate() -> None:
    """Start a new key, and destroy the private half of every earlier one."""
    earlier = _files()
    _create(int(earlier[-1].stem) + 1 if earlier else 1)
    for path in earlier:
        public, marker, _ = path.read_bytes().partition(_PRIVATE_HALF)
        if marker:
            _write(path, public, replace=True)


def known_keys() -> list[PublishedKey]:
    """List every key that this installation has had, newest first."""
    found: list[PublishedKey] = []
    for path in reversed(_files()):
        public = path.read_bytes().partition(_PRIVATE_HALF)[0]
        created = public.partition(b"Created: ")[2][:10].decode()
        found += [PublishedKey(key, created, is_current=not found) for key in public_keys_in(public)]
    return found


def published_keys() -> list[PublishedKey]:
    """As `known_keys`, but make the first if need be, so that it can be handed out before anything is signed."""
    _newest()
    return known_keys()


def is_ours(public_key: str) -> bool:
    return any(key.public_key == public_key for key in known_keys())


def published_pem() -> str:
    return "\n".join(
        f"Key {key.id}, created {key.created}, {'in use' if key.is_current else 'retired'}\n"
        + public_pem(key.public_key)
        for key in published_keys()
    )
