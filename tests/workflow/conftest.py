import pytest

from tests.workflow.running import snakemake


@pytest.fixture(scope="session")
def smoke(tmp_path_factory):
    """The folder of one undisturbed smoke study."""
    folder = tmp_path_factory.mktemp("a path with spaces")
    snakemake(folder)
    return folder
