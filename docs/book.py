"""Build the book in build/book. A warning is an error. Run it as `python3 run.py book`."""

import json
import re
import shutil
import sys
from pathlib import Path

from sphinx.cmd.build import build_main

from syslife._pipeline import notebooks, stages

ROOT = Path(__file__).resolve().parent.parent
SOURCE, BOOK = ROOT / "build" / "book-source", ROOT / "build" / "book"


def with_contents(readme: Path) -> None:
    """Make the notebooks that a folder's README links to its chapters, in that order."""
    text = readme.read_text(encoding="utf-8")
    links = re.findall(r"^\| \[([^\]]+)\]\((\w+)\.ipynb\)", text, flags=re.MULTILINE)
    entries = "".join(f"{label} <{name}>\n" for label, name in links)
    readme.write_text(f"{text}\n```{{toctree}}\n:hidden:\n\n{entries}```\n", encoding="utf-8")


def fold_bookkeeping(path: Path) -> None:
    """Fold away the code that imports and that words the claims; its output stays in view."""
    notebook = notebooks.read(path)
    for cell in notebook["cells"]:
        source = "".join(cell["source"])
        if cell["cell_type"] != "code" or path.parent.name == "guide":
            continue
        if "report = Report(" in source:
            label = "set-up and the checks of the parameters"
        elif "import syslife" in source:
            label = "imports"
        elif source.startswith("report.claim("):
            label = "code that records the claims"
        else:
            continue
        prompts = {"code_prompt_show": f"Show the {label}", "code_prompt_hide": f"Hide the {label}"}
        cell["metadata"] = {"tags": ["hide-input"], "mystnb": prompts}
    path.write_text(json.dumps(notebook), encoding="utf-8")


def title(path: Path) -> str:
    """The first heading of a page or a notebook."""
    if path.suffix == ".ipynb":
        text = "".join(notebooks.read(path)["cells"][0]["source"])
    else:
        text = path.read_text(encoding="utf-8")
    return text.splitlines()[0].removeprefix("# ")


def gallery() -> str:
    """A page with every figure that the pipeline saves."""
    lines = ["# Gallery", "", "Each figure links to the notebook that draws it."]
    everything = stages.load(ROOT)
    for paper in dict.fromkeys(stage.paper for stage in everything):
        readme = ROOT / "notebooks" / paper / "README.md"
        pictures = [
            (stage, path)
            for stage in everything
            for path in stage.outputs
            if stage.paper == paper and path.endswith(".png")
        ]
        if pictures and readme.exists():
            lines += ["", f"## {title(readme)}"]
            for stage, path in pictures:
                lines += [
                    "",
                    f"```{{figure}} ../{path}",
                    f":alt: {Path(path).stem.replace('_', ' ')}",
                    ":figclass: gallery",
                    "",
                    f"[{title(ROOT / stage.notebook)}](../{stage.notebook})",
                    f"({{download}}`PDF <../{path.removesuffix('.png')}.pdf>`)",
                    "```",
                ]
    return "\n".join(lines) + "\n"


def main() -> int:
    """Lay the pages out as they are in the repository, so that relative links hold in both."""
    for folder in (SOURCE, BOOK):
        shutil.rmtree(folder, ignore_errors=True)
    for name in ("docs", "notebooks", "figures"):
        shutil.copytree(ROOT / name, SOURCE / name, ignore=shutil.ignore_patterns(".*", "*.py"))
    front = (SOURCE / "docs" / "index.md").read_text(encoding="utf-8")
    (SOURCE / "docs" / "index.md").unlink()
    # The front page moves up one folder, to be the site's index.html.
    front = re.sub(r"\]\((?!\.\./|https:)", "](docs/", front).replace("../", "")
    (SOURCE / "index.md").write_text(front, encoding="utf-8")
    (SOURCE / "docs" / "gallery.md").write_text(gallery(), encoding="utf-8")
    for readme in SOURCE.glob("notebooks/*/README.md"):
        with_contents(readme)
    for path in SOURCE.glob("notebooks/*/*.ipynb"):
        fold_bookkeeping(path)
    options = [
        "-q",
        "-W",
        "--keep-going",
        "-c",
        str(ROOT / "docs"),
        "-d",
        str(SOURCE / ".doctrees"),
    ]
    status = build_main([*options, str(SOURCE), str(BOOK)])
    if status == 0:
        print(f"The book is at {(BOOK / 'index.html').as_uri()}")
    return status


if __name__ == "__main__":
    sys.exit(main())
