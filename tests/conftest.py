import os
from functools import cache

import pytest

import steamwright as sw
from support.designs import example


@pytest.fixture(scope="session", autouse=True)
def own_cache(tmp_path_factory):
    """Never the user's cache. Parallel test processes share one."""
    base = tmp_path_factory.getbasetemp()
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv(
            "STEAMWRIGHT_CACHE", str((base.parent if "PYTEST_XDIST_WORKER" in os.environ else base) / "cache")
        )
        yield


@pytest.fixture(scope="session")
def built():
    """An example's model by its name, without the clash check."""
    return cache(lambda name: sw.build(example(name), check=False))


@pytest.fixture(scope="session")
def launch(built):
    return built("river-launch")


@pytest.fixture(scope="session")
def launch_folder(launch, tmp_path_factory):
    """A whole build folder. Tests only read it."""
    folder = tmp_path_factory.mktemp("launch")
    sw.export(launch, folder)
    return folder
