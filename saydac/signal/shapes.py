"""The calipers: the representative beat of each family, its waves and their measurements."""

import numpy as np

from saydac.signal.qrs_bounds import find_qrs
from saydac.signal.slow_bounds import find_p, find_t
from saydac.signal.stages import FINE_HZ, Beats, CleanSignal, Shapes
from saydac.signal.templates import ANCHOR, LENGTH, build_templates
from saydac.signal.wavelets import slopes_by_level


def measure_shapes(clean: CleanSignal, beats: Beats) -> Shapes:
    built = build_templates(clean, beats)
    count, leads = len(built), len(clean.leads)
    templates = np.full((count, leads, LENGTH), np.nan)
    bounds = {wave: np.full((count, 3), np.nan) for wave in ("p", "qrs", "t")}
    axis, rr = np.full(count, np.nan), np.array([t.rr_before_s for t in built])
    for family, template in enumerate(built):
        if not len(template.leads):
            continue
        slopes = slopes_by_level(template.signal)
        onset, offset = find_qrs(template, slopes)
        template.signal[:] -= template.signal[:, onset - 8 : onset].mean(axis=1, keepdims=True)
        templates[family, template.leads] = template.signal
        t = find_t(template, slopes, onset, offset)
        p = find_p(template, slopes, onset, t[2] if t else offset + 120)
        for wave, found in (("p", p), ("qrs", (onset, min(max(ANCHOR, onset), offset), offset)), ("t", t)):
            if found:
                bounds[wave][family] = (np.array(found) - ANCHOR) / FINE_HZ
        if {"I", "aVF"} <= set(clean.standard_leads):
            x, y = (templates[family, clean.standard_leads.index(n), onset:offset].sum() for n in ("I", "aVF"))
            axis[family] = np.degrees(np.arctan2(y * 1.155, x))
    p, qrs, t = (1000 * bounds[wave] for wave in ("p", "qrs", "t"))
    qt = t[:, 2] - qrs[:, 0]
    columns = {
        "qrs_ms": qrs[:, 2] - qrs[:, 0], "pr_ms": qrs[:, 0] - p[:, 0], "p_ms": p[:, 2] - p[:, 0], "qt_ms": qt,
        "qtc_ms": qt / np.sqrt(rr), "qtc_fridericia_ms": qt / np.cbrt(rr), "qrs_axis_deg": axis,
    }  # fmt: skip
    by_lead = {wave: values[:, None, :] + 0 * templates[:, :, :1] for wave, values in bounds.items()}
    return Shapes(templates, ANCHOR, bounds, by_lead, columns, {})
