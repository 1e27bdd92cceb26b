# Lamerey on GitHub Actions. It belongs at .github/workflows/lamerey.yml, in a private repository that no student can
# read or write, beside sheet.yaml, roster.csv, exercises/, submissions/ and run/.
#
# Set the repository variable LAMEREY_PACKAGE to a git URL of Lamerey (git+https://...#COMMIT), or to the path in this
# repository of a tarball made by "npm pack". For a sheet with "secret: true", also set the secret LAMEREY_SECRET.
name: Lamerey

on:
  push:
    paths: [submissions/**, run/instructor/**]
  workflow_dispatch:
    inputs:
      task:
        description: What to do
        type: choice
        options: [grade, generate]
        default: grade
      release:
        description: Show the key and the worked solutions in the feedback
        type: boolean
        default: false

permissions:
  contents: read

jobs:
  lamerey:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - uses: actions/setup-node@v4
        with:
          node-version: 22

      - name: Install Lamerey
        env:
          PACKAGE: ${{ vars.LAMEREY_PACKAGE }}
        run: |
          if [ -f "$PACKAGE" ]; then
            PACKAGE="$(realpath "$PACKAGE")"
          elif [[ "$PACKAGE" != *://* ]]; then
            echo "::error::Set the repository variable LAMEREY_PACKAGE to a git URL of Lamerey, or to the path of its packed tarball in this repository."
            exit 2
          fi
          npm install --prefix "$RUNNER_TEMP/lamerey" --no-audit --no-fund "$PACKAGE"
          echo "$RUNNER_TEMP/lamerey/node_modules/.bin" >> "$GITHUB_PATH"

      # Download the artifact "run" and commit its instructor/manifest.json: it is the record of what was issued.
      - name: Generate
        if: inputs.task == 'generate'
        env:
          LAMEREY_SECRET: ${{ secrets.LAMEREY_SECRET }}
        run: lamerey generate sheet.yaml --roster roster.csv --out run
      - uses: actions/upload-artifact@v4
        if: inputs.task == 'generate'
        with:
          name: run
          path: run

      # Grading needs neither the secret nor a browser. The step fails if something needs attention.
      - name: Grade
        if: inputs.task != 'generate'
        env:
          RELEASE: ${{ inputs.release && '--release' || '' }}
        run: |
          if [ ! -f run/instructor/manifest.json ]; then
            echo "::error::Commit run/instructor/manifest.json, which \"lamerey generate\" writes, before grading."
            exit 2
          fi
          mkdir -p submissions
          lamerey grade run submissions --out "$RUNNER_TEMP/grades" $RELEASE \
            --format github --format junit --format report --format feedback --format moodle
      - uses: actions/upload-artifact@v4
        if: ${{ !cancelled() && inputs.task != 'generate' }}
        with:
          name: grades
          path: ${{ runner.temp }}/grades
