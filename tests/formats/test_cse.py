import numpy as np
import pytest

from saydac.errors import SaydacError
from saydac.formats import read
from saydac.leads import TWELVE_LEADS
from tests.formats.builders import cse, microvolts, same_signals

FIFTEEN = np.vstack([microvolts(10), microvolts(10)[6:9]])


@pytest.mark.parametrize("kind", ["<i2", ">i2"])
@pytest.mark.parametrize("order", ["C", "F"])
def test_byte_order_and_interleaving_follow_from_the_limb_leads(kind, order, tmp_path):
    recording = read(cse(tmp_path / "MO1_001.DCD", FIFTEEN, kind, order), units="uV")
    assert (recording.leads, recording.duration_s) == ((*TWELVE_LEADS, "VX", "VY", "VZ"), 10)
    same_signals(recording, FIFTEEN)


def test_the_unit_is_not_assumed_and_unrecorded_leads_are_dropped(tmp_path):
    recording = read(cse(tmp_path / "a", FIFTEEN * (np.arange(15) < 12)[:, None]))
    assert (recording.leads, recording.calibrated) == (TWELVE_LEADS, False)


def test_an_encrypted_record_is_refused(tmp_path):
    with pytest.raises(SaydacError, match="still encrypted"):
        read(cse(tmp_path / "a", np.random.default_rng(0).integers(-32768, 32767, FIFTEEN.shape)))
