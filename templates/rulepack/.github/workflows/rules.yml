name: Rules

on: [push, pull_request]

permissions:
  contents: read

jobs:
  build:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x
      - run: dotnet test
      - run: dotnet pack
      - uses: actions/upload-artifact@v4
        with:
          name: rule-pack
          path: bin/Release/*.nupkg
          if-no-files-found: error

  # It runs beside the tests, so that a change is explained even while its snapshots wait to be accepted.
  diff:
    if: github.event_name == 'pull_request'
    runs-on: ubuntu-latest
    steps:
      # A pull request is checked out as a merge, whose first parent is the branch that it goes into.
      - uses: actions/checkout@v4
        with:
          fetch-depth: 2
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x
      - run: dotnet restore
      - run: bash .github/rule-diff.sh HEAD^1 >rule-diff.md
      - run: cat rule-diff.md >>"$GITHUB_STEP_SUMMARY"
      - uses: actions/upload-artifact@v4
        with:
          name: rule-diff
          path: rule-diff.md

  # Only this job may write, and it runs nothing of the pull request's. A fork's token cannot, and leaves it at the summary.
  comment:
    needs: diff
    if: github.event.pull_request.head.repo.full_name == github.repository
    runs-on: ubuntu-latest
    permissions:
      pull-requests: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          name: rule-diff
      - name: Write or update the comment
        continue-on-error: true
        env:
          GH_TOKEN: ${{ github.token }}
          NUMBER: ${{ github.event.pull_request.number }}
          MARK: <!-- rule diff -->
        run: |
          if [ "$(wc -c <rule-diff.md)" -gt 60000 ]; then
            echo "The rules' diff is too long for a comment. It is in the summary of the Rules workflow." >rule-diff.md
          fi
          { echo "$MARK"; cat rule-diff.md; } >comment.md
          issues="repos/$GITHUB_REPOSITORY/issues"
          ours='.[] | select(.user.type == "Bot" and (.body | startswith(env.MARK))) | .id'
          earlier=$(gh api --paginate "$issues/$NUMBER/comments" --jq "$ours" | tail -n 1)
          if [ -n "$earlier" ]; then
            gh api --silent --method PATCH "$issues/comments/$earlier" --field body=@comment.md
          else
            gh api --silent "$issues/$NUMBER/comments" --field body=@comment.md
          fi
