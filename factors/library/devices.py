"""The kinds of control device, and what each can remove."""

from collections.abc import Mapping
from functools import cache
from typing import Literal

from factors.base.errors import InputError
from factors.base.schema import DATA_DIR, StrictModel, read_yaml


class Device(StrictModel):
    key: str
    name: str
    family: str = ""
    acts_on: tuple[Literal["particles", "acid-gases", "organics", "nox", "anything"], ...]
    collector: bool = False
    dry: bool = False
    synonyms: tuple[str, ...] = ()

    def same_kind_as(self, other: "Device") -> bool:
        """A source that does not name its device could have had any."""
        return "anything" in other.acts_on or (self.family or self.key) == (other.family or other.key)


@cache
def bundled_devices() -> dict[str, Device]:
    return {entry["key"]: Device.model_validate(entry) for entry in read_yaml(DATA_DIR / "devices.yaml")}


def _fold(name: str) -> str:
    return "".join(filter(str.isalnum, name.casefold())).removesuffix("s")


def find_device(text: str, devices: Mapping[str, Device]) -> Device:
    if text in devices:
        return devices[text]
    for device in devices.values():
        if _fold(text) in map(_fold, (device.key, device.name, *device.synonyms)):
            return device
    raise InputError(f"'{text}' is not a control device that Fluebook knows. Use one of: {', '.join(devices)}.")
