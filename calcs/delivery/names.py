"""File names for ids: safe on every system, and each of its own even where letter case does not count."""

import hashlib
import re
from collections import Counter
from collections.abc import Sequence

_LONGEST = 60
_RESERVED = re.compile(r"(con|prn|aux|nul|conin\$|conout\$|com[0-9¹²³]|lpt[0-9¹²³]) *(\..*)?", re.IGNORECASE)


def is_device_name(name: str) -> bool:
    """Windows keeps these for itself, whatever their suffix."""
    return bool(_RESERVED.fullmatch(name))


def file_names(ids: Sequence[str]) -> dict[str, str]:
    """An id that cannot stand as it is gets ~ and a hash. No plain name holds a ~, so none can collide."""
    folded = Counter(name.upper().casefold() for name in ids)
    names = {}
    for name in ids:
        safe = re.sub(r"[^\w .+()-]", "_", name).encode()[:_LONGEST].decode(errors="ignore").strip(" .").lstrip("-")
        if is_device_name(safe):
            safe = f"_{safe}"
        plain = safe == name and folded[name.upper().casefold()] == 1
        names[name] = name if plain else f"{safe}~{hashlib.sha256(name.encode()).hexdigest()[:10]}"
    return names
