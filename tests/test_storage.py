import errno
import json
import os
import threading
from concurrent.futures import ThreadPoolExecutor
from stat import S_IMODE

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


@pytest.mark.parametrize("mode", [0o600, 0o640, 0o444, 0o755], ids=oct)
def test_permissions_are_kept_from_the_first_byte(mode, tmp_path):
    (path := tmp_path / "out").write_text("old")
    path.chmod(mode)
    (link := tmp_path / "link").symlink_to(path)
    with replacing(link) as stream:
        assert S_IMODE(os.fstat(stream.fileno()).st_mode) == mode
        stream.write("new")
    assert (path.read_text(), S_IMODE(path.stat().st_mode), link.is_symlink()) == ("new", mode, 1)


def test_a_new_file_has_the_usual_permissions_and_any_length_of_name(tmp_path):
    (usual := tmp_path / "usual").touch()
    with replacing(path := tmp_path / ("ж" * 127)):
        pass
    assert path.stat().st_mode == usual.stat().st_mode


def test_threads_that_write_one_path_leave_one_whole_file(tmp_path):
    all_open = threading.Barrier(4)

    def write(letter):
        with replacing(tmp_path / "out") as stream:
            all_open.wait(60)
            stream.write(letter * 100_000)

    with ThreadPoolExecutor(4) as pool:
        list(pool.map(write, "abcd"))
    (left,) = tmp_path.iterdir()
    assert left.read_text() in [letter * 100_000 for letter in "abcd"]


@pytest.mark.parametrize("through_a_link", [False, True])
def test_an_open_file_is_written_where_it_stands(through_a_link, tmp_path):
    with open(log := tmp_path / "log", "wb", buffering=0) as opened:
        opened.write(b"before\n")
        (link := tmp_path / "link").symlink_to(name := f"/dev/fd/{opened.fileno()}")
        with replacing(link if through_a_link else name) as stream:
            stream.write("new\n")
        opened.write(b"after\n")
    assert log.read_text() == "before\nnew\nafter\n"
