"""Where the QRS complex of a representative beat begins and ends.

The thesis bounds each lead by its own slope and then takes the extremes. Here the slopes of all leads are joined first,
into the speed of the heart's vector: it does not fall to zero at a peak or a notch, and the noise of one lead moves it little.
"""

import numpy as np

from saydac.signal.edges import EdgeModel, Wave, lead_edges, lead_weights, reach, spatial_size
from saydac.signal.stages import Floats
from saydac.signal.templates import ANCHOR, Template, samples

# Shares of the greatest speed in the complex.
ONSET_SPEED = 0.025
OFFSET_SPEED = 0.05
STEEPEST_ST = 0.25
CORE_SPEED = 0.35

NOISE_MARGIN = 3.0
ONSET_PATIENCE_S = 0.004
OFFSET_PATIENCE_S = 0.008
LEAD_ONSET = EdgeModel(height_share=0.3, trust=0.3, lead_in_s=0.006)
LEAD_OFFSET = EdgeModel(height_share=0.12, trust=0.5, lead_in_s=0.006)


def find_qrs(template: Template) -> Wave:
    near = slice(ANCHOR - samples(0.08), ANCHOR + samples(0.08))
    slope, trend = template.slopes[3], template.slopes[4]
    ripple = np.abs(template.slopes[2] - trend) * RIP + np.abs(slope - trend) * (1 - RIP)
    weights = lead_weights(slope[:, near], 0.5, 20 * np.median(ripple, axis=1))
    slope, trend = slope * weights, trend * weights
    speed, core = spatial_size(slope), spatial_size(trend)
    top = near.start + int(np.argmax(speed[near]))
    noise = NOISE_MARGIN * np.median(spatial_size(ripple * weights)) + 1e-9

    before = np.arange(top, top - samples(0.18), -1)
    moving = speed[before] / np.hypot(ONSET_SPEED * speed[top], noise)
    onset = top - reach(moving, ONSET_PATIENCE_S)

    # The ST segment of a wide complex slopes too, so the end is where the trace settles into that slope.
    after = np.arange(top, top + samples(0.2))
    bend = spatial_size(slope[:, after] - trend[:, after + samples(0.04)] / 2)
    moving = np.minimum(bend, speed[after]) / np.hypot(OFFSET_SPEED * speed[top], noise)
    offset = top + reach(np.maximum(moving, speed[after] / (STEEPEST_ST * speed[top] + noise)), OFFSET_PATIENCE_S)

    onset, offset = min(onset, top - samples(0.01)), max(offset, top + samples(0.01))
    size = spatial_size(template.signal[:, onset:offset] - template.signal[:, [onset]])
    return Wave(onset, onset + int(np.argmax(size)), offset)


RIP = 0


def qrs_in_leads(template: Template, qrs: Wave) -> Floats:
    edges = lead_edges(template.signal, qrs, LEAD_ONSET, LEAD_OFFSET)
    return edges
