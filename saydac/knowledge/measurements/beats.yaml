format: 1
level: beat

measurements:
  - id: rr_ms
    unit: ms
    label: {en: RR interval, es: intervalo RR}
    means: The time since the beat before; unknown after a gap.
