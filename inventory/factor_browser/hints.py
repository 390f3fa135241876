"""Typical control efficiencies, shown beside a device's questions and never filled in."""

from typing import Any

from factors.document import Process
from factors.library.relatives import typical_efficiencies
from inventory.editing.draft import Draft


def hints_context(draft: Draft, process: Process, device_key: str) -> dict[str, Any]:
    """Give the hints for one kind of device, or for every kind while none is chosen."""
    device = draft.library.devices.get(device_key)
    hints = typical_efficiencies(draft.source_of(process), draft.library)
    return {
        "device": device,
        "hints": [hint for hint in hints if not device or hint.device == device.key],
        "library": draft.library,
    }
