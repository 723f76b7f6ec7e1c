"""Samples mutants at random, tries them, and prints the survivors and the shares."""

import argparse
import json
import math
import os
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Callable

from builds import Build, copy_sources
from mutants import Mutant, shuffled_mutants, sources_under
from reach import Reach, parts_of_check
from tally import Fate, Label, can_change_result, print_tally, read_labels
from trials import CheckTrials, TestTrials


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="scripts/mutate", description=__doc__)
    add = parser.add_argument
    add("paths", nargs="*", default=["solver", "verify"], metavar="PATH", help="by default solver and verify")
    add("--count", type=int, default=500, help="the size of the sample; by default 500")
    add("--seed", default="1", help="chooses the sample")
    add("--parts", metavar="A,B", help="use only these studies and suites of the check")
    add("--tests", action="store_true", help="run the tests on the survivors that can change a result")
    add("--patience", type=float, default=math.inf, metavar="SECONDS", help="for the tests of one mutant")
    add("--again", action="store_true", help="try the survivors of the last run with this seed again")
    add("--list", action="store_true", help="only print the mutants, of which some may not compile")
    add("--unreached", action="store_true", help="only print the lines that the check does not run")
    add("--labels", type=Path, default=Path("scripts/mutation/labels.txt"), metavar="FILE", help="of survivors")
    add("--work", type=Path, default=Path("build/mutation"), metavar="DIR", help="for builds and verdicts")
    add("--jobs", type=int, default=len(os.sched_getaffinity(0)), metavar="N", help="mutants at once")
    return parser.parse_args()


class Verdicts:
    """What each mutant came to, in a file, so that an interrupted run goes on where it stopped."""

    def __init__(self, file: Path, keeps_survivors: bool) -> None:
        self.file = file
        entries = map(json.loads, file.read_text().splitlines()) if file.exists() else iter(())
        self.known: dict[str, str | None] = dict(entries)
        if not keeps_survivors:
            self.known = {key: verdict for key, verdict in self.known.items() if verdict != ""}

    def of(self, mutant: Mutant, trial: Callable[[Mutant], str | None]) -> str | None:
        if mutant.id not in self.known:
            verdict = self.known[mutant.id] = trial(mutant)
            with self.file.open("a") as out:
                out.write(json.dumps([mutant.id, verdict]) + "\n")
            if verdict is not None:
                print(f"{mutant.path}:{mutant.line}: {verdict or 'survives'}", file=sys.stderr)
        return self.known[mutant.id]


def try_with_check(a: argparse.Namespace, mutants: list[Mutant], make_trials: Callable[[], CheckTrials]) -> list[Fate]:
    verdicts = Verdicts(a.work / f"check-{a.seed}.jsonl", not a.again)
    trials: CheckTrials | None = None
    fates: list[Fate] = []
    while mutants and len(fates) < a.count:
        batch, mutants = mutants[: a.count - len(fates)], mutants[a.count - len(fates) :]
        if not trials and any(mutant.id not in verdicts.known for mutant in batch):
            trials = make_trials()
        with ThreadPoolExecutor(a.jobs) as pool:
            found = pool.map(lambda m: verdicts.of(m, trials.first_failure) if trials else verdicts.known[m.id], batch)
            fates += [Fate(mutant, part) for mutant, part in zip(batch, found) if part is not None]
    return fates


def try_with_tests(a: argparse.Namespace, survivors: list[Fate], build: Build, labels: dict[str, Label]) -> None:
    verdicts, trials = Verdicts(a.work / f"tests-{a.seed}.jsonl", not a.again), TestTrials(build, a.patience)

    def first_failure(mutant: Mutant) -> str:
        return trials.first_failure(mutant, labels[mutant.id].tests if mutant.id in labels else ())

    with ThreadPoolExecutor(a.jobs) as pool:
        for fate, test in zip(survivors, pool.map(lambda f: verdicts.of(f.mutant, first_failure), survivors)):
            fate.test = test or ""


def print_unreached(reach: Reach, paths: list[str]) -> None:
    for path in sources_under(reach.sources, paths):
        text = (reach.sources / path).read_text().split("\n")
        for line in reach.lines_not_run(path):
            print(f"{path}:{line}: {text[line - 1].strip()}")


def main() -> None:
    a = parse_arguments()
    if a.list:
        for m in shuffled_mutants(Path.cwd(), a.paths, a.seed)[: a.count]:
            print(f"{m.id} {m.kind} {m.path}:{m.line}: {m.quote}")
        return
    labels = read_labels(a.labels)
    a.work = a.work.resolve()
    sources = a.work / "sources"
    copy_sources(Path.cwd(), sources)
    build = Build(sources)
    parts = a.parts.split(",") if a.parts else parts_of_check(sources)
    if a.unreached:
        print_unreached(Reach(sources, parts, a.jobs), a.paths)
        return
    mutants = shuffled_mutants(sources, a.paths, a.seed)
    fates = try_with_check(a, mutants, lambda: CheckTrials(build, Reach(sources, parts, a.jobs)))
    if a.tests:
        try_with_tests(a, [f for f in fates if not f.check and can_change_result(f, labels)], build, labels)
    print_tally(fates, labels)


if __name__ == "__main__":
    main()
