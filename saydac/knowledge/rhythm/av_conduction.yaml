# How the atria and the ventricles relate: delay, dropped beats, and independence.
format: 1
needs: [enough_beats]

thresholds:
  - id: pr_limit_ms
    label: {en: longest normal PR, es: PR normal más largo}
    value: 200
    unit: ms
    source: SAYDAC thesis, 6.3; Minnesota Code (1982), 6-3
    cases:
      - {criteria: [minnesota], value: 220}
      - {when: age_years < 14 years, value: 180}
      - {when: age_years >= 65 years, value: 220}
  - id: pr_limit_by_age_ms
    label: {en: longest normal PR at this age and a slow rate, es: PR normal más largo a esta edad y frecuencia lenta}
    value: 200
    unit: ms
    source: SAYDAC thesis, table 1.1, from Bayés de Luna (1988)
    cases:
      - {when: age_years <= 1.5 years, value: 160}
      - {when: age_years < 7 years, value: 170}
      - {when: age_years < 14 years, value: 180}
      - {when: age_years < 18 years, value: 190}
      - {when: age_years >= 65 years, value: 210}
  - id: pr_shortening_ms
    label: {en: shortening of that limit at this rate, es: acortamiento de ese límite a esta frecuencia}
    value: 0
    unit: ms
    source: SAYDAC thesis, table 1.1, from Bayés de Luna (1988)
    cases:
      - {when: age_years < 7 years and heart_rate_bpm > 130 bpm, value: 30}
      - {when: age_years < 7 years and heart_rate_bpm > 110 bpm, value: 20}
      - {when: age_years < 7 years and heart_rate_bpm > 90 bpm, value: 10}
      - {when: 1.5 years < age_years < 7 years, value: 0}
      - {when: heart_rate_bpm > 130 bpm, value: 40}
      - {when: heart_rate_bpm > 110 bpm, value: 30}
      - {when: heart_rate_bpm > 90 bpm, value: 20}
      - {when: heart_rate_bpm > 70 bpm, value: 10}
  - id: shortest_pr_ms
    label: {en: shortest normal PR, es: PR normal más corto}
    value: 120
    unit: ms
    source: Minnesota Code (1982), 6-5; for children, rounded from Rijnbeek and others (2001)
    cases:
      - {criteria: [clinical], when: age_years < 3 years, value: 80}
      - {criteria: [clinical], when: child, value: 100}
  - id: pr_growth_ms
    label: {en: least growth of PR before a dropped beat, es: mínimo alargamiento del PR antes de un latido perdido}
    value: 30
    unit: ms
    source: Barold and Hayes (2001), second-degree AV block
  - id: escape_rate_bpm
    label: {en: fastest escape rhythm, es: ritmo de escape más rápido}
    value: 60
    unit: bpm
    source: SAYDAC thesis, 6.1 and 8.6

terms:
  - id: blocked_p_seen
    level: beat
    label: {en: a P wave like the others with no QRS, es: una onda P como las demás y sin QRS}
    when: 2 <= p_count <= 6 and blocked_p_likeness >= 0.85 and 0.7 <= blocked_p_size <= 1.4 and p_clarity >= 3
  - id: pr_confirmed
    label: {en: a PR that single beats bear out, es: un PR que confirman los latidos sueltos}
    when: >-
      abs(median beat_pr_ms of beats where conducted_beat - pr_ms) < 25 ms
      and (readable_leads >= 3 or (p_ms <= 140 ms and median p_clarity of beats >= 3))
  - id: drop_follows
    level: beat
    label: {en: the next P wave is blocked, es: la siguiente onda P se bloquea}
    when: next dropped_beat
  - id: amid_dropped_beats
    level: beat
    label: {en: a beat in second-degree block, es: un latido en bloqueo de segundo grado}
    when: (dropped_beat or drop_follows) and not independent_atria
  - id: fixed_ratio_beat
    level: beat
    label: {en: as many blocked P waves after as before, es: tantas ondas P bloqueadas después como antes}
    when: >-
      dropping_beats and dropped_beat and next dropped_beat and p_count = next p_count
      and abs(beat_pr_ms - next beat_pr_ms) < pr_growth_ms
  - id: conducts_in_a_row
    level: beat
    label: {en: the last of several conducted beats, es: el último de varios latidos conducidos}
    when: dropping_beats and drop_follows and not dropped_beat and previous p_wave and previous normal_beat
  - id: regular_dissociation
    level: beat
    label: {en: regular P waves at any distance from the QRS, es: ondas P regulares a cualquier distancia del QRS}
    when: >-
      regular_p_train and p_wave_share < 55 %
      and (pr_spread_ms >= 100 ms or 0.58 * ventricular_rate_bpm < p_rate_bpm < 0.9 * ventricular_rate_bpm)
  - id: wide_without_p
    level: beat
    label: {en: a wide beat that no P wave leads, es: un latido ancho al que no precede una onda P}
    when: ventricular_beat or (wide_qrs and not p_wave)
  - id: captured_ventricles
    level: beat
    label: {en: an early conducted beat amid ventricular ones, es: un latido conducido y adelantado entre ventriculares}
    when: >-
      not wide_qrs and p_wave and previous wide_without_p and next wide_without_p
      and rr_ms < 0.93 * median rr_ms of beats within 8 where (wide_without_p and previous wide_without_p)
  - id: punctual_beat
    level: beat
    label: {en: a punctual beat, es: un latido puntual}
    when: abs(rr_ms - own_cycle_ms) < 0.06 * own_cycle_ms
  - id: late_beat
    level: beat
    label: {en: a late beat, es: un latido tardío}
    when: rr_ms > 1.15 * own_cycle_ms
  - id: same_focus
    level: beat
    label: {en: a beat as wide as the last, es: un latido tan ancho como el anterior}
    when: abs(qrs_ms - previous qrs_ms) < 20 ms
  - id: capture_beat
    level: beat
    label: {en: an early narrow beat after a P wave, es: un latido estrecho y adelantado tras una onda P}
    when: independent_atria and not wide_qrs and rr_ms < 0.93 * own_cycle_ms and 100 ms <= beat_pr_ms <= 400 ms

measurements:
  - id: pr_limit_at_rate_ms
    unit: ms
    label: {en: longest normal PR at this age and rate, es: PR normal más largo a esta edad y frecuencia}
    means: The entry of the thesis's table 1.1 for this patient.
    formula: pr_limit_by_age_ms - pr_shortening_ms
  - id: own_cycle_ms
    level: beat
    unit: ms
    label: {en: cycle of the ventricles, es: ciclo de los ventrículos}
    means: The median RR interval of the 17 beats around, whatever their shape.
    formula: median rr_ms of beats within 8

rules:
  - id: dropped_beat
    level: beat
    label: {en: a punctual P wave was blocked, es: una onda P puntual se bloqueó}
    why:
      en: A P wave like the others came on time and no QRS followed. A premature one that is blocked is no AV block.
      es: Una onda P como las demás llegó a tiempo y no la siguió un QRS. Una prematura que se bloquea no es un bloqueo AV.
    source: SAYDAC thesis, 6.2; Barold and Hayes (2001), second-degree AV block
    all:
      - blocked_p_seen and p_wave and previous p_wave
      - conducted_beat and previous conducted_beat and empty_interval and legible_stretch
      - blocked_pp_evenness >= 0.8 and blocked_pp_ms >= 450 ms
      - pp_regular_share >= 70 % and p_train_likeness >= 0.85
      - abs(blocked_pp_ms * p_rate_bpm / 60000 - 1) < 20 %
      # A T or U wave may pass for a P wave, but then the cycle is no longer than those without one.
      - >-
        share of beats within 20 where blocked_p_seen >= 75 %
        or rr_ms >= 1.4 * median rr_ms of beats within 20 where (p_count = 1)
    unless: [fibrillating_atria, fluttering_atria]
    examples:
      - given: {conducted_beat: [yes, yes, yes], p_count: 2, p_wave: yes, empty_interval: yes, legible_stretch: yes, blocked_p_likeness: 0.95,
                blocked_p_size: 1, p_clarity: 8,
                blocked_pp_evenness: 0.97, blocked_pp_ms: 800, pp_regular_share: 1, p_train_likeness: 0.95, p_rate_bpm: 75}
        expect: definite
      - {given: {blocked_pp_evenness: 0.6}, expect: absent}
      - {given: {blocked_p_likeness: 0.7}, expect: absent}

  - id: dropping_beats
    level: episode
    label: {en: second-degree AV block, es: bloqueo AV de segundo grado}
    why:
      en: Some P waves reach the ventricles and some do not.
      es: Unas ondas P llegan a los ventrículos y otras no.
    source: SAYDAC thesis, 6.2
    pattern: amid_dropped_beats+
    bridge_s: 6
    any:
      - max rr_ms of beats >= 1.4 * min rr_ms of beats
      - share of beats where dropped_beat >= 70 %
    examples:
      - {sequence: amid_dropped_beats+dropped_beat*6, expect: definite}
      - {sequence: amid_dropped_beats amid_dropped_beats+dropped_beat, given: {rr_ms: [800, 1600]}, expect: definite}
      - {sequence: amid_dropped_beats amid_dropped_beats+dropped_beat, given: {rr_ms: [1200, 1200]}, expect: absent}

  - id: wenckebach_drop
    level: beat
    label: {en: PR grew until a P wave was blocked, es: el PR se alargó hasta que una onda P se bloqueó}
    why:
      en: The AV node tires with each beat and recovers in the pause, so PR is longest before it and shortest after.
      es: El nodo AV se fatiga con cada latido y se recupera en la pausa, así que el PR es máximo antes y mínimo después.
    source: SAYDAC thesis, 6.2.3
    all:
      - conducts_in_a_row
      - beat_pr_ms - next beat_pr_ms >= pr_growth_ms
      - beat_pr_ms >= previous beat_pr_ms - 10 ms
    examples:
      - {given: {conducts_in_a_row: yes, beat_pr_ms: [240, 280, 170]}, expect: definite}
      - {given: {conducts_in_a_row: yes, beat_pr_ms: [170, 175, 165]}, expect: absent}

  - id: sudden_drop
    level: beat
    label: {en: a P wave was blocked with no change in PR, es: una onda P se bloqueó sin cambios del PR}
    why:
      en: Below the AV node, conduction is all or nothing.
      es: Por debajo del nodo AV, la conducción es de todo o nada.
    source: SAYDAC thesis, 6.2.1
    all:
      - conducts_in_a_row
      - abs(beat_pr_ms - next beat_pr_ms) < pr_growth_ms
      - abs(beat_pr_ms - previous beat_pr_ms) < pr_growth_ms
      - next rr_ms >= 1.8 * rr_ms
    examples:
      - {given: {conducts_in_a_row: yes, beat_pr_ms: [170, 175, 165], rr_ms: [800, 800, 1600]}, expect: definite}
      - {given: {conducts_in_a_row: yes, beat_pr_ms: [240, 280, 170], rr_ms: [800, 800, 1500]}, expect: absent}

  - id: dissociated_beat
    level: beat
    label: {en: a beat that ignores the P waves, es: un latido que ignora las ondas P}
    why:
      en: If PR keeps changing while RR does not, the P waves are not what fires the ventricles.
      es: Si el PR no deja de cambiar y el RR no, las ondas P no son lo que dispara los ventrículos.
    source: SAYDAC thesis, 6.1 and 8.6
    all: [legible_stretch]
    any:
      - all:
          - share of beats within 8 where regular_dissociation >= 50 %
          - share of beats within 8 where punctual_beat >= 55 %
          # A capture comes early. A late beat is the pause of a second-degree block.
          - share of beats within 8 where late_beat < 12 %
      - all:
          - share of beats within 8 where wide_without_p >= 55 %
          - count of beats within 8 where captured_ventricles >= 2
    unless: [fibrillating_atria, fluttering_atria, fibrillating_ventricles, paced_stretch]
    examples:
      - {given: {regular_dissociation: yes, rr_ms: [1500, 1510, 1490], legible_stretch: yes}, expect: definite}
      - {given: {wide_without_p: no, regular_dissociation: yes, rr_ms: [820, 800, 1500], legible_stretch: yes}, expect: absent}
      - {sequence: V*2 N+captured_ventricles V*2 N+captured_ventricles V, given: {legible_stretch: yes}, expect: definite}

  - id: independent_atria
    level: episode
    label: {en: atria and ventricles beat apart, es: aurículas y ventrículos laten por separado}
    why:
      en: Two pacemakers each keep their own time.
      es: Dos marcapasos llevan cada uno su propio compás.
    source: SAYDAC thesis, 6.1 and 8.6
    pattern: dissociated_beat{4,}
    bridge_s: 10
    all: ["episode_duration_s >= min(12 s, 0.4 * duration_s)"]
    examples:
      - {sequence: dissociated_beat*15 -*30, given: {duration_s: 45}, expect: definite}
      - {sequence: dissociated_beat*6 -*39, given: {duration_s: 45}, expect: absent}

  - id: usurping_pacemaker
    level: episode
    label: {en: a lower pacemaker outruns the sinus node, es: un marcapasos inferior adelanta al nodo sinusal}
    why:
      en: A focus that is faster than an escape keeps the AV node busy, so P waves fail without any block.
      es: Un foco más rápido que un escape mantiene ocupado al nodo AV, así que las ondas P fallan sin que haya bloqueo.
    source: SAYDAC thesis, 8.6
    episodes_of: independent_atria
    all: [episode_rate_bpm >= escape_rate_bpm]
    examples:
      - {given: {independent_atria: yes, episode_rate_bpm: 80}, expect: definite}
      - {given: {independent_atria: yes, episode_rate_bpm: 45}, expect: absent}

diagnoses:
  - id: first_degree_av_block
    code: 6-3
    kind: conduction
    class: borderline
    label: {en: First-degree AV block, es: Bloqueo AV de primer grado}
    why:
      en: Every impulse reaches the ventricles, but late.
      es: Todos los impulsos llegan a los ventrículos, pero tarde.
    source: SAYDAC thesis, 6.3 and table 1.1; AHA/ACCF/HRS 2009 (200 ms at any adult age); Minnesota Code (1982), 6-3
    during: [sinus_driven, ectopic_focus_driven]
    all: [sinus_driven or ectopic_focus_driven]
    any:
      - {criteria: [minnesota], all: [pr_ms >= pr_limit_ms, pr_confirmed]}
      - {criteria: [minnesota], certainty: possible, all: [pr_ms >= pr_limit_ms]}
      # The earliest onset over all leads lies some 8 ms before the one that a reader takes from a single lead.
      - {criteria: [clinical], all: [pr_ms > pr_limit_ms + 8 ms, pr_confirmed]}
      - {criteria: [clinical], certainty: probable, all: [pr_ms > 208 ms, pr_confirmed]}
      - {criteria: [clinical], certainty: probable, all: [child, pr_ms > pr_limit_at_rate_ms + 8 ms, pr_confirmed]}
      - {criteria: [clinical], certainty: possible, all: ["pr_ms > min(pr_limit_at_rate_ms, 200 ms)"]}
    unless: [share of beats where dropping_beats >= 50 % and count of beats where wenckebach_drop >= 1]
    examples:
      - {given: {sinus_driven: yes, pr_ms: 240, pr_confirmed: yes}, expect: definite}
      - {given: {sinus_driven: yes, pr_ms: 240, pr_confirmed: no}, expect: possible}
      - {given: {sinus_driven: yes, pr_ms: 204, pr_confirmed: yes, heart_rate_bpm: 60}, expect: possible}
      - {given: {sinus_driven: yes, pr_ms: 198, pr_confirmed: yes, heart_rate_bpm: 60}, expect: absent}
      - {given: {sinus_driven: yes, pr_ms: 190, pr_confirmed: yes, heart_rate_bpm: 100}, expect: possible}
      - {given: {sinus_driven: yes, pr_ms: 220, pr_confirmed: yes, age_years: 80}, expect: probable}
      - {given: {sinus_driven: yes, pr_ms: 170, pr_confirmed: yes, age_years: 4, heart_rate_bpm: 120}, expect: probable}
      - {given: {sinus_driven: yes, pr_ms: 145, pr_confirmed: yes, age_years: 4, heart_rate_bpm: 120}, expect: absent}
      - {criteria: minnesota, given: {sinus_driven: yes, pr_ms: 220, pr_confirmed: yes}, expect: definite}
      - {criteria: minnesota, given: {sinus_driven: yes, pr_ms: 215, pr_confirmed: yes}, expect: absent}

  - id: short_pr
    code: 6-5
    kind: conduction
    class: borderline
    label: {en: Short PR interval, es: Intervalo PR corto}
    why:
      en: The impulse crosses the AV node quickly, or skirts it, and still reaches the ventricles by the usual way.
      es: El impulso cruza rápido el nodo AV, o lo rodea, y aun así llega a los ventrículos por la vía habitual.
    source: SAYDAC thesis, 6.5; Minnesota Code (1982), 6-5
    during: [sinus_driven]
    all: [sinus_driven, pr_ms < shortest_pr_ms, not wide_qrs, heart_rate_bpm <= 100 bpm or child]
    any:
      - {criteria: [minnesota], all: [median beat_pr_ms of beats < shortest_pr_ms]}
      - pr_ms < shortest_pr_ms - 8 ms and median beat_pr_ms of beats < shortest_pr_ms and (readable_leads >= 3 or pr_confirmed)
      - {certainty: possible, all: [known pr_ms]}
    unless: [pre_excited_shape]
    examples:
      - {given: {sinus_driven: yes, pr_ms: 100, qrs_ms: 90, heart_rate_bpm: 70, beat_pr_ms: 100, readable_leads: 12}, expect: definite}
      - {given: {sinus_driven: yes, pr_ms: 116, qrs_ms: 90, heart_rate_bpm: 70, beat_pr_ms: 116, readable_leads: 12}, expect: possible}
      - {given: {sinus_driven: yes, pr_ms: 124, qrs_ms: 90, heart_rate_bpm: 70}, expect: absent}
      - {given: {sinus_driven: yes, pr_ms: 100, qrs_ms: 90, heart_rate_bpm: 110}, expect: absent}
      - {given: {sinus_driven: yes, pr_ms: 104, qrs_ms: 80, heart_rate_bpm: 90, age_years: 6}, expect: absent}

  - id: mobitz_2_block
    code: 6-2-1
    level: episode
    kind: conduction
    class: urgent
    label: {en: "Second-degree AV block, Mobitz II", es: "Bloqueo AV de segundo grado, Mobitz II"}
    why:
      en: A punctual P wave fails with no warning. The fault lies below the AV node and may become complete block.
      es: Una onda P puntual falla sin aviso. El defecto está bajo el nodo AV y puede pasar a bloqueo completo.
    source: SAYDAC thesis, 6.2.1; Minnesota Code (1982), 6-2-1
    episodes_of: dropping_beats
    all: [count of beats where sudden_drop > count of beats where wenckebach_drop]
    any:
      - count of beats where sudden_drop >= 2
      - {certainty: probable, all: [count of beats where sudden_drop >= 1]}
    examples:
      - {given: {dropping_beats: yes, sudden_drop: [yes, no, yes], wenckebach_drop: no}, expect: definite}
      - {given: {dropping_beats: yes, sudden_drop: [yes, no, no], wenckebach_drop: no}, expect: probable}
      - {given: {dropping_beats: yes, sudden_drop: [yes, no, no], wenckebach_drop: [no, no, yes]}, expect: absent}

  - id: fixed_ratio_block
    code: 6-2-2
    level: episode
    kind: conduction
    class: abnormal
    label: {en: "Second-degree AV block, 2:1 or higher", es: "Bloqueo AV de segundo grado, 2:1 o mayor"}
    why:
      en: Only every second, third or fourth P wave is conducted, always with the same PR.
      es: Solo se conduce una de cada dos, tres o cuatro ondas P, siempre con el mismo PR.
    source: SAYDAC thesis, 6.2.2; Minnesota Code (1982), 6-2-2
    episodes_of: dropping_beats
    all: [count of beats where fixed_ratio_beat >= 2, median p_count of beats where fixed_ratio_beat >= 2]
    examples:
      - {given: {dropping_beats: yes, fixed_ratio_beat: [yes, yes, no], p_count: 2}, expect: definite}
      - {given: {dropping_beats: yes, fixed_ratio_beat: [yes, no, no], p_count: 2}, expect: absent}

  - id: wenckebach_block
    code: 6-2-3
    level: episode
    kind: conduction
    class: abnormal
    label: {en: "Second-degree AV block, Wenckebach", es: "Bloqueo AV de segundo grado, Wenckebach"}
    why:
      en: The AV node conducts more slowly with each beat until it blocks one, and then starts afresh.
      es: El nodo AV conduce más despacio con cada latido hasta que bloquea uno, y vuelve a empezar.
    source: SAYDAC thesis, 6.2.3; Minnesota Code (1982), 6-2-3
    episodes_of: dropping_beats
    all: [count of beats where wenckebach_drop >= count of beats where sudden_drop]
    any:
      - count of beats where wenckebach_drop >= 2
      - {certainty: probable, all: [count of beats where wenckebach_drop >= 1]}
    examples:
      - {given: {dropping_beats: yes, wenckebach_drop: [yes, no, yes], sudden_drop: no}, expect: definite}
      - {given: {dropping_beats: yes, wenckebach_drop: [yes, no, no], sudden_drop: no}, expect: probable}
      - {given: {dropping_beats: yes, wenckebach_drop: [no, no, no], sudden_drop: no}, expect: absent}

  - id: complete_av_block
    code: 6-1
    level: episode
    kind: conduction
    class: urgent
    label: {en: Complete AV block, es: Bloqueo AV completo}
    why:
      en: No impulse gets through, and a slow escape rhythm keeps the ventricles going.
      es: Ningún impulso pasa, y un ritmo de escape lento mantiene a los ventrículos.
    source: SAYDAC thesis, 6.1; Minnesota Code (1982), 6-1
    episodes_of: independent_atria
    all:
      - episode_rate_bpm < escape_rate_bpm
      - median p_rate_bpm of beats > 1.1 * episode_rate_bpm
      - share of beats where punctual_beat among same_focus >= 80 %
    examples:
      - {given: {independent_atria: yes, episode_rate_bpm: 40, p_rate_bpm: 75, same_focus: yes, rr_ms: 1500}, expect: definite}
      - {given: {independent_atria: yes, episode_rate_bpm: 65, p_rate_bpm: 90}, expect: absent}
      - {given: {independent_atria: yes, episode_rate_bpm: 50, p_rate_bpm: 45}, expect: absent}

  - id: ventricular_dissociation
    code: 8-6-1
    level: episode
    kind: conduction
    class: abnormal
    label:
      en: AV dissociation with a ventricular pacemaker, without capture
      es: Disociación AV con marcapasos ventricular, sin captura
    why:
      en: A ventricular focus runs on its own, and no P wave gets through.
      es: Un foco ventricular va a su propio ritmo, y ninguna onda P pasa.
    source: SAYDAC thesis, 8.6.1; Minnesota Code (1982), 8-6-1
    episodes_of: independent_atria
    all:
      - usurping_pacemaker
      - share of beats where wide_qrs > 50 %
      - count of beats where capture_beat = 0
    examples:
      - given: {independent_atria: yes, usurping_pacemaker: yes, qrs_ms: 150, capture_beat: no}
        expect: definite
      - given: {independent_atria: yes, usurping_pacemaker: yes, qrs_ms: 150, capture_beat: yes}
        expect: absent
      - given: {independent_atria: yes, usurping_pacemaker: yes, qrs_ms: 90, capture_beat: no}
        expect: absent

  - id: ventricular_dissociation_with_capture
    code: 8-6-2
    level: episode
    kind: conduction
    class: abnormal
    label:
      en: AV dissociation with a ventricular pacemaker, with capture
      es: Disociación AV con marcapasos ventricular, con captura
    why:
      en: A ventricular focus runs on its own, and now and then a P wave gets through first.
      es: Un foco ventricular va a su propio ritmo, y de vez en cuando una onda P pasa antes.
    source: SAYDAC thesis, 8.6.2; Minnesota Code (1982), 8-6-2
    episodes_of: independent_atria
    all:
      - usurping_pacemaker
      - share of beats where wide_qrs > 50 %
      - count of beats where capture_beat >= 1
    examples:
      - given: {independent_atria: yes, usurping_pacemaker: yes, qrs_ms: 150, capture_beat: yes}
        expect: definite
      - given: {independent_atria: yes, usurping_pacemaker: yes, qrs_ms: 150, capture_beat: no}
        expect: absent
      - given: {independent_atria: yes, usurping_pacemaker: yes, qrs_ms: 90, capture_beat: yes}
        expect: absent

  - id: junctional_dissociation
    code: 8-6-3
    level: episode
    kind: conduction
    class: abnormal
    label:
      en: AV dissociation with a supraventricular pacemaker, without capture
      es: Disociación AV con marcapasos supraventricular, sin captura
    why:
      en: The AV junction runs on its own, and no P wave gets through.
      es: La unión AV va a su propio ritmo, y ninguna onda P pasa.
    source: SAYDAC thesis, 8.6.3; Minnesota Code (1982), 8-6-3
    episodes_of: independent_atria
    all:
      - usurping_pacemaker
      - share of beats where wide_qrs <= 50 %
      - median p_rate_bpm of beats < episode_rate_bpm
      - count of beats where capture_beat = 0
    examples:
      - given: {independent_atria: yes, usurping_pacemaker: yes, qrs_ms: 90, p_rate_bpm: 60, episode_rate_bpm: 80, capture_beat: no}
        expect: definite
      - given: {independent_atria: yes, usurping_pacemaker: yes, qrs_ms: 90, p_rate_bpm: 60, episode_rate_bpm: 80, capture_beat: yes}
        expect: absent
      - given: {independent_atria: yes, usurping_pacemaker: yes, qrs_ms: 90, p_rate_bpm: 95, episode_rate_bpm: 80, capture_beat: no}
        expect: absent

  - id: junctional_dissociation_with_capture
    code: 8-6-4
    level: episode
    kind: conduction
    class: abnormal
    label:
      en: AV dissociation with a supraventricular pacemaker, with capture
      es: Disociación AV con marcapasos supraventricular, con captura
    why:
      en: The AV junction runs on its own, and now and then a P wave gets through first.
      es: La unión AV va a su propio ritmo, y de vez en cuando una onda P pasa antes.
    source: SAYDAC thesis, 8.6.4; Minnesota Code (1982), 8-6-4
    episodes_of: independent_atria
    all:
      - usurping_pacemaker
      - share of beats where wide_qrs <= 50 %
      - median p_rate_bpm of beats < episode_rate_bpm
      - count of beats where capture_beat >= 1
    examples:
      - given: {independent_atria: yes, usurping_pacemaker: yes, qrs_ms: 90, p_rate_bpm: 60, episode_rate_bpm: 80, capture_beat: yes}
        expect: definite
      - given: {independent_atria: yes, usurping_pacemaker: yes, qrs_ms: 90, p_rate_bpm: 60, episode_rate_bpm: 80, capture_beat: no}
        expect: absent
      - given: {independent_atria: yes, usurping_pacemaker: yes, qrs_ms: 90, p_rate_bpm: 95, episode_rate_bpm: 80, capture_beat: yes}
        expect: absent
