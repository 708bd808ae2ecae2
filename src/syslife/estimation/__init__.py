"""Estimating a lifetime, and measures of it, from failure data."""
