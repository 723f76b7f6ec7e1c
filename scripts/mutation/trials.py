"""Tries one mutant: with the check, or with the tests."""

import tempfile
import time
from collections import Counter
from pathlib import Path

from builds import Build, output_of
from confined import run_confined
from mutants import Mutant, mutated_text
from reach import Reach, check_command


class CheckTrials:
    def __init__(self, build: Build, reach: Reach) -> None:
        self.build, self.reach = build, reach
        self.catches: Counter[tuple[str, str]] = Counter()

    def first_failure(self, mutant: Mutant) -> str | None:
        """The part that fails, crashes or hangs; "" if none does; None if the mutant does not build,
        or compiles to the original's code."""
        with tempfile.TemporaryDirectory() as name:
            folder, program = Path(name), Path(name) / "weakflow"
            objects = self.build.compile_mutant(mutant.path, mutated_text(self.build.sources, mutant), folder)
            if not objects or not self.build.link("weakflow", objects, program):
                return None
            # Kernels that are compiled quickly run up to ten times slower.
            patience = 50 if any("kernels" in str(file) for file in objects) else 10
            parts = self.reach.parts_running(mutant.path, mutant.line)
            for part in sorted(parts, key=lambda part: -self.catches[mutant.path, part]):
                seconds = 5 + patience * self.reach.seconds[part]
                if run_confined(check_command(program, part), folder, seconds, {}) != 0:
                    self.catches[mutant.path, part] += 1
                    return part
        return ""


class TestTrials:
    MOST_SECONDS = 900

    def __init__(self, build: Build, patience: float) -> None:
        self.build, self.patience = build, patience
        programs = build.variable("$(check_PROGRAMS)")
        output_of(["make", "--silent", "--jobs=2", "libtesting.a", *programs], build.folder)
        self.tests = programs + build.variable("$(dist_check_SCRIPTS) $(long_tests)")
        self.passes_without_fault: dict[str, bool] = {}

    def passes(self, test: str, objects: list[Path], folder: Path) -> bool:
        is_script = test.endswith(".bats")
        for program in ["weakflow"] if is_script else ["weakflow", test]:
            # A header's mutant may have objects of higher layers, which a unit test cannot be linked with.
            own = [file for file in objects if file.name.startswith(("solver", Path(program).parts[0]))]
            if not any(self.build.link(program, taken, folder / Path(program).name) for taken in (objects, own)):
                raise SystemExit(f"mutate: cannot link {program}")
        variables = {"WEAKFLOW": str(folder / "weakflow"), "SOURCE": str(self.build.sources),
                     "OPENBLAS_NUM_THREADS": "1"}
        command = ["bats", str(self.build.sources / test)] if is_script else [str(folder / Path(test).name)]
        return run_confined(command, folder, self.MOST_SECONDS, variables) == 0

    def first_failure(self, mutant: Mutant, likely: tuple[str, ...]) -> str:
        """A test that fails with the mutant and passes without it, or "". Those beside it come early."""
        top = Path(mutant.path).parts[0]
        with tempfile.TemporaryDirectory() as name:
            folder = Path(name)
            objects = self.build.compile_mutant(mutant.path, mutated_text(self.build.sources, mutant), folder)
            end = time.monotonic() + self.patience
            for test in sorted(self.tests, key=lambda test: (test not in likely, not test.startswith(top))):
                if time.monotonic() > end and test not in likely:
                    break
                if self.passes(test, objects or [], folder):
                    continue
                if test not in self.passes_without_fault:
                    self.passes_without_fault[test] = self.passes(test, [], folder)
                if self.passes_without_fault[test]:
                    return test
        return ""
