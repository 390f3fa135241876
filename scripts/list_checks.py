"""Rewrite the table in docs/checks.md from the catalogue of findings."""

from pathlib import Path

from factors.programs.check_limits import limits
from factors.results.findings import catalogue

PAGE = Path(__file__).parent.parent / "docs" / "checks.md"
HEADER = "| Code | Severity | Meaning | Reason carries over |\n|---|---|---|---|\n"


def page_text() -> str:
    rows = [
        f"| `{code}` | {check.severity} | {check.title} | {'yes' if code in limits().standing else ''} |\n"
        for code, check in catalogue().items()
    ]
    return PAGE.read_text(encoding="utf-8").partition(HEADER)[0] + HEADER + "".join(rows)


if __name__ == "__main__":
    PAGE.write_text(page_text(), encoding="utf-8")
