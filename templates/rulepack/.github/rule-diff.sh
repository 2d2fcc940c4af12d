#!/usr/bin/env bash
# Prints, as Markdown, how the rules differ from a commit's, and which verdicts that turns on the models in tests/models.
# Usage, after `dotnet restore`: bash .github/rule-diff.sh COMMIT
set -euo pipefail
shopt -s nullglob nocaseglob
commit=$(git rev-parse --verify --end-of-options "${1:?Name the commit to compare with.}^{commit}")
cd "$(dirname "$0")/.."

base=obj/base
rm -rf "$base"
mkdir -p "$base"
git archive "$commit" | tar -x -C "$base"
if [ ! -f "$base/pack.yaml" ]; then
  echo "This is the first version of the pack."
  exit
fi

# Only a pack that imports packages needs this, and rulec says so if they are missing.
dotnet restore "$base"/*.csproj >&2 || true

# The compiler that builds the pack, so that no second version has to be installed and kept in step.
tools=$(dotnet msbuild ./*.csproj -getProperty:RuleCompilerToolFolder)
dotnet "${tools}rulec.dll" diff "$base" . tests/models/*.ifc tests/models/*.ifczip --each --format markdown
