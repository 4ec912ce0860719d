"""The one calculation path: cells are read into `Cases`, which `rate_cases` turns into `Rated`."""
