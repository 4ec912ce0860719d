"""What the pages ask of the method: curves, the question turned round, comparisons and searches."""
