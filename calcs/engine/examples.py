"""A bearing that passes, for each method."""

from typing import Any

import yaml

from calcs.wording.theme import BUILT_IN, read_text

STARTERS = BUILT_IN / "starters"


def examples() -> Any:
    return yaml.safe_load(read_text(STARTERS / "examples.yaml"))
