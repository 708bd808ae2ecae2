"""Lifetimes, and the three ways to make one from another."""

from syslife._lifetimes.component import Component, LifetimeLike, as_lifetime
from syslife._lifetimes.conditions import past, residual
from syslife._lifetimes.distortion import Distortion, SystemLifetime
from syslife._lifetimes.lifetime import Lifetime, Logs

__all__ = [
    "Component",
    "Distortion",
    "Lifetime",
    "LifetimeLike",
    "Logs",
    "SystemLifetime",
    "as_lifetime",
    "past",
    "residual",
]
