"""Which parts of `weakflow check` run each line, by gcov. A mutant is tried only with those."""

import json
import os
import shutil
import subprocess
import time
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from builds import build, output_of

# Workers end with _exit, which would lose their counts.
KEEP_COUNTS = """void __gcov_dump(void), __real__exit(int);
void __wrap__exit(int status) { __gcov_dump(); __real__exit(status); }
"""

Lines = dict[str, dict[int, bool]]  # for each file, whether each of its executable lines ran


def parts_of_check(sources: Path) -> list[str]:
    lists = [*sources.glob("benchmarks/*/check.c"), *sources.glob("answers/*/tests.yaml")]
    return sorted(file.parent.name for file in lists)


def check_command(program: Path, part: str) -> list[str]:
    return [str(program), "check", part, "--quiet", "--jobs", "1", "--threads", "1"]


def build_with_counters(sources: Path) -> Path:
    wrapper = sources / "keep_counts.o"
    if not wrapper.exists():
        subprocess.run(["gcc", "-xc", "-c", "-o", str(wrapper), "-"], input=KEEP_COUNTS, text=True, check=True)
    return build(sources, "counting", "CC=gcc", "CFLAGS=--coverage", "KERNEL_CFLAGS=-O1",
                 "CPPFLAGS=-DWF_QUICK_BUILD", f"LDFLAGS=-Wl,--wrap=_exit,{wrapper}")


def lines_run_by(counting: Path, part: str) -> Lines:
    counts = counting / "counts" / part
    shutil.rmtree(counts, ignore_errors=True)
    prefix = {"GCOV_PREFIX": str(counts), "GCOV_PREFIX_STRIP": str(len(counting.parts) - 1)}
    subprocess.run(check_command(counting / "weakflow", part), env={**os.environ, **prefix}, check=True)
    files = [file.relative_to(counts) for file in counts.rglob("*.gcda")]
    files = [file for file in files if not file.parts[0].startswith(("benchmarks", "answers"))]
    for file in files:
        (counts / file).with_suffix(".gcno").symlink_to((counting / file).with_suffix(".gcno"))
    lines: Lines = defaultdict(dict)
    for report in output_of(["gcov", "--json-format", "--stdout", *map(str, files)], counts).splitlines():
        for source in json.loads(report)["files"]:
            ran = lines[source["file"].removeprefix("../")]
            for line in source["lines"]:
                ran[line["line_number"]] = ran.get(line["line_number"], False) or line["count"] > 0
    return lines


def seconds_of(program: Path, part: str) -> float:
    start = time.monotonic()
    if subprocess.run(check_command(program, part)).returncode:
        raise SystemExit(f"mutate: `weakflow check {part}` fails without any fault")
    return time.monotonic() - start


class Reach:
    def __init__(self, sources: Path, parts: list[str], jobs: int) -> None:
        self.sources = sources
        counting = build_with_counters(sources)
        with ThreadPoolExecutor(jobs) as pool:
            self.seconds = dict(zip(parts, pool.map(lambda p: seconds_of(sources / "build/weakflow", p), parts)))
            self.lines = dict(zip(parts, pool.map(lambda p: lines_run_by(counting, p), parts)))

    def executable_lines(self, path: str) -> set[int]:
        return {line for lines in self.lines.values() for line in lines[path]}

    def parts_running(self, path: str, line: int) -> list[str]:
        """The quickest first. A line without counts, as in a table, may matter to any part that uses
        its function, or outside functions to any part at all."""
        text = (self.sources / path).read_text().split("\n")
        executable = self.executable_lines(path)
        block = [line]
        if line not in executable:
            first = next((k for k in range(line, 0, -1) if text[k - 1][:1].strip()), 1)
            last = next((k for k in range(line, len(text)) if text[k][:1].strip()), len(text))
            block = [k for k in range(first, last + 1) if k in executable]
        parts = [part for part, ran in self.lines.items() if not block or any(ran[path].get(k) for k in block)]
        return sorted(parts, key=lambda part: self.seconds[part])

    def lines_not_run(self, path: str) -> list[int]:
        return [line for line in sorted(self.executable_lines(path))
                if not any(ran[path].get(line) for ran in self.lines.values())]
