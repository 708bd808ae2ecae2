"""The command-line options that choose stages."""

import argparse
import os


def add_selection(parser: argparse.ArgumentParser) -> None:
    """Add --paper, --item and --jobs."""
    parser.add_argument(
        "--paper",
        action="append",
        default=[],
        help="only residual_extropy, past_extropy, mixed_system_cre or extensions; may be repeated",
    )
    parser.add_argument(
        "--item",
        action="append",
        default=[],
        help="only an item, as the paper spells it ('Theorem 2.4'), or a stage; may be repeated",
    )
    parser.add_argument(
        "--jobs", type=_positive, default=_cores(), help="notebooks at a time (default: every core)"
    )


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def _positive(text: str) -> int:
    if not text.isdecimal() or int(text) < 1:
        raise argparse.ArgumentTypeError(f"must be a whole number from 1 on, got {text!r}")
    return int(text)
