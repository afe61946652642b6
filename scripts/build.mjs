// Bundles the source into dist/, and starts it once so that it saves its code cache.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { licencesOf } from './licences.mjs';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const { outputFiles, metafile } = buildSync({
  entryPoints: ['src/cli/main.ts'],
  bundle: true,
  platform: 'node',
  target: 'node20',
  format: 'cjs',
  minify: true,
  loader: { '.sh': 'text' },
  metafile: true,
  write: false,
});
const [{ text }] = outputFiles;
// bin/argparse reads the bundle as Latin-1, which is the quickest way, and ends it at a NUL.
if (/[^\x01-\x7f]/.test(text)) throw new Error('write the characters of a regular expression as \\u escapes');

mkdirSync('dist', { recursive: true });
writeFileSync(`dist/argparse.cjs.${process.pid}`, text);
renameSync(`dist/argparse.cjs.${process.pid}`, 'dist/argparse.cjs');
writeFileSync('dist/THIRD-PARTY-LICENSES.txt', licencesOf(Object.keys(metafile.inputs)));
for (const name of readdirSync('dist')) if (name.endsWith('.cache')) rmSync(`dist/${name}`, { force: true });
execFileSync('bin/argparse', ['argument-parser']);
