name: test
on: [push, pull_request]
permissions:
  contents: read
jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        system: ["debian:12", "debian:13", "ubuntu:22.04", "ubuntu:24.04"]
    runs-on: ubuntu-latest
    container: ${{ matrix.system }}
    timeout-minutes: 40
    steps:
      - run: apt-get update && apt-get install -y git && git config --global safe.directory '*'
      - uses: actions/checkout@v6
      - run: ci/test
      - run: ci/reproduce
      - uses: actions/upload-artifact@v7
        if: always()
        with:
          name: test-report-${{ strategy.job-index }}
          path: |
            runs/test/report*.html
            runs/test/evidence
            runs/test/figures
            runs/test/tables
            runs/test/summary.md
            runs/test/run.json
            runs/test/junit.xml
  action:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
      - uses: ./
        with:
          cases: examples/own-solver
          allow-commands: true
