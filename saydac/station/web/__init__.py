"""The station's routes and pages."""
