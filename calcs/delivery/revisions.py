"""Keeps the submission of an earlier revision, before a build replaces or removes it."""

import io
import json
from collections.abc import Iterator
from typing import Any

from calcs.core.said import said
from calcs.delivery.folder import KEPT, Folder, read_as_written, replace_file
from calcs.delivery.names import file_names
from calcs.digests import sha256_of
from calcs.rendering.pdf.attachments import INPUT


def keep_earlier(folder: Folder, shows: str, revision: Any) -> Iterator[str]:
    """`shows` is that of a current submission. Yields a line for each that was kept."""
    for entry in folder.submissions():
        if entry.shows == shows:
            continue
        from pypdf import PdfReader  # slow to import

        data = read_as_written(folder.path, entry)
        earlier = json.loads(PdfReader(io.BytesIO(data)).attachments[INPUT][0])["project"].get("revision")
        if earlier != revision:
            mark = f"rev-{earlier}" if earlier else "no-revision"
            copy = folder.path / KEPT / f"{entry.name.removesuffix('.pdf')}.{file_names([mark])[mark]}.pdf"
            if sha256_of(copy) not in (None, entry.sha256):
                copy = copy.with_suffix(f".{entry.sha256[:8]}.pdf")
            replace_file(copy, data)
            yield said(
                "revision_kept",
                "{file}: the earlier revision is kept as {copy}",
                file=folder.path / entry.name,
                copy=copy,
            )
