"""The logo: the only local file that may end up in a note, and only if it is an image."""

import base64
import io
import re
import warnings
from xml.etree import ElementTree

from PIL import Image, ImageOps

from calcs.core.said import said
from calcs.model.project import Logo
from calcs.text.problems import Refusal

_SVG = "{http://www.w3.org/2000/svg}svg"
_BITMAP = re.compile(rb"data:image/(?:png|jpe?g);base64,([^\"']*)")


def read_logo(data: bytes) -> Logo:
    try:
        if not data.lstrip(b"\xef\xbb\xbf \t\r\n").startswith(b"<"):
            return _fitted(data, 800)
        if ElementTree.fromstring(data).tag in (_SVG, "svg"):
            return Logo("image/svg+xml", _BITMAP.sub(_fitted_inside, data))
    except (OSError, ValueError, SyntaxError, Warning, Image.DecompressionBombError):
        pass
    raise Refusal(said("not_an_image", "it is not a readable SVG, PNG or JPEG image"))


def _fitted_inside(found: re.Match[bytes]) -> bytes:
    """It keeps its size, which the drawing around it may rely on."""
    media_type, data = _fitted(base64.b64decode(re.sub(rb"&#\w+;", b"", found[1])), None)
    return b"data:%s;base64,%s" % (media_type.encode(), base64.b64encode(data))


def _fitted(data: bytes, most: int | None) -> Logo:
    """Every note embeds the logo, so a photograph is scaled down; and PDF/A here knows no CMYK."""
    with warnings.catch_warnings(action="error"), Image.open(io.BytesIO(data), formats=("PNG", "JPEG")) as image:
        image.load()
        most = most or max(image.size)
        if max(image.size) <= most and image.mode in ("RGB", "RGBA", "L"):
            return Logo(f"image/{str(image.format).lower()}", data)
        upright = ImageOps.exif_transpose(image)
    if upright.mode.startswith("I"):  # 16 bits of grey, which a plain conversion clips to white
        upright = upright.convert("I").point(lambda level: level / 257).convert("L")
        upright.info.clear()
    fitted = upright.convert("RGBA" if upright.has_transparency_data else "RGB")
    fitted.thumbnail((most, most))
    fitted.save(buffer := io.BytesIO(), "PNG", icc_profile=None)
    return Logo("image/png", buffer.getvalue())
