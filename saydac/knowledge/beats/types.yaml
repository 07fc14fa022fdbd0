# The five AAMI classes. Every rhythm rule rests on these.
format: 1
level: beat
source: ANSI/AAMI EC57, classes of beats

rules:
  - id: ventricular_beat
    symbol: V
    label: {en: ventricular beat, es: latido ventricular}
    why:
      en: The impulse started below the bundle of His.
      es: El impulso nació por debajo del haz de His.
    all: [ventricular_shape, not fusion_beat, not unclassified_beat]
    examples:
      - {given: {ventricular_shape: yes, fusion_beat: no, unclassified_beat: no}, expect: definite}
      - {given: {ventricular_shape: yes, fusion_beat: yes, unclassified_beat: no}, expect: absent}

  - id: fusion_beat
    symbol: F
    label: {en: fusion beat, es: latido de fusión}
    why:
      en: A sinus and a ventricular impulse meet, so the beat is barely early and its shape lies between theirs.
      es: Un impulso sinusal y otro ventricular coinciden; el latido apenas se adelanta y su forma es intermedia.
    source: SAYDAC thesis, 8.1.3.1
    all: [odd_shape, blend_share >= 0.75, known prematurity, abs(prematurity) < 0.08]
    examples:
      - {given: {odd_shape: yes, blend_share: 0.9, prematurity: 0.03}, expect: definite}
      - {given: {odd_shape: yes, blend_share: 0.9, prematurity: 0.3}, expect: absent}

  - id: unclassified_beat
    symbol: Q
    label: {en: paced or unclassifiable beat, es: latido estimulado o inclasificable}
    why:
      en: A pacemaker fired the beat, or noise hides its shape.
      es: Un marcapasos disparó el latido, o el ruido oculta su forma.
    all: [family_distance >= 0.3 and shape_scatter >= 0.2]
    examples:
      - {given: {family_distance: 0.5, shape_scatter: 0.3}, expect: definite}
      - {given: {family_distance: 0.1, shape_scatter: 0.3}, expect: absent}

  - id: conducted_beat
    label: {en: beat from above the ventricles, es: latido de origen supraventricular}
    why:
      en: The impulse came down through the AV junction or an accessory pathway, whatever the width of the QRS.
      es: El impulso bajó por la unión AV o por una vía accesoria, sea cual sea la anchura del QRS.
    representative: yes
    all: [not ventricular_shape, not fusion_beat, not unclassified_beat]
    examples:
      - {given: {ventricular_shape: no, fusion_beat: no, unclassified_beat: no}, expect: definite}
      - {given: {ventricular_shape: yes}, expect: absent}

  - id: supraventricular_premature_beat
    symbol: S
    label: {en: supraventricular premature beat, es: latido supraventricular prematuro}
    why:
      en: A focus in the atria or the junction fired before the sinus node was due.
      es: Un foco auricular o de la unión descargó antes que el nodo sinusal.
    source: SAYDAC thesis, 8.1.1
    all: [conducted_beat, known prematurity, prematurity >= 0.15]
    unless: [previous ventricular_shape]
    examples:
      - {given: {conducted_beat: yes, prematurity: 0.3}, expect: definite}
      - {given: {conducted_beat: yes, prematurity: 0.05}, expect: absent}

  - id: normal_beat
    symbol: N
    label: {en: normal beat, es: latido normal}
    why:
      en: The beat comes from above the ventricles and is not premature.
      es: El latido viene de encima de los ventrículos y no es prematuro.
    all: [conducted_beat, not supraventricular_premature_beat]
    examples:
      - {given: {conducted_beat: yes, supraventricular_premature_beat: no}, expect: definite}
      - {given: {conducted_beat: yes, supraventricular_premature_beat: yes}, expect: absent}
