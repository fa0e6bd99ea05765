"""What was read of a table, and what was not, in one line."""

from calcs.core.trace import LeftOut, Table
from calcs.wording.catalogue import Catalogue

_MOST_NAMES = 8


def _counted(what: str, count: int, texts: Catalogue) -> str:
    return texts.plain(f"reading.{what}.{'one' if count == 1 else 'many'}", n=count)


def _left_out(entry: LeftOut, texts: Catalogue) -> str:
    why, count = entry["why"], entry["count"]
    if "names" not in entry:
        return texts.plain(f"reading.why.{why}", rows=_counted("rows", count, texts), row=entry.get("row"))
    counted = _counted("columns" if why == "columns" else "sheets", count, texts)
    text = texts.plain(f"reading.why.{why}", what=counted)
    return f"{text} ({', '.join(entry['names'])})" if count <= _MOST_NAMES else text


def table_line(table: Table, texts: Catalogue) -> str:
    counts = {"sheets": table["sheets"], "supports": table["supports"], "rows": table["rows"]}
    read = ", ".join(_counted(what, count, texts) for what, count in counts.items() if count)
    left_out = ", ".join(_left_out(entry, texts) for entry in table["left_out"])
    key = "reading.partly" if left_out else "reading.whole"
    return texts.plain(key, file=table["file"], read=read or _counted("rows", 0, texts), left_out=left_out)
