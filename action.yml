name: helmcheck
description: Gate on convergence rates, with a summary, annotated failures, JUnit and a report.
inputs:
  cases:
    description: Case files or folders, one on each line. Without any, the shipped cases.
    default: ""
  suite:
    description: Only the cases of this suite.
    default: ""
  allow-commands:
    description: Whether cases may run the programs that they name, true or false.
    default: "false"
  jobs:
    description: Points at a time. By default, one for each core.
    default: ""
  out:
    description: The folder for the results.
    default: helmcheck-results
  artifact:
    description: The name under which the results are uploaded. Empty for no upload.
    default: helmcheck
  cache:
    description: Whether to keep the build of helmcheck for later runs, true or false.
    default: "true"
outputs:
  verdict:
    description: passed, failed, broken or invalid.
    value: ${{ steps.gate.outputs.verdict }}
  junit:
    description: The path of junit.xml, if there is one.
    value: ${{ steps.gate.outputs.junit }}
  report:
    description: The path of report.html, if there is one.
    value: ${{ steps.gate.outputs.report }}
runs:
  using: composite
  steps:
    - id: key
      shell: bash
      run: 'echo "key=$("$GITHUB_ACTION_PATH/ci/action" --key)" >>"$GITHUB_OUTPUT"'
    - id: restore
      if: ${{ inputs.cache == 'true' }}
      uses: actions/cache/restore@v5
      with:
        key: ${{ steps.key.outputs.key }}
        path: ${{ runner.temp }}/helmcheck-build
    # The inputs go through the environment, so that no shell reads them.
    - id: gate
      shell: bash
      run: '"$GITHUB_ACTION_PATH/ci/action"'
      env:
        INPUT_CASES: ${{ inputs.cases }}
        INPUT_SUITE: ${{ inputs.suite }}
        INPUT_ALLOW_COMMANDS: ${{ inputs.allow-commands }}
        INPUT_JOBS: ${{ inputs.jobs }}
        INPUT_OUT: ${{ inputs.out }}
        HELMCHECK_CACHE: ${{ runner.temp }}/helmcheck-build
    # A verdict shows that the build is whole, so it is kept after a failed check too.
    - if: ${{ !cancelled() && inputs.cache == 'true' && steps.restore.outputs.cache-hit != 'true' && steps.gate.outputs.verdict != '' }}
      uses: actions/cache/save@v5
      with:
        key: ${{ steps.key.outputs.key }}
        path: ${{ runner.temp }}/helmcheck-build
    - if: ${{ !cancelled() && inputs.artifact != '' && steps.gate.outputs.junit != '' }}
      uses: actions/upload-artifact@v7
      with:
        name: ${{ inputs.artifact }}
        path: ${{ inputs.out }}
