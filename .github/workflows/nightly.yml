name: nightly
on:
  schedule:
    - cron: "17 2 * * *"
  workflow_dispatch:
permissions:
  contents: read
jobs:
  nightly:
    strategy:
      fail-fast: false
      matrix:
        system: ["debian:12", "debian:13", "ubuntu:22.04", "ubuntu:24.04"]
    runs-on: ubuntu-latest
    container: ${{ matrix.system }}
    timeout-minutes: 180
    env:
      HELMCHECK_HISTORY: /var/lib/helmcheck-history
    steps:
      - run: apt-get update && apt-get install -y git && git config --global safe.directory '*'
      - uses: actions/checkout@v6
      - uses: actions/cache/restore@v5
        with:
          path: /var/lib/helmcheck-history
          key: history-${{ matrix.system }}-${{ github.run_id }}
          restore-keys: history-${{ matrix.system }}-
      - run: ci/nightly
      - uses: actions/cache/save@v5
        if: always()
        with:
          path: /var/lib/helmcheck-history
          key: history-${{ matrix.system }}-${{ github.run_id }}
      - uses: actions/upload-artifact@v7
        if: always()
        with:
          name: nightly-report-${{ strategy.job-index }}
          path: |
            runs/nightly/report*.html
            runs/nightly/evidence
            runs/nightly/figures
            runs/nightly/tables
            runs/nightly/summary.md
            runs/nightly/run.json
            runs/nightly/junit.xml
