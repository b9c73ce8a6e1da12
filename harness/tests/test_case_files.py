"""Reading cases: sweeps, files as people save them, and what is refused."""
import pytest
from support import RATE, SWEEP, case_text, helmcheck, read_run, run_case, series_of, write

BOUND = "{bound: rel_h1, max: 10}"
CLEAN = case_text()


def inputs_of(folder, *keys):
    return [tuple(point["inputs"].get(key) for key in keys)
            for point in read_run(folder / "out")["points"]]


@pytest.mark.parametrize("sweep, expected", [
    ("order: [1, 2], k: [3, 4], cells: 2", [(1, 3, 2), (1, 4, 2), (2, 3, 2), (2, 4, 2)]),
    ("order: 3, k: [9, 10], kh: p", [(3, 9, 3), (3, 10, 4)]),
    ("order: 1, k: 2.1, kh: 0.3", [(1, 2.1, 7)]),  # 2.1/0.3 is 7.000000000000001
    ("order: 1, k: {from: 0.1, to: 0.3, step: 0.1}, cells: 1", [(1, 0.1, 1), (1, 0.2, 1), (1, 0.3, 1)]),
    ("order: 1, k: 2, cells: {from: 1, to: 4, factor: 1.3}", [(1, 2, 1), (1, 2, 2), (1, 2, 3), (1, 2, 4)]),
    ("order: 1, k: {from: 1, to: 9, count: 3}, cells: ceil(k/2)", [(1, 1, 1), (1, 3, 2), (1, 9, 5)]),
    ("cells: {by: order, 1: [2, 3], 2: 4}, k: 2*p, order: [1, 2]", [(1, 2, 2), (1, 2, 3), (2, 4, 4)]),
])
def test_sweeps_expand(tmp_path, sweep, expected):
    run_case(tmp_path, case_text(f"sweep: {{{sweep}}}\n", BOUND))
    assert inputs_of(tmp_path, "order", "k", "cells") == expected


def test_points_that_differ_only_in_versus_and_what_follows_it_form_a_series(tmp_path):
    run_case(tmp_path, case_text("sweep: {method: [fem, cip], order: 1, k: [4, 8, 16], kh: [1, 0.5]}\n",
                                 "{rate: rel_h1_interp, versus: k, expect: 0, tolerance: 0.2}"))
    assert [(series["label"], series["x"]) for series in series_of(tmp_path)] == [
        (f"method={method} order=1 kh={kh}", [4, 8, 16]) for method in ("fem", "cip") for kh in (1, 0.5)]


@pytest.mark.parametrize("saved", [
    CLEAN.encode("utf-8-sig"), CLEAN.encode("utf-16"), CLEAN.encode("utf-16-be"), CLEAN.encode("utf-32"),
    CLEAN.replace("\n", "\r\n"), CLEAN.replace("\n", "\r"), CLEAN.upper(), CLEAN.replace("\n", "  \n\n"),
    CLEAN.replace("0.1", "1e-1"), CLEAN.replace("0.1", "1E-1"), CLEAN.replace("k: 5", 'k :   " 5.0 "'),
    "# My title\n---\n" + CLEAN.rstrip(), CLEAN.replace("16, 32, 64", "16,32,64"),
    CLEAN.replace(" ", "\u00a0"),
], ids=range(14))
def test_files_as_people_save_them_read_alike(tmp_path, saved):
    folder = tmp_path / "my cases (old)"
    run_case(folder, saved)
    series, = series_of(folder)
    assert (series["x"], series["tolerance"]) == ([1 / 16, 1 / 32, 1 / 64], 0.1)
    assert series["y"][0] == pytest.approx(0.0724, rel=0.01)


def test_a_decimal_comma_locale_changes_nothing(tmp_path, comma_locale):
    run_case(tmp_path, CLEAN.replace("k: 5", "k: 4.5"), env=comma_locale)
    assert inputs_of(tmp_path, "k") == [(4.5,)] * 3


BOMB = "a: &a [x, x, x, x, x, x, x, x, x]\n" + "".join(
    f"{new}: &{new} [{', '.join(['*' + old] * 9)}]\n" for old, new in zip("abcdefgh", "bcdefghi"))


@pytest.mark.parametrize("text, line, cause", [
    ("", 1, "empty"),
    ("- a\n", 1, "must be a mapping"),
    (CLEAN.replace("format: 1", "format: 3"), 1, "format 3 is unknown"),
    (CLEAN.replace("format: 1\n", ""), 1, "'format' is missing"),
    (CLEAN.replace("sweep", "swep"), 3, "unknown key 'swep'; did you mean 'sweep'?"),
    (CLEAN.replace("cells", "cels"), 6, "did you mean 'cells'?"),
    (CLEAN.replace("tolerance", "tolerence"), 8, "did you mean 'tolerance'?"),
    (CLEAN.replace("rel_h1", "rel_hl"), 8, "unknown metric 'rel_hl'"),
    (CLEAN.replace("  k: 5\n", "  k: 5\n  K: 6\n"), 6, "already given on line 5"),
    (CLEAN.replace("  k", "\tk"), 5, "tab"),
    (CLEAN.replace("k: 5", "k: 2,5"), 5, "decimal point"),
    (CLEAN.replace("k: 5", "k: [1,5, 2,5]"), 5, "one number or two"),
    (CLEAN.replace("k: 5", "k: []"), 5, "is empty"),
    (CLEAN.replace("k: 5", "k:"), 5, "has no value"),
    (CLEAN.replace("k: 5", "k: 1/0"), 5, "not a finite"),
    (CLEAN.replace("k: 5", "k: -5"), 5, "k must be between"),
    (CLEAN.replace("k: 5", "k: {from: 5, to: 1}"), 5, "never gets"),
    (CLEAN.replace("k: 5", "k: {by: order, 2: 5}"), 5, "no entry for order 1"),
    (CLEAN.replace("k: 5", "k: {from: 1, to: 1e9}"), 5, "limit of 100000 points"),
    (CLEAN.replace("k: 5", "k: {from: 1, to: 40000}\n  seed: [1, 2, 3]"), 5, "limit of 100000"),
    (CLEAN.replace("32", "16"), 6, "the value 16 twice"),
    (CLEAN.replace("order: 1", "order: 1\n  method: fme"), 5, "must be one of fem|cip|cip-top"),
    (CLEAN.replace("order: 1", "order: 1\n  method: cip\n  cell: tri"), 4, "--gamma"),
    (CLEAN.replace("sample", "caf\xe9").encode("cp1252"), 2, "save the file as UTF-8"),
    (CLEAN + "claims: [lemma-9.9]\n", 9, "unknown claim 'lemma-9.9'"),
    (CLEAN + "---\n" + CLEAN, 9, "a second YAML document"),
    (CLEAN.replace(f"\n  - {RATE}", " []"), 7, "at least one check"),
    (case_text(SWEEP, "{rate: rel_h1, versus: h}"), 8, "expect with tolerance"),
    (case_text(SWEEP, "{rate: rel_h1, versus: h, expect: 1}"), 8, "'tolerance' is missing"),
    (case_text(SWEEP, "{bound: rel_h1, min: 2, max: 1}"), 8, "min exceeds max"),
    (case_text(SWEEP, "{bound: k*h, max: 9}"), 8, "could never fail"),
    (case_text(SWEEP, "{bound: rel_h1, max: h}"), 8, "changes within a series"),
    (case_text(SWEEP, "{bound: rel_h1, max: 1, where: {cells: [16, 33]}}"), 8, "no point has this"),
    (case_text(SWEEP, "{ratio: rel_h1, max: 1, between: {cells: [16, 16]}}"), 8, "no other point"),
    (case_text(SWEEP, "{bound: rel_h1, max: 1, window: {rel_l2: [0, 1]}}"), 8, "before solving"),
    ("a: " + "[" * 100000, 1, "nested deeper"),
    ("a: &a [*a]", 1, "no anchor"),
    (BOMB, 6, "with aliases expanded"),
], ids=lambda value: str(value)[:25])
def test_a_malformed_case_is_refused_with_file_line_and_cause(tmp_path, text, line, cause):
    message = run_case(tmp_path, text, status=2).stderr
    assert f"case.yaml:{line}: " in message and cause in message
    assert not (tmp_path / "out").exists()


def test_two_cases_cannot_share_a_name(tmp_path):
    for name in "ab":
        write(tmp_path / f"{name}.yaml", CLEAN)
    assert "already taken" in helmcheck("run", tmp_path, "--dry-run", status=2).stderr


def test_a_folder_without_cases_is_an_error(tmp_path):
    assert "no check is selected" in helmcheck("run", tmp_path, "--dry-run", status=2).stderr


def test_a_merge_key_fills_in_what_a_mapping_leaves_out(tmp_path):
    run_case(tmp_path, case_text(SWEEP, "&first {rate: rel_h1, versus: h, expect: 1, tolerance: !!float 0.1}",
                                 "{expect: 2, <<: [{rate: rel_l2}, *first]}"))
    check = read_run(tmp_path / "out")["cases"][0]["checks"][1]
    assert (check["quantity"], check["versus"], round(check["series"][0]["measured"])) == ("rel_l2", "h", 2)


@pytest.mark.parametrize("line, cause", [("title: !include a.txt", "tag !include"),
                                         ("title: !!binary YQ==", "!!binary"),
                                         ('title: "a\\0b"', "zero byte"), ("<<: 3", "must be a mapping")])
def test_yaml_that_would_be_misread_is_refused_at_its_line(tmp_path, line, cause):
    message = run_case(tmp_path, case_text(line + "\n" + SWEEP), status=2).stderr
    assert "case.yaml:3: " in message and cause in message
