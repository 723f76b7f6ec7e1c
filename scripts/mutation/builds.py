"""A built copy of the sources, and its programs with one file changed."""

import hashlib
import os
import shutil
import subprocess
from collections import defaultdict
from pathlib import Path


def output_of(command: list[str], folder: Path) -> str:
    return subprocess.run(command, cwd=folder, check=True, stdout=subprocess.PIPE, text=True).stdout


def copy_sources(root: Path, copy: Path) -> None:
    """Leaves alone the files that are the same, so that a second build is quick."""
    listing = output_of(["git", "ls-files", "-z", "--cached", "--others", "--exclude-standard"], root)
    for name in filter(None, listing.split("\0")):
        old, new = copy / name, root / name
        if new.is_file() and not (old.is_file() and old.read_bytes() == new.read_bytes()):
            old.parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(new, old)


def build(sources: Path, name: str, *configuration: str) -> Path:
    folder = sources / name
    arguments = [] if (folder / "Makefile").exists() else list(configuration)
    done = subprocess.run(["scripts/build", *arguments], cwd=sources, text=True,
                          env={**os.environ, "BUILD_DIR": name}, stderr=subprocess.PIPE)
    if done.returncode:
        raise SystemExit(f"mutate: the sources do not build:\n{done.stderr}")
    return folder


class Build:
    """A mutant's objects are linked before the libraries, and so hide the originals."""

    def __init__(self, sources: Path) -> None:
        self.sources = sources
        self.folder = build(sources, "build")
        self.compiler = self.variable("$(CC)")
        self.flags = self.variable("$(DEFS) $(LIBRARY_CPPFLAGS) -std=c11 $(OPENMP_CFLAGS)")
        self.vector_flags = self.variable("$(AVX2_CFLAGS)")
        self.libraries: dict[str, list[str]] = {}
        self.digests: dict[tuple[str, str], str | None] = {}
        self.objects_using: dict[str, list[tuple[str, str]]] = defaultdict(list)
        for rule in sorted(self.folder.rglob(".deps/*.Po")):
            target, _, used = rule.read_text().replace("\\\n", " ").split("\n")[0].partition(": ")
            files = [name.removeprefix("../") for name in used.split()]
            if "tests/" not in target and not target.startswith(("fuzz", "performance", "examples", "cli/generate")):
                for name in set(files):
                    self.objects_using[name].append((target, files[0]))

    def variable(self, expression: str) -> list[str]:
        rule = f"--eval=show: ; @printf '%s\\n' {expression}"
        return output_of(["make", "--silent", rule, "show"], self.folder).splitlines()

    def compile(self, target: str, source: str, overlay: Path) -> str | None:
        """The object's digest. Files under `overlay` hide those of the sources."""
        unit = overlay / "unit.c"
        unit.write_text(f'#include "{source}"\n')
        command = [*self.compiler, "-I.", f"-I{self.sources}", f"-I{self.folder}", *self.flags,
                   f"-fmacro-prefix-map={self.sources}/=", *(self.vector_flags if "avx2" in target else []),
                   "-O1", "-DWF_QUICK_BUILD", "-pedantic-errors", "-c", "unit.c", "-o", object_name(target)]
        if subprocess.run(command, cwd=overlay, stderr=subprocess.DEVNULL).returncode:
            return None
        return hashlib.sha256((overlay / object_name(target)).read_bytes()).hexdigest()

    def compile_mutant(self, path: str, text: str, overlay: Path) -> list[Path] | None:
        """The objects that differ from the originals; None if the text does not compile."""
        changed = []
        (overlay / path).parent.mkdir(parents=True, exist_ok=True)
        (overlay / path).write_text(text)
        plain = overlay / "plain"
        plain.mkdir(exist_ok=True)
        for key in self.objects_using[path]:
            if key not in self.digests:
                self.digests[key] = self.compile(*key, plain)
            if not self.digests[key]:
                raise SystemExit(f"mutate: {key[1]} does not compile without any fault")
            found = self.compile(*key, overlay)
            if not found:
                return None
            if found != self.digests[key]:
                changed.append(overlay / object_name(key[0]))
        return changed

    def link(self, program: str, objects: list[Path], result: Path) -> bool:
        name = program.replace("/", "_")
        if name not in self.libraries:
            self.libraries[name] = self.variable(
                f"$({name}_OBJECTS) $(OPENMP_CFLAGS) $({name}_LDFLAGS) $(LDFLAGS) $({name}_LDADD) $(LIBS)")
        others = [word for word in self.libraries[name] if object_name(word) not in {o.name for o in objects}]
        command = [*self.compiler, "-s", "-o", str(result), *map(str, objects), *others]
        return subprocess.run(command, cwd=self.folder, stderr=subprocess.DEVNULL).returncode == 0


def object_name(target: str) -> str:
    return target.replace("/", "-")
