"""Quicker ways through WeasyPrint for what a note is made of. Each hands back whatever it does not cover.

They replace functions inside WeasyPrint, so its version is bounded, and the tests compare every kind of page with and
without them. They act only on a document laid out with `Fonts`: other users of WeasyPrint see no change.
"""

import weasyprint.css
import weasyprint.draw
import weasyprint.layout.background
import weasyprint.layout.block
import weasyprint.layout.inline
import weasyprint.layout.page
import weasyprint.layout.table
import weasyprint.svg

from calcs.rendering.pdf.shortcuts import borders, lines, painting, styles
from calcs.rendering.pdf.shortcuts.parsing import Page
from calcs.rendering.pdf.shortcuts.shaping import Fonts

__all__ = ["Fonts", "Page"]

weasyprint.css.StyleFor = styles.style_for
for module in (weasyprint.layout.block, weasyprint.layout.inline, weasyprint.layout.page, weasyprint.layout.table):
    module.resolve_percentages = styles.resolve_lengths
weasyprint.layout.block.iter_line_boxes = lines.line_boxes
weasyprint.layout.background.layout_box_backgrounds = borders.lay_out_backgrounds
weasyprint.draw.draw_border = borders.paint_border
weasyprint.draw.draw_inline_level = painting.paint_inline
weasyprint.svg.text = weasyprint.svg.TAGS["text"] = painting.paint_label
