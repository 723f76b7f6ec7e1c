"""The mutants of C sources. It relies on clang-format's layout, which puts blanks around binary
operators only. A mutant that is no valid C is weeded out when it is compiled."""

import hashlib
import re
from collections import Counter
from dataclasses import dataclass
from pathlib import Path
from typing import Iterator


@dataclass(frozen=True)
class Mutant:
    path: str
    line: int
    start: int
    end: int
    replacement: str
    kind: str
    quote: str  # the source line, with {{old => new}}
    id: str  # stays the same when other lines change


@dataclass(frozen=True)
class Site:
    start: int
    end: int
    kind: str
    replacements: list[str]


BINARY = {
    "+": ["-"], "-": ["+"], "*": ["/", "+"], "/": ["*"], "%": ["/"],
    "<": ["<=", ">="], "<=": ["<", ">"], ">": [">=", "<="], ">=": [">", "<"],
    "==": ["!="], "!=": ["=="], "&&": ["||"], "||": ["&&"],
    "+=": ["-=", "="], "-=": ["+=", "="], "*=": ["/=", "="], "/=": ["*=", "="],
    "|=": ["&=", "="], "&=": ["|=", "="], "<<": [">>"], ">>": ["<<"], "&": ["|"], "|": ["&"],
}
WORDS = {"fmin": "fmax", "fmax": "fmin", "fabs": "", "true": "false", "false": "true"}

NOT_CODE = re.compile(
    r"/\*.*?\*/|//[^\n]*|\"(?:\\.|[^\"\\])*\"|'(?:\\.|[^'\\])*'|^#(?:\\\n|[^\n])*"
    r"|\b(?:static_)?assert\([^;]*;",
    re.S | re.M,
)
NUMBER = re.compile(r"(?<![\w.])(?<!\{(?=0\}))\d+(\.\d*)?(e[-+]?\d+)?(?![\w.])")

# An assignment, an increment or a call that begins a line of a function's body.
STATEMENT = re.compile(
    r"^ {2,}(?!(?:if|for|while|switch|return|else|do|case)\b|[A-Z_]*FOR_|\w+_foreach)"
    r"(?=[*(]*\w+(?:\[[^\n]*?\]|\.\w+|->\w+|\))*(?:\(| [-+*/|&]?=\s|\+\+|--))",
    re.M,
)


def code_of(text: str) -> str:
    """The text with ~ for every character of comments, literals, directives and assertions."""
    return NOT_CODE.sub(lambda found: re.sub(r"[^\n]", "~", found.group()), text)


def operator_sites(code: str) -> Iterator[Site]:
    for found in re.finditer(r"(?<= )[-+*/%<>=!&|]+(?=\s)", code):
        if found.group() in BINARY:
            yield Site(*found.span(), "operator", BINARY[found.group()])
    for found in re.finditer(r"(?<=[ (\[{])[-!](?=[\w(*])", code):
        yield Site(*found.span(), "operator", [""])
    for found in re.finditer(rf"\b({'|'.join(WORDS)})\b", code):
        kind = "operator" if code[found.end()] == "(" else "constant"
        yield Site(*found.span(), kind, [WORDS[found.group()]])


def number_sites(code: str) -> Iterator[Site]:
    for found in NUMBER.finditer(code):
        if found.group(1) or found.group(2):
            yield Site(*found.span(), "constant", [repr(1.5 * float(found.group()) or 1.0)])
            continue
        value = int(found.group())
        is_index = code[found.start() - 1] == "[" and code[found.end()] == "]"
        neighbours = [str(value + 1), str(value - 1)] if value else ["1"]
        yield Site(*found.span(), "index" if is_index else "constant", neighbours)
    for found in re.finditer(r"(?<=\[)[a-z_]\w*(?=\])", code):
        yield Site(*found.span(), "index", ["0"])


def statement_sites(code: str) -> Iterator[Site]:
    for found in STATEMENT.finditer(code):
        start, end = found.end(), code.find(";", found.end())
        before, statement = code[:start].rstrip("~ \n"), code[start:end]
        if before.endswith((";", "{", "}", ")", ":", "else", "do")) and all(
            statement.count(opening) == statement.count(closing) for opening, closing in zip("({", ")}")
        ):
            yield Site(start, end, "statement", [""])


def digest(*parts: object) -> str:
    return hashlib.sha256(repr(parts).encode()).hexdigest()


def quote_of(text: str, site: Site, replacement: str) -> str:
    before = text[text.rfind("\n", 0, site.start) + 1 : site.start]
    after = text[site.end : text.index("\n", site.end)]
    return " ".join(f"{before}{{{{{text[site.start:site.end]} => {replacement}}}}}{after}".split())


def mutants_of(root: Path, path: str, seed: str) -> Iterator[Mutant]:
    """One for each site. The seed chooses among a site's replacements."""
    text = (root / path).read_text()
    code = code_of(text)
    repeats: Counter[str] = Counter()
    for site in [*operator_sites(code), *number_sites(code), *statement_sites(code)]:
        place = quote_of(text, site, "")
        repeats[place] += 1
        choice = int(digest(seed, path, place, repeats[place]), 16) % len(site.replacements)
        new = site.replacements[choice]
        yield Mutant(path, text.count("\n", 0, site.start) + 1, site.start, site.end, new, site.kind,
                     quote_of(text, site, new), digest(path, place, repeats[place], new)[:8])


def sources_under(root: Path, paths: list[str]) -> list[str]:
    files = [f for path in paths for f in [root / path, *(root / path).rglob("*")]]
    names = {f.relative_to(root) for f in files if f.suffix in (".c", ".h")}
    return sorted(str(name) for name in names if "tests" not in name.parts)


def shuffled_mutants(root: Path, paths: list[str], seed: str) -> list[Mutant]:
    """All of them, so that every site is equally likely to be among the first."""
    found = [m for path in sources_under(root, paths) for m in mutants_of(root, path, seed)]
    return sorted(found, key=lambda mutant: digest(seed, mutant.id))


def mutated_text(root: Path, mutant: Mutant) -> str:
    text = (root / mutant.path).read_text()
    return text[: mutant.start] + mutant.replacement + text[mutant.end :]
