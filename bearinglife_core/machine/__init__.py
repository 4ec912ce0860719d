"""Bearings in a machine: under a duty cycle, and in pairs on a shaft."""
