"""The rows that a load left out, for people to read."""

import re
from collections import Counter
from collections.abc import Iterator

from factors.formats.tables.writing import csv_chunks
from inventory.models.stored_factors import FactorImport


def left_out_csv(load: FactorImport) -> Iterator[bytes]:
    return csv_chunks(["row", "identifier", "reason"], load.left_out)


def common_reasons(load: FactorImport) -> list[tuple[str, int]]:
    general = (re.sub(r"factor [0-9]+", "another factor", reason) for _, _, reason in load.left_out)
    return Counter(re.sub(r"^Row [0-9]+", "An earlier row", reason) for reason in general).most_common(10)
