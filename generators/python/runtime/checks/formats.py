"""Formats of strings and of integers."""

from __future__ import annotations

import calendar
import re
from collections.abc import Callable


def _pattern(regex: str) -> re.Pattern[str]:
    return re.compile(regex, re.ASCII | re.IGNORECASE)


_DATE = _pattern(r"(\d{4})-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])")
_TIME = _pattern(r"([01]\d|2[0-3]):([0-5]\d):([0-5]\d|60)(?:\.\d+)?(?:z|([+-])([01]\d|2[0-3]):([0-5]\d))")
_DURATION = _pattern(
    r"P(?=.)(?:\d+Y)?(?:\d+M)?(?:\d+W)?(?:\d+D)?(?:T(?=.)(?:\d+H)?(?:\d+M)?(?:\d+(?:[.,]\d+)?S)?)?",
)
_UUID = _pattern(r"[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}")
_LABEL = _pattern(r"[a-z\d](?:[a-z\d-]{0,61}[a-z\d])?")
_ATOM = _pattern(r"[\w!#$%&'*+/=?^`{|}~-]+")
_QUOTED = _pattern(r'"(?:[ !#-\[\]-~]|\\[ -~])*"')
_ADDRESS = _pattern(r"\[(IPv6:)?(.*)\]")
_OCTET = _pattern(r"25[0-5]|2[0-4]\d|1\d\d|[1-9]?\d")
_GROUP = _pattern(r"[\da-f]{1,4}")
_SCHEME = _pattern(r"[a-z][a-z\d+.-]*:")
# A character that no URI has, a `%` that starts no escape, or a second `#`.
_NOT_IN_URI = _pattern(r"[^\w.~:/?#\[\]@!$&'()*+,;=%-]|%(?![\da-f]{2})|#[^#]*#")
_BASE64 = _pattern(r"[\w+/-]*={0,2}")


def _is_date(text: str) -> bool:
    match = _DATE.fullmatch(text)
    if not match:
        return False
    year, month, day = map(int, match.groups())
    # The calendar repeats after 400 years, and Python's has no year 0.
    return day <= calendar.monthrange(2000 + year % 400, month)[1]


def _is_time(text: str) -> bool:
    """RFC 3339. A leap second ends a day in UTC."""
    match = _TIME.fullmatch(text)
    if not match:
        return False
    hour, minute, second, sign, hours, minutes = match.groups("0")
    offset = (-1 if sign == "-" else 1) * (int(hours) * 60 + int(minutes))
    return second != "60" or (int(hour) * 60 + int(minute) - offset + 1) % (24 * 60) == 0


def _is_email(text: str) -> bool:
    """RFC 5321."""
    local, _, domain = text.rpartition("@")
    if not (all(map(_ATOM.fullmatch, local.split("."))) or _QUOTED.fullmatch(local)):
        return False
    address = _ADDRESS.fullmatch(domain)
    if not address:
        return not domain.endswith(".") and _is_hostname(domain)
    return _is_ipv6(address[2]) if address[1] else _is_ipv4(address[2])


def _is_hostname(text: str) -> bool:
    """RFC 1123."""
    name = text.removesuffix(".")
    return len(name) <= 253 and all(map(_LABEL.fullmatch, name.split(".")))


def _is_ipv4(text: str) -> bool:
    return text.count(".") == 3 and all(map(_OCTET.fullmatch, text.split(".")))


def _is_ipv6(text: str) -> bool:
    """RFC 4291. The last two groups may be written as an IPv4 address."""
    start, colon, last = text.rpartition(":")
    halves = (f"{start}{colon}0:0" if _is_ipv4(last) else text).split("::")
    groups = [group for half in halves if half for group in half.split(":")]
    is_complete = len(groups) == 8 if len(halves) == 1 else len(halves) == 2 and len(groups) < 8
    return is_complete and all(map(_GROUP.fullmatch, groups))


def _is_base64(text: str) -> bool:
    """RFC 4648. Either alphabet passes, as APIs use this format for both, and so do the line breaks of MIME."""
    joined = re.sub(r"\r?\n", "", text)
    return len(joined) % 4 == 0 and bool(_BASE64.fullmatch(joined))


STRING_FORMATS: dict[str, Callable[[str], object]] = {
    "date": _is_date,
    "time": _is_time,
    "date-time": lambda text: _is_date(text[:10]) and text[10:11] in ("T", "t", " ") and _is_time(text[11:]),
    "duration": _DURATION.fullmatch,
    "uuid": _UUID.fullmatch,
    "email": _is_email,
    "hostname": _is_hostname,
    "ipv4": _is_ipv4,
    "ipv6": _is_ipv6,
    "uri": lambda text: _SCHEME.match(text) and not _NOT_IN_URI.search(text),
    "uri-reference": lambda text: not _NOT_IN_URI.search(text),
    "json-pointer": lambda text: text[:1] in ("", "/") and not re.search(r"~(?![01])", text),
    "byte": _is_base64,
}

INTEGER_FORMATS = {
    "int32": range(-(2**31), 2**31),
    "uint32": range(2**32),
    "int64": range(-(2**63), 2**63),
    "uint64": range(2**64),
}
