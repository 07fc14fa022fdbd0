"""Where the QRS complex of a representative beat begins and ends.

The thesis bounds each lead by its own slope and then takes the extremes. Here the slopes of all leads are joined first,
into the speed of the heart's vector: it does not fall to zero at a peak or a notch, and the noise of one lead moves it little.
"""

import numpy as np

from saydac.signal.edges import EdgeModel, Wave, lead_edges, lead_weights, reach, spatial_size
from saydac.signal.stages import Floats, Indices
from saydac.signal.templates import ANCHOR, Template, samples

# Shares of the greatest speed in the complex.
ONSET_SPEED = 0.015
OFFSET_SPEED = 0.04
RAMP_SPEED = 0.025
PLAIN_SPEED = 0.07
STEEPEST_NEIGHBOUR = 0.25  # no ST segment, P wave or flutter wave is steeper

# Shares of the complex's height within which the trace still looks level.
LEVEL_BEFORE = 0.005
LEVEL_AFTER = 0.01
RINGING = 0.02

LONGEST_FAINT_START_S = 0.016
DOUBTFUL_WIDTH_S = 0.13
NOISE_MARGIN = 4.0
LEVEL_NOISE_MARGIN = 2.0
LEAD_ONSET = EdgeModel(height_share=0.3, trust=0.3, lead_in_s=0.008)
LEAD_OFFSET = EdgeModel(height_share=0.12, trust=0.5, lead_in_s=0.006)


def find_qrs(template: Template) -> Wave:
    near = slice(ANCHOR - samples(0.08), ANCHOR + samples(0.08))
    ripple = np.abs(template.slopes[3] - template.slopes[4])
    weights = lead_weights(template.slopes[3][:, near], 0.5, 20 * np.median(ripple, axis=1))
    slope, trend = template.slopes[3] * weights, template.slopes[4] * weights
    speed = spatial_size(slope)
    top = near.start + int(np.argmax(speed[near]))
    noise = NOISE_MARGIN * np.median(spatial_size(ripple * weights)) + 1e-9

    def activity(at: Indices, outwards_s: float, threshold: Floats | float) -> Floats:
        """What lies beside the complex may slope too, so the complex ends where the trace settles into that slope."""
        bend = spatial_size(slope[:, at] - trend[:, at + samples(outwards_s)] / 2)
        steep = speed[at] / (STEEPEST_NEIGHBOUR * speed[top] + noise)
        return np.asarray(np.maximum(np.minimum(bend, speed[at]) / threshold, steep))

    atrial_unrest = np.quantile(speed[top - samples(0.2) : top - samples(0.04)], 0.25)
    before = top - np.arange(samples(0.18))
    faint = np.hypot(ONSET_SPEED * speed[top], max(noise, atrial_unrest))
    plain = max(faint, PLAIN_SPEED * speed[top])
    plain_onset = top - reach(activity(before, -0.03, plain), patience_s=0.004)
    # A faint start is short, unless it is a delta wave. What else goes on faintly is a P wave close to the complex.
    longest = top - plain_onset + samples(LONGEST_FAINT_START_S)
    onset = top - reach(activity(before[:longest], -0.03, faint), patience_s=0.004)
    onset = min(onset, plain_onset - _ramp_length(slope, plain_onset, RAMP_SPEED * speed[top]))

    # The wider a complex, the steeper its ST segment, and the more it takes to believe that the complex goes on.
    after = top + np.arange(samples(0.2))
    doubt = np.maximum((after - onset) / samples(DOUBTFUL_WIDTH_S), 1) ** 3
    offset = top + reach(activity(after, 0.04, np.hypot(OFFSET_SPEED * speed[top] * doubt, noise)), patience_s=0.008)

    signal = template.signal * weights
    size = spatial_size(signal - signal[:, [onset]])
    height = size[onset : offset + 1].max()
    grain = LEVEL_NOISE_MARGIN * np.median(spatial_size(signal - template.smooth * weights))
    onset += _still_level(signal, onset, 1, max(LEVEL_BEFORE * height, grain), RINGING * height)
    offset -= _still_level(signal, offset, -1, max(LEVEL_AFTER * height, grain), RINGING * height)
    onset, offset = min(onset, top - samples(0.01)), max(offset, top + samples(0.01))
    return Wave(onset, onset + 1 + int(np.argmax(size[onset + 1 : offset])), offset)


def qrs_in_leads(template: Template, qrs: Wave) -> Floats:
    """A lead's peak is its largest deflection."""
    return lead_edges(template.signal, qrs, LEAD_ONSET, LEAD_OFFSET)


def _ramp_length(slope: Floats, end: int, least_speed: float) -> int:
    """How many samples before `end` run without a lull in the direction that the complex then takes."""
    direction = slope[:, end : end + samples(0.01)].sum(axis=1)
    ramp = slope[:, end : end - samples(0.06) : -1]
    along = direction @ ramp / (np.linalg.norm(direction) * np.sqrt(len(ramp)) + 1e-9)
    return int(np.argmin(np.append(along > np.maximum(least_speed, 0.8 * spatial_size(ramp)), False)))


def _still_level(signal: Floats, edge: int, inwards: int, tolerance: float, ringing: float) -> int:
    """The wavelet spreads a sharp edge outwards: how many samples inside `edge` are still level with the outside.

    A low sampling rate rings just outside an edge, against the complex's direction; up to `ringing` that is level too.
    """
    outside = signal[:, edge - inwards * np.arange(samples(0.014))].mean(axis=1, keepdims=True)
    inside = signal[:, edge + inwards * np.arange(1, samples(0.014))] - outside
    size = spatial_size(inside)
    agreement = inside[:, -1] @ inside / (len(inside) * size * size[-1] + 1e-12)
    has_left = size > np.where(agreement < 0.2, max(tolerance, ringing), tolerance)
    return int(np.argmax(np.append(has_left[:-1], True)))
