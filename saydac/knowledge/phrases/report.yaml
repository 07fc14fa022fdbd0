format: 1

phrases:
  not_a_device:
    en: SAYDAC is not a certified medical device. A doctor must confirm this reading.
    es: SAYDAC no es un producto sanitario certificado. Un médico debe confirmar esta lectura.
  made_by:
    en: "SAYDAC {version}, knowledge {digest}, criteria: {criteria}"
    es: "SAYDAC {version}, conocimiento {digest}, criterios: {criteria}"
  female: {en: female, es: mujer}
  male: {en: male, es: varón}
  overall: {en: Overall, es: Valoración}
  measurements: {en: Measurements, es: Medidas}
  diagnoses: {en: Diagnoses, es: Diagnósticos}
  suppressed: {en: Suppressed, es: Suprimidos}
  suppressed_by: {en: "by {what}", es: "por {what}"}
  not_assessed: {en: Not assessed, es: No evaluado}
  warnings: {en: Notes, es: Notas}
  beats: {en: beats, es: latidos}
  because: {en: because, es: porque}
  rule_and_source: {en: "rule {id}; {source}", es: "regla {id}; {source}"}
  role_any: {en: "or: {what}", es: "o: {what}"}
  role_unless: {en: "unless: {what}", es: "salvo: {what}"}
  role_needs: {en: "needs: {what}", es: "requiere: {what}"}
  not_ruled_out: {en: "not ruled out: {what}", es: "no se descarta: {what}"}
  one_episode: {en: "1 episode, {burden} of the time", es: "1 episodio, {burden} del tiempo"}
  episodes: {en: "{count} episodes, {burden} of the time", es: "{count} episodios, {burden} del tiempo"}
  and_more: {en: "and {count} more", es: "y {count} más"}
  short_heart_rate_bpm: {en: Rate, es: FC}
  short_pr_ms: {en: PR, es: PR}
  short_qrs_ms: {en: QRS, es: QRS}
  short_qt_ms: {en: QT, es: QT}
  short_qtc_ms: {en: QTc Bazett, es: QTc Bazett}
  short_qtc_fridericia_ms: {en: QTc Fridericia, es: QTc Fridericia}
  short_p_axis_deg: {en: P axis, es: Eje de P}
  short_qrs_axis_deg: {en: QRS axis, es: Eje del QRS}
  short_t_axis_deg: {en: T axis, es: Eje de T}
