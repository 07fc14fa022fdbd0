"""Tools for those who edit the rules: look them up, check them, test them, and measure what a change does."""
