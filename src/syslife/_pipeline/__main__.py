"""The two commands that only dvc.yaml and run.py call."""

import argparse
import sys

from syslife._pipeline.accept import accept
from syslife._pipeline.options import add_selection
from syslife._pipeline.reproduce import run_stage
from syslife._project import find_root


def main() -> int:
    """Run one stage, or accept today's results."""
    parser = argparse.ArgumentParser(prog="python3 run.py")
    commands = parser.add_subparsers(dest="command", required=True)
    commands.add_parser("stage").add_argument("name")
    add_selection(commands.add_parser("accept", description=accept.__doc__))
    options = parser.parse_args()
    try:
        if options.command == "stage":
            return run_stage(find_root(), options.name)
        return accept(find_root(), options.paper, options.item, options.jobs)
    except (ValueError, OSError) as error:
        print(f"error: {error}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        print("\ninterrupted", file=sys.stderr)
        return 130


if __name__ == "__main__":
    sys.exit(main())
