"""Devices that are being watched, the alarms that they raise, and the guided two-electrode recording."""
