"""``python -m syslife``."""

import sys

from syslife._cli import main

if __name__ == "__main__":
    sys.exit(main())
