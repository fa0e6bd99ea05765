"""What was read of a file, and what was not. Each row under a header is counted here once."""

from calcs.core.trace import LeftOut, Table, Why


class Account:
    def __init__(self, file: str) -> None:
        self.file = file
        self.sheets = self.rows = 0
        self.supports: set[str] = set()
        self._left_out: dict[Why, LeftOut] = {}

    def read_row(self, support: str) -> None:
        self.rows += 1
        self.supports.add(support)

    def leave_row(self, why: Why, number: int) -> None:
        self._left_out.setdefault(why, {"why": why, "count": 0, "row": number})["count"] += 1

    def leave(self, why: Why, name: str) -> None:
        """A sheet or a column."""
        entry = self._left_out.setdefault(why, {"why": why, "count": 0, "names": []})
        if name not in entry["names"]:
            entry["count"] += 1
            entry["names"].append(name)

    def written(self) -> Table:
        return {
            "file": self.file,
            "sheets": self.sheets,
            "supports": len(self.supports),
            "rows": self.rows,
            "left_out": list(self._left_out.values()),
        }
