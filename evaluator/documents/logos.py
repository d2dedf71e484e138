"""A laboratory's logo, as a small PNG whatever it came as."""

import io
import warnings

from PIL import Image, ImageOps

from ..errors import Location, RfverdictError

_MOST_PIXELS = 40_000_000
_KEPT_SIZE_PX = (900, 300)
_BOX_MM = (60, 13)


def read_logo(content: bytes, name: str) -> bytes:
    try:
        with warnings.catch_warnings(action="ignore"):
            image = Image.open(io.BytesIO(content), formats=("PNG", "JPEG", "GIF", "BMP"))
            if image.width * image.height > _MOST_PIXELS:
                raise Image.DecompressionBombError
            upright = ImageOps.exif_transpose(image).convert("RGBA")
    except Image.DecompressionBombError:
        message = f"the logo has over {_MOST_PIXELS // 10**6} million pixels; save a smaller copy"
        raise RfverdictError(message, Location(name)) from None
    except (OSError, ValueError, SyntaxError):  # what Pillow raises for a damaged picture
        message = "this is not a readable picture; save the logo as PNG or JPEG"
        raise RfverdictError(message, Location(name)) from None
    upright.thumbnail(_KEPT_SIZE_PX)
    saved = io.BytesIO()
    upright.save(saved, "PNG")
    return saved.getvalue()


def logo_width_mm(logo_png: bytes) -> float:
    if not logo_png:
        return 0
    width_px, height_px = Image.open(io.BytesIO(logo_png)).size
    return min(_BOX_MM[0], _BOX_MM[1] * width_px / height_px)
