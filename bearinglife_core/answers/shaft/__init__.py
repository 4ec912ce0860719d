"""The Shaft pair page."""
