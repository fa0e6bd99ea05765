"""Opens a workbook within the limits on its size.

Both formats are read from their XML. The fast libraries give values alone, and a value alone hides a
percentage, a merged cell or a formula that was never calculated: each would be misread in silence.
"""

import io
import zipfile
import zlib
from xml.etree.ElementTree import ParseError

from calcs.errors import InputError
from calcs.tables.grid import Budget, Sheet, Wanted
from calcs.tables.ods import read_ods
from calcs.tables.xlsx import read_xlsx
from calcs.text.nodes import Source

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
                raise InputError(
                    f"{source.shown}:1: unpacks past the limit of {limit} MB; keep only the schedule in it"
                )
            read = read_ods if "content.xml" in archive.namelist() else read_xlsx
            return read(archive, Budget(source), wanted)
    except _DAMAGE:
        raise InputError(
            f"{source.shown}:1: not a readable XLSX or ODS workbook (damaged, locked with a password, or of "
            "another kind); open it in a spreadsheet and save it again without a password"
        ) from None
