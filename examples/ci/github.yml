# Copy to .github/workflows/release.yml, and release.args to ci/. The runner needs argparse on its PATH.
name: Release
on:
  workflow_dispatch:
    inputs:
      arguments:
        description: "For example: staging api web --note 'Fix the login page'"
        required: true

permissions:
  contents: read

jobs:
  release:
    runs-on: self-hosted
    steps:
      - uses: actions/checkout@v4
      - id: args
        env:
          ARGUMENTS: ${{ inputs.arguments }}
        run: >-
          argparse parse-args --spec ci/release.args --format github
          --argv-string "$ARGUMENTS" >> "$GITHUB_OUTPUT"
      # After --help there are no outputs.
      - if: steps.args.outputs.environment != ''
        env:
          ENVIRONMENT: ${{ steps.args.outputs.environment }}
          SERVICES: ${{ steps.args.outputs.services }}
          NOTE: ${{ steps.args.outputs.note }}
          DRY_RUN: ${{ steps.args.outputs.dry_run }}
        run: |
          echo "would release $SERVICES to $ENVIRONMENT (dry run: $DRY_RUN)"
          printf '%s\n' "$NOTE" >> "$GITHUB_STEP_SUMMARY"
