"""Bearings by number: the built-in figures and visitors' own tables."""
