"""Prints pages with WeasyPrint alone, in a process of its own. Reads (html, house style) and answers with the PDF."""

import functools
import pickle
import sys

from calcs.rendering.pdf.press import Printer
from calcs.wording.theme import Theme


@functools.cache
def press(house):
    return Printer(Theme.load(house), quick=False)


if __name__ == "__main__":
    while sys.stdin.buffer.peek(1):
        html, house = pickle.load(sys.stdin.buffer)
        pdf = press(house).write(press(house).lay_out(html))
        assert "calcs.rendering.pdf.shortcuts" not in sys.modules
        pickle.dump(pdf, sys.stdout.buffer)
        sys.stdout.buffer.flush()
