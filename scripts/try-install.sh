#!/usr/bin/env bash
# Installs the package into an empty folder and uses it as a stranger would. With "git", from the last commit.
set -euo pipefail
project=$(cd "$(dirname "$0")/.." && pwd)
folder=$(mktemp -d)
trap 'kill $(jobs -p) 2>/dev/null || true; rm -rf "$folder"' EXIT
cd "$folder"
export KIKITORI_CACHE="$folder/cache"

if [ "${1:-}" = git ]; then
  package="git+file://$project"
else
  (cd "$project" && npm pack --silent --pack-destination "$folder" >/dev/null)
  package=$(echo ./kikitori-*.tgz)
fi
echo '{"private": true, "type": "module"}' >package.json
npm install --silent --no-audit --no-fund "$package"

npx kikitori demo >demo.txt
grep -q 登録用紙 demo.txt
npx kikitori simulate --noise 0 --json | tail -n 1 | grep -q '"success":1'
npx kikitori init my-domain >/dev/null
npx kikitori check ./my-domain >/dev/null
npx kikitori say Hello --out hello.wav >/dev/null
test -s hello.wav

node_modules/.bin/kikitori inspect --port 0 >address.txt &
for _ in $(seq 300); do [ -s address.txt ] || sleep 0.2; done
node --input-type=module -e "
  const page = await fetch('$(head -n 1 address.txt)');
  if (!page.ok || !(await page.text()).includes('Kikitori')) throw new Error('the inspector serves no page');"

cat >user.ts <<'END'
import { type Result, understand } from 'kikitori';
const result: Result = understand({ speaker: 'office', text: '登録用紙をお送りいたします' }).result;
if (result.act !== 'offer') throw new Error(`understood as ${result.act}`);
END
"$project/node_modules/.bin/tsc" --strict --module nodenext --target es2022 user.ts
node user.js
echo "the installed package works"
