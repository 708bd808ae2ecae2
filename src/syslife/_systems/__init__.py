"""Systems, their structures and their exact signatures."""

from syslife._systems.system import System

__all__ = ["System"]
