"""Where the package's own files are."""

from pathlib import Path

CODE = Path(__file__).resolve().parent
# A wheel has the templates inside the package; a checkout has them beside it.
TEMPLATES = CODE / "templates" if (CODE / "templates").is_dir() else CODE.parent / "templates"
