"""A device for a what-if, with one efficiency for everything that such a device removes."""

from decimal import Decimal

from factors.document import Control
from factors.engine.controls import METALS
from factors.engine.particles import CONDENSABLE, FILTERABLE
from factors.library.devices import Device
from factors.library.relations import VOC
from factors.programs.check_limits import limits

# `acts_on` says what a filer may credibly claim. Unasked, these are credited only to the kinds that are sure to.
_WASHED_OUT = (CONDENSABLE, "NH3")
_WET = ("wet-scrubber", "wet-electrostatic-precipitator")
_BURNS = ("oxidiser", "flare")


def removed_by(device: Device, action: str) -> list[str]:
    """List the efficiency keys for one of the things that a device acts on."""
    is_wet, burns = (not {device.key, device.family}.isdisjoint(kinds) for kinds in (_WET, _BURNS))
    if action == "particles":
        keys = [FILTERABLE[-1], CONDENSABLE, *([] if burns else [METALS])]
    elif action == "organics" and not burns:
        keys = [VOC]  # carbon monoxide and methane are only ever burned
    else:
        keys = [] if action == "anything" else list(limits().gases[action])
    return [key for key in keys if is_wet or key not in _WASHED_OUT]


def device_to_try(device: Device, percent: Decimal, only: str = "") -> Control:
    """`only` narrows it to one substance, or to one kind of thing that devices act on, such as 'acid-gases'."""
    if only and only != "particles" and only not in limits().gases:
        return Control(device=device.key, efficiency={only: percent})
    keys = [key for action in ([only] if only else device.acts_on) for key in removed_by(device, action)]
    return Control(device=device.key, efficiency=dict.fromkeys(keys, percent))
