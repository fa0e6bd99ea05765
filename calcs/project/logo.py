"""The logo: the only local file that may end up in a note, and only if it is an image."""

import io
import warnings
from xml.etree import ElementTree

from PIL import Image

from calcs.project.model import Logo
from calcs.project.problems import Refusal

_SVG = "{http://www.w3.org/2000/svg}svg"


def read_logo(data: bytes) -> Logo:
    try:
        if data.lstrip(b"\xef\xbb\xbf \t\r\n").startswith(b"<"):
            if ElementTree.fromstring(data).tag in (_SVG, "svg"):
                return Logo("image/svg+xml", data)
        else:
            with (
                warnings.catch_warnings(action="error"),
                Image.open(io.BytesIO(data), formats=("PNG", "JPEG")) as image,
            ):
                return _fitted(image, data)
    except (OSError, ValueError, SyntaxError, Warning, Image.DecompressionBombError):
        pass
    raise Refusal("it is not a readable SVG, PNG or JPEG image")


def _fitted(image: Image.Image, data: bytes) -> Logo:
    """Every note embeds the logo, so a photograph is scaled down; and PDF/A here knows no CMYK."""
    image.load()
    if max(image.size) <= 800 and image.mode in ("RGB", "RGBA", "L"):
        return Logo(f"image/{str(image.format).lower()}", data)
    fitted = image.convert("RGBA" if image.has_transparency_data else "RGB")
    fitted.thumbnail((800, 800))
    fitted.save(buffer := io.BytesIO(), "PNG", icc_profile=None)
    return Logo("image/png", buffer.getvalue())
