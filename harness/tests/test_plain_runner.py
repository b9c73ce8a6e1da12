"""The runner of the C tests where Criterion is missing."""
from support import ROOT, helmcheck, output, write

PLAIN = ROOT / "core/tests/plain"


def run_tests(folder, source, status):
    source = write(folder / "a.c", "#include <criterion/criterion.h>\n#include <stdlib.h>\n" + source)
    output("cc", f"-I{PLAIN}", source, PLAIN / "runner.c", "-o", folder / "a")
    return helmcheck(program=folder / "a", status=status).stderr


def test_a_false_assertion_a_crash_and_an_early_exit_each_fail_their_own_test(tmp_path):
    said = run_tests(tmp_path, """
        static int ready;
        static void start(void) { ready++; }
        TestSuite(s, .init = start);
        Test(s, sound) { cr_assert(ready == 1); cr_assert_str_eq("a", "a"); }
        Test(s, untrue) { cr_assert(ready == 2, "it is %d", ready); }
        Test(t, unequal) { cr_assert_str_eq("a", "b"); }
        Test(t, crashes) { abort(); }
        Test(t, exits) { exit(0); }""", status=1)
    assert "5 tested, 4 failed" in said and "s::sound" not in said and "ready == 2 is false. it is 1" in said


def test_no_test_is_no_pass(tmp_path):
    assert "0 tested" in run_tests(tmp_path, "", status=1)
    assert "1 tested, 0 failed" in run_tests(tmp_path, "Test(s, t) { cr_assert(1); }", status=0)
