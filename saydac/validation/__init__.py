"""Checks SAYDAC against what experts said of the same recordings."""
