"""Replacing an export's files in a folder that holds the user's too."""

import os
import subprocess
import sys
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from dagster_project.errors import InputError, InUseError
from dagster_project.system.file_names import name_parts
from dagster_project.system.file_sets import replacing_files
from tests.windows import refusing

OLD = {"a.csv": "old a", "b.csv": "old b", "program_x.csv": "old x"}
NEW = {"a.csv": "new a", "b.csv": "new b", "program_y.csv": "new y"}


def write(folder, texts, inputs=()):
    with replacing_files(folder, "export", inputs) as files:
        for name, text in texts.items():
            (files.draft / name).write_text(text)
    return files.set_aside


def visible(folder):
    paths = {path.relative_to(folder).as_posix(): path for path in folder.rglob("*")}
    return {n: p.read_text() for n, p in paths.items() if p.is_file() and not n.startswith(".")}


def test_our_stale_files_go_and_the_users_stay(tmp_path):
    write(tmp_path, OLD)
    own = {"notes.txt": "mine", "program_z.csv": "mine", "drafts/a.csv": "mine"}
    (tmp_path / "drafts").mkdir()
    for name, text in own.items():
        (tmp_path / name).write_text(text)
    assert write(tmp_path, NEW) == []
    assert visible(tmp_path) == NEW | own


def test_a_file_that_the_user_wrote_or_edited_is_never_lost(tmp_path):
    write(tmp_path, OLD)
    for name in ("a.csv", "program_x.csv", "program_y.csv"):
        (tmp_path / name).write_text(f"my {name}")
    first = write(tmp_path, NEW)
    (tmp_path / "a.csv").write_text("mine again")
    second = write(tmp_path, NEW)
    texts = [path.read_text() for path in first + second]
    assert texts == ["my a.csv", "my program_y.csv", "mine again"]
    assert visible(tmp_path).items() > (NEW | {"program_x.csv": "my program_x.csv"}).items()


@pytest.mark.parametrize("record", ["", "{}", "[1]", "null"])
def test_with_a_damaged_record_nothing_is_deleted(tmp_path, record):
    write(tmp_path, OLD)
    (tmp_path / ".foodhub-export.json").write_text(record)
    write(tmp_path, NEW)
    assert sorted(visible(tmp_path).values()) == sorted([*OLD.values(), *NEW.values()])


def test_a_source_file_is_left_where_the_settings_find_it(tmp_path):
    (tmp_path / "a.csv").write_text("my depots")
    with pytest.raises(InputError, match=r"a\.csv is one of your source files"):
        write(tmp_path, NEW, [tmp_path / "a.csv"])
    assert visible(tmp_path) == {"a.csv": "my depots"}


@pytest.mark.parametrize("moves", range(1, 7))
def test_ctrl_c_after_any_move_leaves_the_folder_as_it_was(tmp_path, monkeypatch, moves):
    write(tmp_path, OLD)
    (tmp_path / "b.csv").write_text("edited")
    before, rename, done = visible(tmp_path), Path.rename, []

    def interrupted(source, target):
        done.append(rename(source, target))
        if len(done) == moves:
            raise KeyboardInterrupt

    monkeypatch.setattr(Path, "rename", interrupted)
    with pytest.raises(KeyboardInterrupt):
        write(tmp_path, NEW)
    assert visible(tmp_path) == before
    assert not [path for path in tmp_path.iterdir() if path.is_dir()]


KILLED = f"""
import os, sys
from pathlib import Path
from dagster_project.system.file_sets import replacing_files
rename, done = Path.rename, []
def killed(source, target):
    done.append(rename(source, target))
    if len(done) == int(sys.argv[2]):
        os._exit(9)
Path.rename = killed
with replacing_files(Path(sys.argv[1]), "export") as files:
    for name, text in {NEW}.items():
        (files.draft / name).write_text(text)
"""


@pytest.mark.parametrize("moves", [1, 4, 6])
def test_a_kill_leaves_no_mix_and_the_next_export_tidies_up(tmp_path, moves):
    write(tmp_path, OLD)
    assert subprocess.run([sys.executable, "-c", KILLED, tmp_path, str(moves)]).returncode == 9
    assert len({text.split()[0] for text in visible(tmp_path).values()}) == 1
    assert write(tmp_path, {"a.csv": "third"}) == []
    assert visible(tmp_path) == {"a.csv": "third"}
    assert not [path for path in tmp_path.iterdir() if path.is_dir()]


def test_a_file_open_on_windows_is_named_and_nothing_changes(tmp_path):
    write(tmp_path, OLD)
    with refusing(), (tmp_path / "b.csv").open(), pytest.raises(InUseError, match=r"b\.csv"):
        write(tmp_path, NEW)
    assert visible(tmp_path) == OLD


@given(st.sets(st.text("aA /.:*é", min_size=1, max_size=3) | st.text(min_size=1, max_size=200)))
def test_any_names_give_files_that_every_system_tells_apart(names):
    parts = list(name_parts(names).values())
    assert len({part.casefold() for part in parts}) == len(names)
    assert not set("".join(parts)) & set('<>:"/\\|?*. \0\n')
    assert all(len(os.fsencode(part)) < 200 for part in parts)


def test_a_plain_name_stays_as_it_is():
    assert name_parts(["pilot", "Ward 7/8"]) == {"pilot": "pilot", "Ward 7/8": "Ward_7_8"}
