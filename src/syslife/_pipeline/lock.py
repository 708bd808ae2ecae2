"""Keeping dvc.lock true after stages have run outside DVC."""

import re
import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path

from syslife._pipeline.stages import Stage, load

# DVC rewrites the whole lock for each stage that is named, which takes a second. From this many
# on, it is quicker to record all stages at once and then put the other entries back.
_MANY = 8


def record(root: Path, stages: Sequence[Stage]) -> str:
    """Tell DVC that these stages, and no others, are up to date. Returns its complaint, if any."""
    names, everything = [str(stage) for stage in stages], load(root)
    whole = all((root / path).exists() for stage in everything for path in stage.outputs)
    if len(names) < _MANY or not whole:
        return _commit(root, names) if names else ""
    lock = root / "dvc.lock"
    before = _entries(lock)[1]
    try:
        return _commit(root, [])
    finally:
        if lock.exists():
            head, after = _entries(lock)
            kept = [
                entry if name in names else before.get(name, "") for name, entry in after.items()
            ]
            lock.write_text(head + "".join(kept), encoding="utf-8", newline="\n")


def _commit(root: Path, names: list[str]) -> str:
    command = [sys.executable, "-m", "dvc", "commit", "--force", *names]
    run = subprocess.run(command, cwd=root, capture_output=True, text=True)
    return run.stderr.strip() if run.returncode else ""


def _entries(lock: Path) -> tuple[str, dict[str, str]]:
    """The lock's opening lines, and each stage's lines by its name."""
    text = lock.read_text(encoding="utf-8") if lock.exists() else ""
    head, *entries = re.split(r"^(?=  \S+:$)", text, flags=re.MULTILINE)
    return head, {entry.split(":")[0].strip(): entry for entry in entries}
