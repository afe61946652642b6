# Copy to .gitlab-ci.yml, and release.args to ci/. The runner needs argparse on its PATH.
variables:
  ARGUMENTS:
    description: "For example: staging api web --note 'Fix the login page'"
    value: --help
    expand: false

arguments:
  stage: build
  script:
    - >-
      argparse parse-args --spec ci/release.args --format dotenv --prefix release_
      --argv-string "$ARGUMENTS" > arguments.env
  artifacts:
    reports:
      dotenv: arguments.env

release:
  stage: deploy
  needs: [arguments]
  script:
    - |
      # After --help there are no variables.
      if [ -n "${release_environment-}" ]; then
        echo "would release $release_services to $release_environment (dry run: $release_dry_run)"
        printf 'note: %s\n' "$release_note"
      fi
