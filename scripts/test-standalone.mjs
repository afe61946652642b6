// Runs the shell tests against the single executable, on a PATH that has every program but Node.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

const LEFT_OUT = ['node', 'nodejs', 'npm', 'npx', 'argparse'];

function linkPrograms(folder) {
  const taken = new Set(LEFT_OUT);
  for (const source of process.env.PATH.split(delimiter).filter(existsSync)) {
    for (const name of readdirSync(source).filter((each) => !taken.has(each))) {
      symlinkSync(resolve(source, name), join(folder, name));
      taken.add(name);
    }
  }
}

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
const folder = mkdtempSync(join(tmpdir(), 'argparse-path-'));
try {
  linkPrograms(folder);
  const env = { ...process.env, ARGPARSE: 'dist/standalone/argparse', ARGPARSE_TEST_PATH: folder };
  // The tests of npm's installs never run the executable.
  const words = ['run', '--exclude', 'test/**', '--exclude', '**/install.test.ts', ...process.argv.slice(2)];
  process.exitCode = spawnSync('node_modules/.bin/vitest', words, { env, stdio: 'inherit' }).status ?? 1;
} finally {
  rmSync(folder, { recursive: true, force: true });
}
