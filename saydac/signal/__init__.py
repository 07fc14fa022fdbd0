"""A recording becomes observations. Nothing here decides a diagnosis: that is the work of the knowledge."""
