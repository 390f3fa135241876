"""What checking a file did and did not establish."""

from dataclasses import dataclass, field


@dataclass
class Outcome:
    failed: list[str] = field(default_factory=list)
    established: list[str] = field(default_factory=list)
    not_established: list[str] = field(default_factory=list)
    facts: list[tuple[str, str]] = field(default_factory=list)  # what the record says of itself
    is_sealed: bool = False
    is_trusted: bool = False  # sealed with one of the keys that were given

    @property
    def passed(self) -> bool:
        return not self.failed

    @property
    def headline(self) -> str:
        if self.failed:
            return "Failed: do not rely on this file"
        if self.is_trusted:
            return "Verified: the record is as it was sealed, and its figures recompute"
        if self.is_sealed:
            return "The record is intact and its figures recompute, but who sealed it was not checked"
        return "An unsigned draft, whose figures recompute"

    @property
    def tone(self) -> str:
        return "error" if self.failed else "success" if self.is_trusted else "warning"

    @property
    def lists(self) -> list[tuple[str, list[str]]]:
        titled = {"What failed": self.failed, "Established": self.established, "Not established": self.not_established}
        return [(title, items) for title, items in titled.items() if items]

    def as_text(self) -> str:
        parts = [[f"{self.headline}."], [f"{label}: {value}" for label, value in self.facts]]
        parts += [[title, *(f"  - {item}" for item in items)] for title, items in self.lists]
        return "\n\n".join("\n".join(map(_printable, lines)) for lines in parts if lines)


def _printable(line: str) -> str:
    """Keep a record's own text from adding lines, or sending commands to the terminal."""
    return "".join(character if character.isprintable() else "?" for character in line)
