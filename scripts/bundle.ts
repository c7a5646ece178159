// Bundles the inspector's page, and the command, which starts half a second sooner as a few files than as hundreds.
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { shipped } from '../src/io/paths.ts';

const common = { absWorkingDir: shipped(), bundle: true, format: 'esm', metafile: true, logLevel: 'warning' } as const;

rmSync(shipped('dist', 'command'), { recursive: true, force: true });
const bundles = await Promise.all([
  build({ ...common, entryPoints: ['page/main.tsx', 'page/main.css'], outdir: 'dist/page', minify: true }),
  build({
    ...common,
    entryPoints: ['src/cli/main.ts', 'src/cli/job-worker.ts'],
    // Paths to what ships are counted from two folders down.
    outdir: 'dist/command',
    platform: 'node',
    mainFields: ['module', 'main'],
    conditions: ['module'],
    splitting: true,
    external: ['commander', 'graphology-gexf', '@bjorn3/browser_wasi_shim'],
  }),
]);

const packages = bundles
  .flatMap(({ metafile }) => Object.keys(metafile.inputs))
  .flatMap((file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []);
const notices = [...new Set(packages)].sort().map((folder) => {
  const { name, version, license } = JSON.parse(readFileSync(shipped(folder, 'package.json'), 'utf8'));
  const text = readdirSync(shipped(folder))
    .filter((file) => /^(licen[cs]e|notice)/i.test(file))
    .map((file) => readFileSync(shipped(folder, file), 'utf8'));
  return [`=== ${name} ${version} (${license}) ===`, ...text].join('\n\n');
});
writeFileSync(shipped('dist', 'BUNDLED-LICENSES.txt'), notices.join('\n\n'));
