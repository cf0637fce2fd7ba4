"""Files as they were at a commit. Nothing is checked out."""

import os
import posixpath
import subprocess
from dataclasses import dataclass
from pathlib import Path

from reportgen.audit.errors import refusal
from reportgen.spec.problem import shown
from reportgen.text import Text

# A hook sets these for the folder in which it starts, which need not be the spec's.
_SET_BY_HOOKS = ("GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE", "GIT_PREFIX")


def _git(folder: Path, *arguments: str, given: bytes = b"") -> subprocess.CompletedProcess[bytes]:
    environment = {name: value for name, value in os.environ.items() if name not in _SET_BY_HOOKS}
    try:
        command = ["git", "-C", str(folder), *arguments]
        return subprocess.run(command, input=given, capture_output=True, env=environment, check=False)
    except FileNotFoundError:
        raise refusal(
            "git",
            Text("Das Programm wurde nicht gefunden.", "The program was not found."),
            Text("Git installieren und in den PATH aufnehmen.", "Install Git, and put it on the PATH."),
        ) from None


@dataclass(frozen=True)
class Commit:
    """`prefix` is the path of `folder` from the top of the repository."""

    revision: str
    id: str
    folder: Path
    prefix: str

    @classmethod
    def find(cls, revision: str, folder: Path) -> "Commit":
        where = _git(folder, "rev-parse", "--show-prefix")
        if where.returncode:
            raise refusal(
                folder.absolute(),
                Text("Git kann hier kein Repository lesen ({said}).", "Git cannot read a repository here ({said})."),
                Text("Den Befehl in einem Git-Repository ausführen.", "Run the command in a Git repository."),
                said=shown(where.stderr.decode(errors="replace").partition("\n")[0], 160),
            )
        found = _git(folder, "rev-parse", "--verify", "--quiet", "--end-of-options", f"{revision}^{{commit}}")
        if found.returncode:
            raise refusal(
                shown(revision),
                Text("Git kennt keinen solchen Commit.", "Git does not know this commit."),
                Text(
                    "Commit, Tag oder Branch nennen. In einem flachen Klon zuerst git fetch --unshallow ausführen.",
                    "Name a commit, a tag or a branch. In a shallow clone, run git fetch --unshallow first.",
                ),
            )
        return cls(revision, found.stdout.decode().strip(), folder, os.fsdecode(where.stdout).rstrip("\r\n"))

    def read(self, path: str) -> bytes:
        """`path` starts from the top of the repository. Raises FileNotFoundError."""
        path = posixpath.normpath(path)
        if "\n" in path:
            raise FileNotFoundError(path)
        asked = os.fsencode(f"{self.id}:{path}\n")
        head, _, content = _git(self.folder, "cat-file", "--batch", "--follow-symlinks", given=asked).stdout.partition(
            b"\n"
        )
        if head.split()[1:2] != [b"blob"] or not content:
            raise FileNotFoundError(path)
        if content.startswith(b"version https://git-lfs"):
            raise refusal(
                f"{self.revision}:{path}",
                Text("Die Datei liegt in Git LFS.", "The file is kept in Git LFS."),
                Text(
                    "Den eingecheckten Datensatz vergleichen oder den Stand mit git worktree auschecken.",
                    "Compare the committed record, or check the commit out with git worktree.",
                ),
            )
        return content.removesuffix(b"\n")
