"""Getting a recording: from a serial device, two electrodes, sound, or the simulator."""
