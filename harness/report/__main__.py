"""What `helmcheck report` runs: harness/report PROGRAM PROCESSES SINGLE_FILE DIR [HISTORY].

SINGLE_FILE is 0 or 1. The run comes on standard input.
"""
import sys

from helmcheck_report.build import main

if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
