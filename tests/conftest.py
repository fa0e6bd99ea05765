import pytest
from hypothesis import settings

from tests.kit import support, write_project

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=150)
settings.load_profile("seeded")


@pytest.fixture
def project(tmp_path):
    """Two passing supports with different loads, in job.yaml."""
    second = support(id="B2", loads={"F_Ed": "900 kN", "alpha": "10 ‰", "u": "3 mm"})
    return write_project(tmp_path / "job.yaml", support(), second, project={"name": "Hall", "revision": "A"})
