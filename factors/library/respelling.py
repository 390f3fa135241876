"""Finding what a mistyped chemical name meant, without ever arriving at another chemical.

Names that look alike are usually different things: nitric and nitrous, hexane and hexene, ethyl and methyl. So
similarity is not measured. Only slips that nomenclature gives no meaning to are undone, and only one of them.
A missing or extra letter is not such a slip: benzyl and benzoyl are one letter apart, as are cresol and creosol.
"""

import re
from collections.abc import Iterator

_TOKEN = re.compile(r"[^\W\d_]+|\d+|['′’+]|\(-\)")
# A lone letter or a Roman numeral says where or in what state, so it never merges with the word beside it.
_POSITION = re.compile(r"[\W\d]+|[a-z]|[ivx]+")
_ENDING = 3  # the last letters of a word, which tell one family from another
_SHORTEST = 6  # shorter words may be formulas or initials


def _joined(tokens: list[str]) -> str:
    return "".join(f"|{token}|" if _POSITION.fullmatch(token) else token for token in tokens)


def outline(name: str) -> str:
    """Reduce a lower-case name to what is the same however it is spaced, hyphenated or bracketed."""
    return _joined(_TOKEN.findall(name))


def _corrections(word: str) -> Iterator[str]:
    if len(word) < _SHORTEST or _POSITION.fullmatch(word):
        return
    yield word.replace("napth", "naphth").replace("dehide", "dehyde")
    for at, letter in enumerate(word):
        before, after = word[:at], word[at + 1 :]
        if after.startswith(letter):
            yield before + after
        if at:
            yield before + letter * 2 + after
        if 0 < at < len(word) - _ENDING:
            yield before + after[0] + letter + after[1:]
            if letter in "iy":
                yield before + ("y" if letter == "i" else "i") + after


def respellings(name: str) -> Iterator[str]:
    """Give the outline of a lower-case name, and of each name that it could be a slip for."""
    tokens = _TOKEN.findall(name)
    yield _joined(tokens)
    for at, word in enumerate(tokens):
        before, after = _joined(tokens[:at]), _joined(tokens[at + 1 :])
        yield from (before + corrected + after for corrected in _corrections(word))
