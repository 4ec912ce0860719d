"""The Risk and spares page."""
