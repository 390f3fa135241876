"""Plain words for the faults that pydantic finds."""

from pydantic_core import ErrorDetails

_WHOLE = "Give a whole number."
_NUMBER = "This must be a plain number, such as 12.5."
_YES_OR_NO = "This must be true or false."
_MESSAGES = {
    "int_parsing": _WHOLE,
    "int_from_float": _WHOLE,
    "int_type": _WHOLE,
    "decimal_parsing": _NUMBER,
    "decimal_type": _NUMBER,
    "finite_number": _NUMBER,
    "bool_parsing": _YES_OR_NO,
    "bool_type": _YES_OR_NO,
    "greater_than": "Give a number above {gt}.",
    "greater_than_equal": "Give {ge} or more.",
    "less_than": "Give a number below {lt}.",
    "less_than_equal": "Give {le} or less.",
}


def plain_message(error: ErrorDetails) -> str:
    if message := _MESSAGES.get(error["type"]):
        return message.format_map(error.get("ctx", {}))
    return error["msg"].removeprefix("Value error, ").rstrip(".") + "."
