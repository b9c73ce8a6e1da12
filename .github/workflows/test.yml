name: test
on: [push, pull_request]
permissions:
  contents: read
jobs:
  test:
    runs-on: ubuntu-latest
    container: debian:12
    timeout-minutes: 40
    steps:
      - run: apt-get update && apt-get install -y git && git config --global safe.directory '*'
      - uses: actions/checkout@v4
      - run: ci/test
      - uses: actions/upload-artifact@v4
        if: always()
        with:
          name: test-report
          path: |
            runs/test/report.html
            runs/test/summary.md
            runs/test/run.json
            runs/test/junit.xml
