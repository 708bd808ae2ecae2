"""params.yaml, checked against the notebooks' own defaults."""

import math
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from syslife._pipeline import notebooks
from syslife._pipeline.stages import Stage, read_yaml

Parameters = dict[str, Any]


def load(root: Path, stages: Sequence[Stage]) -> dict[Stage, Parameters]:
    """Each stage's parameters. One that params.yaml leaves out keeps the notebook's default."""
    content = _mapping("the top level", read_yaml(root / "params.yaml"))
    known = {(stage.paper, stage.name) for stage in stages}
    for paper, entries in content.items():
        for name in _mapping(paper, entries):
            if (paper, name) not in known:
                raise ValueError(f"params.yaml: {paper}.{name} is no stage of dvc.yaml")
    parameters = {}
    for stage in stages:
        where = f"{stage.paper}.{stage.name}"
        given = (content.get(stage.paper) or {}).get(stage.name)
        if given is None and Path(stage.notebook).stem != stage.name:
            raise ValueError(f"params.yaml: {where} is missing")
        values = notebooks.defaults(root / stage.notebook)
        for key, value in _mapping(where, given).items():
            if key not in values:
                raise ValueError(
                    f"params.yaml: {where}.{key} is no parameter of {stage.notebook}, "
                    f"which has {', '.join(values)}"
                )
            values[key] = _like(values[key], value, f"{where}.{key}")
        parameters[stage] = values
    return parameters


def changed(root: Path, stage: Stage, values: Parameters) -> list[str]:
    """The stage's parameters that differ from its notebook's defaults, as text."""
    defaults = notebooks.defaults(root / stage.notebook)
    return [
        f"{stage.paper}.{stage.name}.{key} = {value!r}"
        for key, value in values.items()
        if value != defaults[key]
    ]


def _mapping(where: str, value: Any) -> dict[str, Any]:
    if not isinstance(value, dict | None):
        raise ValueError(f"params.yaml: {where} must hold `name: value` lines, got {value!r}")
    return value or {}


def _like(default: Any, value: Any, where: str) -> Any:
    """The value, if it is of the default's kind."""
    number = isinstance(value, int | float) and not isinstance(value, bool) and math.isfinite(value)
    match default:
        case bool():
            kind, fits = "true or false", isinstance(value, bool)
        case int():
            kind, fits = "a whole number", number and isinstance(value, int)
        case float():
            kind, fits = "a finite number", number
        case str():
            # A signature's entries and a column's name are text, but 0 or 2 needs no quotes.
            kind, fits = "text", isinstance(value, str) or number
        case list():
            kind, fits = "a list", isinstance(value, list)
            if fits and default:
                return [_like(default[0], v, f"{where}[{i}]") for i, v in enumerate(value)]
        case _:
            return value
    if not fits:
        raise ValueError(f"params.yaml: {where} must be {kind}, such as {default!r}; got {value!r}")
    return type(default)(value)
