format: 1
source: A hospital's ECG committee

thresholds:
  - {id: wide_qrs_ms, value: 105}

terms:
  - id: our_tall_t
    level: lead
    label: {en: tall T, es: T alta}
    when: t_positive_mv > 1.0 mV

diagnoses:
  - {id: early_repolarisation, enabled: no}
  - id: peaked_t_waves
    label: {en: peaked T waves, es: ondas T picudas}
    kind: morphology
    class: abnormal
    needs: [adult, calibrated]
    all: ["our_tall_t in 2 of [V2, V3, V4]", share of beats where ventricular_beat < 50 %]
    unless: [left_bundle_branch_block]

suppressions:
  - {id: our_suppression, when: peaked_t_waves, removes: [sinus_rhythm]}
