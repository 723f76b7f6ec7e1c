"""Usage: read_texts.py FILE... Prints each text that a reader of the file's format finds, a line each.

It fails on a file that is malformed.
"""

import csv
import re
import sys
from html.parser import HTMLParser
from pathlib import Path
from xml.etree import ElementTree


class Page(HTMLParser):
    """Strict where a browser forgives: every element is closed in order, and ids are unique."""

    VOID = {"meta", "img"}

    def __init__(self) -> None:
        super().__init__()
        self.texts: list[str] = []
        self.open: list[str] = []
        self.ids: set[str | None] = set()

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag not in self.VOID:
            self.open.append(tag)
        for name, value in attrs:
            if name == "id":
                assert value not in self.ids, value
                self.ids.add(value)
            self.texts.append(value or "")

    def handle_endtag(self, tag: str) -> None:
        assert self.open.pop() == tag, tag

    def handle_data(self, data: str) -> None:
        self.texts.append(data)


def read_html(content: str) -> list[str]:
    page = Page()
    page.feed(content)
    page.close()
    assert not page.open, page.open
    return page.texts


def read_xml(content: str) -> list[str]:
    root = ElementTree.fromstring(content)
    return [*root.itertext(), *(value for node in root.iter() for value in node.attrib.values())]


def cells_of(rows: list[list[str]]) -> list[str]:
    assert len({len(row) for row in rows}) == 1, rows
    return [cell for row in rows for cell in row]


def read_csv(content: str) -> list[str]:
    return cells_of(list(csv.reader(content.splitlines(keepends=True), strict=True)))


def read_markdown(content: str) -> list[str]:
    """The cells of its table, in which no markup may stand without its backslash."""
    cell = r"((?:\\.|[^\\|])*)\|"
    rows = [re.findall(cell, line[1:]) for line in content.splitlines() if line.startswith("|")]
    cells = cells_of(rows)
    assert not any(re.search(r"[`*_\[\]<>&~$]", re.sub(r"\\.", "", text)) for text in cells), cells
    return [re.sub(r"\\([!-/:-@\[-`{-~])", r"\1", text.strip()) for text in cells]


if __name__ == "__main__":
    READERS = {".html": read_html, ".csv": read_csv, ".md": read_markdown}
    for path in map(Path, sys.argv[1:]):
        texts = READERS.get(path.suffix, read_xml)(path.read_bytes().decode())
        sys.stdout.buffer.write("".join(text + "\n" for text in texts).encode())
