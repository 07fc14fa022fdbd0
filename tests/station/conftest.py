import pytest

from tests.station.serving import station_thread


@pytest.fixture
def store(tmp_path):
    return tmp_path / "store"


@pytest.fixture
def client(store):
    with station_thread(store) as client:
        yield client
