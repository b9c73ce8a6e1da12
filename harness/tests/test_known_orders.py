"""How often a rate is judged wrongly on series of known order: a small sample of ci/series.py."""
import random
import sys

from support import PROGRAM, ROOT

sys.path.insert(0, str(ROOT / "ci"))
import series  # noqa: E402


def judged(kinds, each=300):
    chance = random.Random(1)
    return series.judge(PROGRAM, [series.draw(kind, "2", chance) for kind in kinds for _ in range(each)], "auto")


def test_few_sound_series_fail_and_the_interval_mostly_holds_their_order():
    records = judged(series.SOUND)
    assert series.share_passed(records) >= 0.985
    assert series.share(series.covers(record, 2) for record in records) >= 0.95


def test_few_unsound_series_pass():
    assert series.share_passed(judged(series.UNSOUND + series.UNSOUND_AND_HARDER)) <= 0.01


def test_the_extrapolated_exponent_lies_nearer_to_the_pollutions_law_than_the_slope_does():
    known = series.published_laws()["pollution-in-h"]
    records = series.judge(PROGRAM, [points for points, _ in known])
    worst = {key: max(abs(record[key] - law) for record, (_, law) in zip(records, known))
             for key in ("measured", "extrapolated")}
    assert worst["extrapolated"] < worst["measured"] / 3
