"""Typical control efficiencies, shown beside a device's questions and never filled in."""

from typing import Any

from factors.document import Process
from factors.library.relatives import typical_efficiencies
from inventory.editing.draft import WorkingCopy


def hints_context(copy: WorkingCopy, process: Process, device_key: str) -> dict[str, Any]:
    """Give the hints for one kind of device, or for every kind while none is chosen."""
    device = copy.library.devices.get(device_key)
    hints = typical_efficiencies(copy.source_of(process), copy.library)
    return {
        "device": device,
        "hints": [hint for hint in hints if not device or hint.device == device.key],
        "library": copy.library,
    }
