# The sinus node: its rate and its sway.
format: 1
needs: [enough_beats]

measurements:
  - id: sinus_rate_bpm
    level: beat
    unit: bpm
    label: {en: sinus rate, es: frecuencia sinusal}
    means: >-
      The mean rate of the intervals between normal beats among the 31 around, without the pauses.
      Where there is none, the ventricular rate.
    formula: first_known(60000 / mean rr_ms of beats within 15 where normal_interval, ventricular_rate_bpm)
  - id: bradycardia_rate_bpm
    unit: bpm
    label: {en: rate of the bradycardia, es: frecuencia de la bradicardia}
    means: The median sinus rate over the slow stretches.
    formula: round(median sinus_rate_bpm of beats where slow_sinus_beat)

thresholds:
  - id: bradycardia_bpm
    label: {en: slowest normal sinus rate, es: frecuencia sinusal normal más lenta}
    value: 60
    unit: bpm
    source: SAYDAC thesis, 8.8; Minnesota Code (1982), 8-8; for children, rounded from Rijnbeek and others (2001)
    cases:
      - {criteria: [minnesota], value: 50}
      - {when: age_years < 1 years, value: 100}
      - {when: age_years < 3 years, value: 90}
      - {when: age_years < 6 years, value: 70}
  - id: tachycardia_bpm
    label: {en: slowest sinus tachycardia, es: taquicardia sinusal más lenta}
    value: 100
    unit: bpm
    source: SAYDAC thesis, 8.7 (100 or more); Minnesota Code (1982), 8-7 (over 100); for children, rounded from Rijnbeek
      and others (2001)
    cases:
      - {criteria: [minnesota], value: 101}
      - {when: age_years < 1 years, value: 180}
      - {when: age_years < 3 years, value: 160}
      - {when: age_years < 6 years, value: 130}
      - {when: age_years < 12 years, value: 115}
  - id: fastest_sinus_bpm
    label: {en: fastest likely sinus rate at rest, es: frecuencia sinusal más alta probable en reposo}
    value: 170
    unit: bpm
    source: Surawicz and Knilans, Chou's Electrocardiography in Clinical Practice (2008)
    cases:
      - {when: age_years < 1 years, value: 230}
      - {when: child, value: 200}

terms:
  - id: normal_interval
    level: beat
    label: {en: an interval between two normal beats, es: un intervalo entre dos latidos normales}
    when: normal_beat and previous normal_beat and rr_ms < 1.6 * usual_rr_ms
  - id: other_pacemaker
    level: beat
    label: {en: another pacemaker leads, es: guía otro marcapasos}
    when: junction_driven or ectopic_focus_driven or wandering_atria or sustained_narrow_tachycardia or
      independent_atria
  - id: slow_beat
    level: beat
    label: {en: a slow rate, es: frecuencia lenta}
    when: round(sinus_rate_bpm) < bradycardia_bpm and not dropping_beats
  - id: fast_beat
    level: beat
    label: {en: a fast rate, es: frecuencia rápida}
    when: round(sinus_rate_bpm) >= tachycardia_bpm
  - id: two_waves_a_beat
    level: beat
    label: {en: two like waves to each beat, es: dos ondas parecidas por cada latido}
    when: >-
      adult and ventricular_rate_bpm >= 125 bpm and rr_irregularity < 2 %
      and f_periodicity >= 0.5 and abs(f_rate_bpm / ventricular_rate_bpm - 2) < 0.15
  - id: slow_sinus_beat
    level: beat
    label: {en: a sinus beat in a slow stretch, es: un latido sinusal en un tramo lento}
    when: sinus_driven and slow_stretch and not dropping_beats
  - id: fast_sinus_beat
    level: beat
    label: {en: a sinus beat in a fast stretch, es: un latido sinusal en un tramo rápido}
    when: sinus_driven and fast_stretch and not slow_stretch
  - id: ordinary_sinus_beat
    level: beat
    label: {en: a sinus beat at a normal rate, es: un latido sinusal a frecuencia normal}
    when: sinus_driven and not slow_sinus_beat and not fast_sinus_beat
  - id: plain_interval
    level: beat
    label: {en: an interval between two sinus beats, es: un intervalo entre dos latidos sinusales}
    when: sinus_driven and normal_interval and p_wave and previous p_wave and not dropping_beats

rules:
  - id: sinus_led_beat
    level: beat
    label: {en: a beat amid sinus P waves, es: un latido entre ondas P sinusales}
    why:
      en: The sinus node lies high in the right atrium, so its P wave is not inverted in the inferior leads.
      es: El nodo sinusal está en lo alto de la aurícula derecha, así que su onda P no es invertida en las derivaciones
        inferiores.
    source: AHA/ACCF/HRS 2007, part II
    all: [rhythm_open]
    any:
      - share of beats within 8 where linked_p_waves >= 50 %
      - dropping_beats or (regular_p_train and count of beats within 4 where dropping_beats >= 1)
      - p_wave_share >= 45 % and distinct_p_waves and share of beats within 8 where supraventricular_premature_beat >=
        25 %
    unless: [other_pacemaker, fast_without_sinus_p]
    examples:
      - {given: {rhythm_open: yes, linked_p_waves: yes}, expect: definite}
      - {given: {rhythm_open: yes, linked_p_waves: no, dropping_beats: no, p_wave_share: 0.2}, expect: absent}
      - {given: {rhythm_open: yes, linked_p_waves: yes, ectopic_focus_driven: yes}, expect: absent}

  - id: sinus_driven
    level: episode
    label: {en: the sinus node sets the pace, es: el nodo sinusal marca el ritmo}
    why:
      en: Three sinus beats in a row make a rhythm, whatever premature beats lie among them.
      es: Tres latidos sinusales seguidos forman un ritmo, aunque haya extrasístoles entre ellos.
    source: Minnesota Code (1982), 8-3-3
    pattern: sinus_led_beat{3,}
    any:
      - episode_duration_s >= min(10 s, 0.4 * duration_s)
      - median p_recurrence of beats >= 0.7 and episode_duration_s >= 5 s
      - median p_recurrence of beats >= 0.6 and median p_prominence of beats >= 3
    examples:
      - {sequence: -*30 sinus_led_beat*3, given: {duration_s: 33, p_recurrence: 0.9, p_prominence: 6}, expect: definite}
      - {sequence: -*30 sinus_led_beat*2, given: {duration_s: 32, p_recurrence: 0.9, p_prominence: 6}, expect: absent}
      - {sequence: -*30 sinus_led_beat*3, given: {duration_s: 33, p_recurrence: 0.4}, expect: absent}
      - {sequence: -*30 sinus_led_beat*12, given: {duration_s: 42, p_recurrence: 0.4}, expect: definite}

  - id: slow_stretch
    level: episode
    label: {en: a slow stretch, es: un tramo lento}
    why:
      en: A rate that hovers at the limit is one stretch, not many.
      es: Una frecuencia que ronda el límite es un solo tramo, no muchos.
    source: SAYDAC thesis, 8.8
    pattern: slow_beat+
    bridge_s: 15
    all: ["episode_duration_s >= min(20 s, 0.4 * duration_s)"]
    examples:
      - {sequence: slow_beat*10 -*5 slow_beat*10 -*40, given: {duration_s: 65}, expect: definite}
      - {sequence: slow_beat*10 -*55, given: {duration_s: 65}, expect: absent}

  - id: fast_stretch
    level: episode
    label: {en: a fast stretch, es: un tramo rápido}
    why:
      en: A rate that hovers at the limit is one stretch, not many.
      es: Una frecuencia que ronda el límite es un solo tramo, no muchos.
    source: SAYDAC thesis, 8.7
    pattern: fast_beat+
    bridge_s: 15
    all: ["episode_duration_s >= min(20 s, 0.4 * duration_s)"]
    examples:
      - {sequence: fast_beat*10 -*5 fast_beat*10 -*40, given: {duration_s: 65}, expect: definite}
      - {sequence: fast_beat*10 -*55, given: {duration_s: 65}, expect: absent}

diagnoses:
  - id: sinus_rhythm
    level: episode
    kind: rhythm
    class: normal
    label: {en: Sinus rhythm, es: Ritmo sinusal}
    why:
      en: The sinus node sets the pace, at a normal rate, and its P wave leads each QRS.
      es: El nodo sinusal marca el ritmo, a una frecuencia normal, y su onda P precede a cada QRS.
    source: SAYDAC thesis, 1.3.1
    pattern: ordinary_sinus_beat{3,}
    any:
      - median p_coherence of beats >= 0.6
      - {certainty: probable, all: [episode_length >= 3]}
    examples:
      - {sequence: ordinary_sinus_beat*8, given: {p_coherence: 0.9}, expect: definite}
      - {sequence: ordinary_sinus_beat*8, given: {p_coherence: 0.5}, expect: probable}
      - {sequence: ordinary_sinus_beat*2 -*6, given: {p_coherence: 0.9}, expect: absent}

  - id: sinus_tachycardia
    code: 8-7
    level: episode
    kind: rhythm
    class: borderline
    label: {en: Sinus tachycardia, es: Taquicardia sinusal}
    why:
      en: The sinus node fires fast, as it does with effort, fever, anxiety or a failing circulation.
      es: El nodo sinusal descarga rápido, como con el esfuerzo, la fiebre, la ansiedad o un fallo circulatorio.
    source: SAYDAC thesis, 8.7; Minnesota Code (1982), 8-7
    pattern: fast_sinus_beat{3,}
    all: [round(median sinus_rate_bpm of beats) >= tachycardia_bpm]
    any:
      - share of beats where (suspected two_waves_a_beat) < 50 %
      - {certainty: possible, all: [episode_length >= 3]}
    variants:
      - id: or_flutter
        label: {en: Sinus tachycardia or atrial flutter at 2:1, es: Taquicardia sinusal o aleteo auricular 2:1}
        when: share of beats where two_waves_a_beat among fast_sinus_beat >= 50 %
    examples:
      - {sequence: fast_sinus_beat*8, given: {sinus_rate_bpm: 100}, expect: definite}
      - {sequence: fast_sinus_beat+two_waves_a_beat*8, given: {sinus_rate_bpm: 150}, expect: possible}
      - {sequence: fast_sinus_beat*8, given: {sinus_rate_bpm: 99}, expect: absent}
      - {criteria: minnesota, sequence: fast_sinus_beat*8, given: {sinus_rate_bpm: 100}, expect: absent}
      - {sequence: fast_sinus_beat*8, given: {sinus_rate_bpm: 120, age_years: 2}, expect: absent}

  - id: sinus_bradycardia
    code: 8-8
    level: episode
    kind: rhythm
    class: normal  # a rate that is not normal gives slow_heart_rate too
    label: {en: Sinus bradycardia, es: Bradicardia sinusal}
    why:
      en: The sinus node fires slowly, as it does in sleep, in athletes, with some drugs or when it is diseased.
      es: El nodo sinusal descarga despacio, como en el sueño, en deportistas, con ciertos fármacos o cuando está
        enfermo.
    source: SAYDAC thesis, 8.8; Minnesota Code (1982), 8-8
    variants:
      - id: severe_sinus_bradycardia
        label: {en: Severe sinus bradycardia, es: Bradicardia sinusal severa}
        when: bradycardia_rate_bpm < 40 bpm
      - id: moderate_sinus_bradycardia
        label: {en: Moderate sinus bradycardia, es: Bradicardia sinusal moderada}
        when: bradycardia_rate_bpm < 50 bpm and adult
      - id: mild_sinus_bradycardia
        label: {en: Mild sinus bradycardia, es: Bradicardia sinusal ligera}
        when: adult
    pattern: slow_sinus_beat{3,}
    all: [round(median sinus_rate_bpm of beats) < bradycardia_bpm]
    examples:
      - {sequence: slow_sinus_beat*8, given: {sinus_rate_bpm: 59}, expect: definite}
      - {sequence: slow_sinus_beat*8, given: {sinus_rate_bpm: 60}, expect: absent}
      - {criteria: minnesota, sequence: slow_sinus_beat*8, given: {sinus_rate_bpm: 55}, expect: absent}
      - {criteria: minnesota, sequence: slow_sinus_beat*8, given: {sinus_rate_bpm: 49}, expect: definite}

  - id: slow_heart_rate
    kind: index
    class: abnormal
    label: {en: Mean heart rate under 45 a minute, es: Frecuencia cardíaca media de menos de 45 por minuto}
    why:
      en: Whatever the rhythm, at such a rate the heart's output may not meet the body's needs.
      es: Sea cual sea el ritmo, a una frecuencia así el gasto cardíaco puede no cubrir las necesidades del cuerpo.
    source: ACC/AHA/HRS 2018 guideline on bradycardia (under 50), less what sleep and training explain
    criteria: [clinical]
    all: [round(heart_rate_bpm) < 45 bpm, share of beats where empty_interval >= 80 %]
    unless: [standstill, fibrillating_ventricles]
    examples:
      - {given: {heart_rate_bpm: 44, empty_interval: yes}, expect: definite}
      - {given: {heart_rate_bpm: 45, empty_interval: yes}, expect: absent}

  - id: sinus_arrhythmia
    level: episode
    criteria: [clinical]
    kind: index
    class: normal
    label: {en: Sinus arrhythmia, es: Arritmia sinusal}
    why:
      en: The vagus slows and frees the sinus node with each breath, so the cycle sways while the P wave stays the same.
      es: El vago frena y libera al nodo sinusal con cada respiración, así que el ciclo oscila y la onda P no cambia.
    source: Surawicz and Knilans, Chou's Electrocardiography in Clinical Practice (2008)
    episodes_of: sinus_driven
    all:
      - episode_duration_s >= min(30 s, 0.6 * duration_s)
      - share of beats where plain_interval >= 70 %
      - median rr_range of beats >= 15 %
      - median rr_irregularity of beats >= 2 %
      - share of beats where supraventricular_premature_beat < 5 %
    unless: [count of beats where sinus_silence >= 1]
    examples:
      - sequence: N+sinus_led_beat*8
        given: {duration_s: 8, plain_interval: yes, rr_range: 0.25, rr_irregularity: 0.08, sinus_silence: no}
        expect: definite
      - sequence: N+sinus_led_beat*8
        given: {duration_s: 8, plain_interval: yes, rr_range: 0.1, rr_irregularity: 0.04, sinus_silence: no}
        expect: absent
