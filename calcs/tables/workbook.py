"""Opens a workbook within the limits on its size.

Both formats are read from their XML. The fast libraries give values alone, and a value alone hides a
percentage, a merged cell or a formula that was never calculated: each would be misread in silence.
"""

import io
import zipfile
import zlib
from xml.etree.ElementTree import ParseError

from calcs.core.said import said
from calcs.errors import InputError
from calcs.tables.grid import Budget, Sheet, Wanted
from calcs.tables.ods import read_ods
from calcs.tables.xlsx import read_xlsx
from calcs.text.nodes import Place, Source
from calcs.text.problems import located

MAX_UNPACKED = 200_000_000

_DAMAGE = (
    zipfile.BadZipFile,
    zlib.error,
    ParseError,
    LookupError,
    ValueError,
    ArithmeticError,
    EOFError,
    RuntimeError,
    OSError,
)


def read_workbook(data: bytes, source: Source, wanted: Wanted) -> list[Sheet]:
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            # zipfile stops at a member's declared size, so the declaration cannot understate it.
            if sum(member.file_size for member in archive.infolist()) > MAX_UNPACKED:
                limit = MAX_UNPACKED // 1_000_000
                text = said(
                    "workbook_too_large",
                    "unpacks past the limit of {most} MB; keep only the schedule in it",
                    most=limit,
                )
                raise InputError(located(Place(source, 1), "", text))
            read = read_ods if "content.xml" in archive.namelist() else read_xlsx
            return read(archive, Budget(source), wanted)
    except _DAMAGE:
        text = said(
            "unreadable_workbook",
            "not a readable XLSX or ODS workbook (damaged, locked with a password, or of another kind); open it in a "
            "spreadsheet and save it again without a password",
        )
        raise InputError(located(Place(source, 1), "", text)) from None
