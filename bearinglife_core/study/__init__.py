"""A study is everything that a visitor entered, kept as it was typed. Pages are functions of it."""
