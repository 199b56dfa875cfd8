"""`python -m tests.picture.widths` writes the fonts' advances to resources/fonts/widths.json."""

import json
from collections import defaultdict
from unicodedata import category

from fontTools.ttLib import TTFont

from zerogui.assets import resource

WIDTHS = resource("fonts", "widths.json")


def table():
    faces = []
    for name in ("Regular", "SemiBold"):
        groups = defaultdict(str)
        with TTFont(resource("fonts", f"Inter-{name}.otf")) as font:
            for point, glyph in sorted(font.getBestCmap().items()):
                advance = round(1000 * font["hmtx"][glyph][0] / font["head"].unitsPerEm)
                if category(chr(point)) not in ("Co", "Cc", "Cn"):
                    groups[0 if category(chr(point)) == "Mn" else advance] += chr(point)
        faces.append({str(width): group for width, group in sorted(groups.items())})
    return faces


if __name__ == "__main__":
    WIDTHS.write_text(json.dumps(table(), ensure_ascii=False) + "\n", "utf-8", newline="\n")
