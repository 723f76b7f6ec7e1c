"""What became of the mutants, the labels of those that survive, and the table of shares."""

from collections import defaultdict
from dataclasses import dataclass
from pathlib import Path
from typing import Callable

from mutants import Mutant

# A survivor counts as able to change a result unless it has one of these labels.
HARMLESS = ("equivalent", "cost", "presentation", "refusal")


@dataclass
class Fate:
    mutant: Mutant
    check: str = ""  # the part of the check that caught it
    test: str = ""  # otherwise the test that did


@dataclass(frozen=True)
class Label:
    name: str
    tests: tuple[str, ...] = ()  # those to try first


def read_labels(file: Path) -> dict[str, Label]:
    """A label's line is `ID LABEL [TEST...]: REASON`. Indented lines and comments are passed over."""
    labels = {}
    for number, line in enumerate(file.read_text().splitlines(), 1):
        if line[:1] in ("", " ", "#"):
            continue
        words, _, reason = line.partition(": ")
        identifier, _, rest = words.partition(" ")
        name, *tests = rest.split(" ")
        if name not in (*HARMLESS, "result") or not reason:
            raise SystemExit(f"{file}:{number}: expected `ID LABEL: REASON`, with result or one of {HARMLESS}")
        labels[identifier] = Label(name, tuple(tests))
    return labels


def can_change_result(fate: Fate, labels: dict[str, Label]) -> bool:
    return bool(fate.check) or labels.get(fate.mutant.id, Label("result")).name not in HARMLESS


def share(count: int, total: int) -> str:
    return f"{count} ({100 * count / total:.1f}%)" if total else "0"


def print_table(fates: list[Fate], labels: dict[str, Label], heading: str, group_of: Callable[[Mutant], str]) -> None:
    groups = defaultdict(list)
    for fate in fates:
        groups[group_of(fate.mutant)].append(fate)
    print(f"\n| {heading} | Mutants | Can change a result | Caught by `check` | With the tests |\n|---|---|---|---|---|")
    for name, group in [*sorted(groups.items()), ("All", fates)]:
        relevant = [fate for fate in group if can_change_result(fate, labels)]
        by_check = sum(bool(fate.check) for fate in relevant)
        by_either = sum(bool(fate.check or fate.test) for fate in relevant)
        print(f"| {name} | {len(group)} | {len(relevant)} | {share(by_check, len(relevant))} | "
              f"{share(by_either, len(relevant))} |")


def print_tally(fates: list[Fate], labels: dict[str, Label]) -> None:
    for fate in sorted(fates, key=lambda fate: (fate.mutant.path, fate.mutant.line)):
        m = fate.mutant
        if not fate.check and can_change_result(fate, labels):
            outcome = f"is caught only by {fate.test}" if fate.test else "survives"
            print(f"{m.id} {outcome}\n  {m.path}:{m.line}: {m.quote}")
    print_table(fates, labels, "Folder", lambda mutant: f"`{'/'.join(Path(mutant.path).parent.parts[:2])}`")
    print_table(fates, labels, "Kind", lambda mutant: mutant.kind)
