// Bundles the source into dist/, and starts it once so that it saves its code cache.
import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

function bundle(entry, define = {}) {
  const options = { bundle: true, platform: 'node', target: 'node20', format: 'cjs', minify: true, write: false };
  const [{ text }] = buildSync({ ...options, entryPoints: [entry], loader: { '.sh': 'text' }, define }).outputFiles;
  // The launcher reads the bundle as Latin-1, which is the quickest way.
  if (/[^\0-\x7f]/.test(text)) throw new Error(`${entry}: write the characters of a regular expression as \\u escapes`);
  return text;
}

function install(name, text) {
  writeFileSync(`dist/${name}.${process.pid}`, text);
  renameSync(`dist/${name}.${process.pid}`, `dist/${name}`);
}

const program = bundle('src/cli/main.ts');
const hash = createHash('sha256').update(program).digest('hex').slice(0, 12);
mkdirSync('dist', { recursive: true });
for (const name of readdirSync('dist')) if (name.endsWith('.cache')) rmSync(`dist/${name}`, { force: true });
install('argparse.cjs', program);
install('launch.cjs', bundle('src/cli/launch.ts', { BUNDLE_HASH: JSON.stringify(hash) }));
execFileSync('bin/argparse', ['--version']);
