# Did the complex start in the ventricles? Nothing here rests on the rhythm, so rhythm rules may use all of it.
format: 1
level: beat
source: Bayés de Luna (1988), as cited in the SAYDAC thesis, 8.1.2; the limits on shape were tuned on MIT-BIH records

terms:
  - id: odd_shape
    label: {en: a QRS unlike the usual one, es: un QRS distinto del habitual}
    when: shape_distance >= 0.2 and shape_distance >= 3 * shape_scatter
  - id: very_odd_shape
    label: {en: a QRS quite unlike the usual one, es: un QRS muy distinto del habitual}
    when: shape_distance >= 0.45
  - id: widened_qrs
    label: {en: a QRS wider than the usual one, es: un QRS más ancho que el habitual}
    when: (known qrs_widening_ms and qrs_widening_ms >= 20 ms and qrs_ms >= 110 ms) or qrs_bluntness >= 1.3
  - id: changed_st_t
    label: {en: an ST-T that changes with the QRS, es: un ST-T que cambia con el QRS}
    when: st_t_change >= 0.3 and st_t_change >= 4 * st_t_scatter
  - id: off_the_beat
    label: {en: a beat that breaks the rhythm, es: un latido que rompe el ritmo}
    when: first_known(abs(prematurity), 0) >= 0.1 or first_known(pause_ratio, 1) >= 1.1

measurements:
  - id: ectopic_looking_share
    level: family
    unit: ratio
    label: {en: share of the family that looks ventricular, es: parte de la familia con aspecto ventricular}
    means: The share of the family's beats that, taken one by one, have the marks of a ventricular beat.
    formula: share of beats where looks_ventricular

rules:
  - id: looks_ventricular
    label: {en: the marks of a ventricular beat, es: los rasgos de un latido ventricular}
    why:
      en: An impulse that starts in ventricular muscle spreads slowly, by another path, and at a time of its own.
      es: Un impulso nacido en el músculo ventricular se propaga despacio, por otro camino y a su propio ritmo.
    all: [odd_shape]
    any:
      - off_the_beat and (widened_qrs or changed_st_t)
      - very_odd_shape and widened_qrs and changed_st_t
    examples:
      - {given: {odd_shape: yes, off_the_beat: yes, widened_qrs: yes}, expect: definite}
      - {given: {odd_shape: no, off_the_beat: yes, widened_qrs: yes}, expect: absent}

  - id: ventricular_shape
    label: {en: a complex of ventricular origin, es: un complejo de origen ventricular}
    why:
      en: Beats of one shape share an origin, so the family decides for each of its members.
      es: Los latidos de igual forma comparten origen, así que la familia decide por cada uno de sus miembros.
    any:
      - ectopic_looking_share >= 0.5 and family_distance < 0.25
      - looks_ventricular and ectopic_looking_share >= 0.2
    examples:
      - {given: {ectopic_looking_share: 0.6, family_distance: 0.05}, expect: definite}
      - {given: {ectopic_looking_share: 0.1, looks_ventricular: yes}, expect: absent}
