"""A first reading of a file's titles. What a title leaves open, such as wet or dry, is left blank."""

import re
import unicodedata
from dataclasses import dataclass
from typing import Any

from factors.base.errors import InputError
from factors.document.monitoring import Channel, Layout
from factors.formats.monitoring.logs import Log
from factors.formats.tables.dates import date_readings
from factors.formats.tables.header import fold, split_unit
from factors.library.substances import SubstanceTable
from factors.units.parsing import parse_unit

# In a column's title these are seldom the substance: "oC" is degrees, and not EPA's code for organic carbon.
_NOT_SUBSTANCES = ("no", "no2", "nitric oxide", "o2", "h2o", "lead", "as", "be", "oc", "ec", "")
_EPA_LAYOUTS = {
    "EPA's hourly layout (older)": ("ORISPL_CODE", "UNITID", "OP_DATE", "OP_HOUR", "OP_TIME"),
    "EPA's hourly layout": ("Facility ID", "Unit ID", "Date", "Hour", "Operating Time"),
}
_FLAG = r"\b(flag|flg|status|valid|validity|quality|qa|qc|indicator|code)\b"
_NOT_RAW = (
    r"@|\b(corr\w*|ref|limit|max\w*|min\w*mum|peak|total|cumul\w*|ytd|rolling|inlet|span|zero|controls?|std ?dev)\b"
)
_OPERATING = (
    r"\b(op|operating|operation|run|running|runtime|optime|online|on off|firing)\b"
    r"|\b(process|unit|plant|kiln|boiler|furnace|dryer|source) (status|state|on)\b"
)
_EMISSION_UNIT = r"(emission |emissions )?(unit|stack|source|kiln|boiler|plant|site|facility)( id| name| no| number)?"
_CONDITIONS = {
    "flow": r"^(?!.*\b(fuel|steam|water|feed|coal|oil|natural)\b).*\b(flow|flowrate)\b",
    "moisture": r"\b(moisture|h2o)\b",
    "temperature": r"^(?!.*\b(ambient|kiln|furnace|inlet)\b).*\b(temp|temperature)\b",
    "pressure": r"^(?!.*\b(diff\w*|drop|static|gauge|steam)\b).*\b(press|pressure)\b",
    "production": r"\b(production|product|throughput|fuel|feed)\b",
}
_TIME_UNITS = {"h": "hours", "hr": "hours", "hrs": "hours", "hours": "hours", "min": "minutes", "mins": "minutes"}
_TIME_UNITS |= {"minutes": "minutes", "s": "seconds", "sec": "seconds", "seconds": "seconds", "%": "percent"}
_PLAIN_NAMES = {"pm": "PM-FIL", "dust": "PM-FIL", "particulate": "PM-FIL", "hg": "7439-97-6"}


@dataclass(frozen=True)
class Guess:
    layout: Layout
    channels: list[tuple[str, Channel]]  # by substance code; a mass or rate comes before a concentration
    recognised: str = ""  # the name of a published layout


def _words(title: str) -> str:
    return " ".join(re.findall(r"[a-z0-9@%]+(?:\.[0-9])?", unicodedata.normalize("NFKC", title).casefold()))


def _find(log: Log, pattern: str, unless: str = r"$^") -> list[str]:
    return [title for title in log.titles if re.search(pattern, _words(title)) and not re.search(unless, _words(title))]


def _unit(title: str, ton: str | None) -> str:
    """Take a unit from a title's brackets, or from its last words, as in `SO2_kg_h`."""
    title = re.sub(r"(?i)\bmg(?=/\w*(m3|cm)\b)", "mg", unicodedata.normalize("NFKC", title))  # never megagrams
    words, parts = _words(title).split(), re.split(r"[\s_]+", title.strip())
    basis = "d" if "dry" in words else "w" if "wet" in words else ""
    bracketed = split_unit(title)[1]
    for text in [bracketed] if bracketed else ["/".join(parts[1:][-2:]).replace("per/", ""), *parts[1:][-1:]]:
        if not bracketed and "per" in words:
            text = "/".join(parts[-3::2])
        text = re.sub(r"(?i)[ ,/]*\b(dry|wet)\b[ ,/]*", "", text)
        if share := re.fullmatch(r"(?i)(ppm|ppb|%|vol ?%)v?([dw]?)", text):
            stem, letter = share[1].lower() if "%" not in text else "percent_", share[2].lower() or basis
            text = f"{stem}v{letter}" if letter else ""
        try:
            dimension = parse_unit(text, ton).dimension
        except InputError:
            continue
        # Nm3 is a dry volume here, and a plain m3 does not say what it is.
        return "" if "[length]" in dict(dimension) or (basis == "w" and "nm" in text.lower()) else text
    return ""


def _substance(title: str, substances: SubstanceTable) -> str:
    words = _words(split_unit(title)[0]).split()
    for name in (" ".join(words[:3]), " ".join(words[:2]), *words[:2]):
        if name in _PLAIN_NAMES:
            return _PLAIN_NAMES[name]
        if name not in _NOT_SUBSTANCES and not name.isdigit():
            try:
                return substances.find(name.upper()).code
            except InputError:
                continue
    return ""


def _times(log: Log) -> dict[str, Any]:
    def share(title: str, test: Any) -> bool:
        texts = log.samples(log.index(title))[:20]
        return sum(map(bool, map(test, texts))) > len(texts) / 2

    dated = [title for title in log.titles if share(title, date_readings)] or _find(log, r"date|stamp|^time$")
    if not dated:
        return {}
    found: dict[str, Any] = {"date": dated[0]}
    clocks = {
        text.partition(":")[0][-2:] + text.partition(":")[2] for text in log.samples(log.index(dated[0])) if ":" in text
    }
    if len(clocks) < 2:
        named = _find(log, r"\b(time|hour|hr|he)\b", _OPERATING)
        timed = [title for title in named if title != dated[0] and share(title, re.compile(r"[0-9]{1,2}(:.*)?$").match)]
        found["time"] = timed[0] if timed else ""
    hours = log.samples(log.index(found["time"])) if found.get("time") else []
    words = _words(f"{dated[0]} {found.get('time', '')}").split()
    if {"end", "ending", "he"} & set(words) or any(re.match(r"24\b", text) for text in hours):
        found["stamps"] = "end"
    return found | ({"clock": "utc"} if {"utc", "gmt"} & set(words) else {})


def _says_running(texts: list[str]) -> bool:
    return bool({"on", "run", "running", "operating", "online", "firing", "stopped", "idle"} & set(map(fold, texts)))


def _operating(log: Log) -> dict[str, Any]:
    worded = [title for title in _find(log, r"^(status|state)$") if _says_running(log.samples(log.index(title)))]
    if not (titles := _find(log, _OPERATING, r"\b(date|total|cumul\w*)\b|^op hour$") or worded):
        return {}
    words = _words(titles[0]).split()
    stated = next((_TIME_UNITS[word] for word in reversed(words) if word in _TIME_UNITS), "")
    timed = any(word.endswith("time") or word == "fraction" for word in words)
    return {"operating": titles[0], "operating_as": stated or ("fraction" if timed else "status")}


def _flag_for(log: Log, title: str, flags: list[str]) -> str:
    """Choose the flag that is named after a column, or else the unnamed one beside it or the file's only one."""
    stem = _words(split_unit(title)[0]).split()
    named = [flag for size in (2, 1) for flag in flags if _words(flag).split()[:size] == stem[:size]]
    bare = [flag for flag in flags if not re.sub(rf"{_FLAG}|data|cems|monitor|in column \w+| ", "", _words(flag))]
    beside = [flag for flag in bare if log.index(flag) == log.index(title) + 1]
    return next(iter(named or beside or (bare if len(bare) == 1 else [])), "")


def _condition_unit(name: str, title: str, ton: str | None) -> str:
    if name == "temperature":
        scale = re.search(r"\b(?:deg ?)?([cfk])$", _words(title))
        return {"c": "degC", "f": "degF", "k": "K"}[scale[1]] if scale else ""
    return "%" if name == "moisture" else _unit(title, ton)


def _epa_layout(log: Log) -> tuple[str, dict[str, Any]]:
    # Each layout also has an internal "unit_id", which comes after the unit's own name.
    by_fold = {fold(title): title for title in reversed(log.titles)}
    for name, wanted in _EPA_LAYOUTS.items():
        if all(fold(title) in by_fold for title in wanted):
            facility, unit, date, hour, operating = (by_fold[fold(title)] for title in wanted)
            fields = {"date": date, "time": hour, "operating": operating, "operating_as": "hours", "minutes": 60}
            return name, fields | {"date_order": "mdy", "emission_unit_columns": (facility, unit)}
    return "", {}


def guess(log: Log, substances: SubstanceTable, ton: str | None) -> Guess:
    recognised, fields = _epa_layout(log)
    ton = "short_ton" if recognised else ton
    if not recognised:
        fields = _times(log) | _operating(log) | {"emission_unit_columns": _find(log, f"^{_EMISSION_UNIT}$")[:3]}
    flags = [title for title in _find(log, _FLAG) if title != fields.get("operating")]
    taken = {*flags, fields.get("date"), fields.get("time"), fields.get("operating")}
    channels = []
    for title in log.titles:
        if title not in taken and not re.search(_NOT_RAW, _words(title)) and (code := _substance(title, substances)):
            taken.add(title)
            unit = re.sub(r"(?i)^tons?\b", ton or "", _unit(title, ton))
            if "btu" not in title.casefold():
                channels.append((code, Channel(column=title, unit=unit, flag=_flag_for(log, title, flags))))
    for name, pattern in () if recognised else _CONDITIONS.items():
        if titles := [title for title in _find(log, pattern, _NOT_RAW) if title not in taken]:
            unit, flag = _condition_unit(name, titles[0], ton), _flag_for(log, titles[0], flags)
            if unit or name != "production":
                fields[name] = Channel(column=titles[0], unit=unit, flag=flag if name == "flow" else "")
    channels.sort(key=lambda pair: not is_mass_or_rate(pair[1].unit))
    return Guess(Layout(**fields), channels, recognised)


def is_mass_or_rate(unit: str) -> bool:
    return bool(unit) and parse_unit(unit).dimension in (parse_unit("kg").dimension, parse_unit("kg/h").dimension)
