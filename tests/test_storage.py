import errno
import json

import pytest

from cliqueprune import InputError
from cliqueprune.storage import load_arrays, load_rows, replacing, save_arrays, save_rows


def test_a_failed_write_leaves_the_old_file_and_nothing_else(tmp_path):
    (path := tmp_path / "out").write_text("old")
    with pytest.raises(OSError, match=r"No space.*out'"), replacing(path) as stream:
        stream.write("half")
        raise OSError(errno.ENOSPC, "No space left on device")
    assert [file.read_text() for file in tmp_path.iterdir()] == ["old"]


def test_another_version_or_kind_is_refused(tmp_path):
    save_rows(path := tmp_path / "rows.json", [{"graph": "NA"}])
    assert load_rows(path) == [{"graph": "NA"}]
    path.write_text(json.dumps(json.loads(path.read_text()) | {"version": 99}))
    with pytest.raises(InputError, match="version 99"):
        load_rows(path)
    save_arrays(path, "labels", {"omega": 3})
    with pytest.raises(InputError, match="not a cliqueprune graph"):
        load_arrays(path, "graph")


def test_nothing_is_stored_as_a_pickle(tmp_path):
    with pytest.raises(TypeError, match="numbers and text"):
        save_arrays(tmp_path / "labels.npz", "labels", {"omega": None})
    assert not list(tmp_path.iterdir())
