from types import SimpleNamespace

from dagster_project.resources import progress


def test_the_time_left_ignores_what_an_earlier_run_had_done(monkeypatch, capsys):
    clock = SimpleNamespace(monotonic=lambda: now_s)
    monkeypatch.setattr(progress, "time", clock)
    now_s = 0
    shown = progress.Progress()
    now_s = 20
    shown.count(600, 900, recalled=True)
    now_s = 80
    shown.count(630, 900, recalled=False)
    assert capsys.readouterr().err.splitlines() == [
        "  600 of 900 done",
        "  630 of 900 done, about 9 min left",
    ]


def test_a_second_count_within_a_stage_starts_its_own_timing(monkeypatch):
    shown, lines = progress.Progress(quiet=True), []
    monkeypatch.setattr(shown, "detail", lines.append)
    shown.count(1, 1, recalled=True)
    shown.count(1, 2, recalled=False)
    assert lines == ["1 of 2 done"]
