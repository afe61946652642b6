// npm runs this after `npm ci`, before `npm pack`, and in its own clone when it installs a git URL.
import { execFileSync } from 'node:child_process';
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { basename, join } from 'node:path';

const { npm_config_global_prefix: prefix, npm_execpath: npm, npm_package_name: name } = process.env;

/** A global install passes --global on to the npm that should fetch the build tools, which then fetches none. */
function fetchBuildTools() {
  const flags = ['--global=false', '--location=project', '--prefix=.', '--include=dev', '--ignore-scripts'];
  execFileSync(process.execPath, [npm, 'ci', ...flags, '--no-dry-run'], { stdio: ['ignore', 2, 2] });
}

/**
 * That npm also links the global package to the clone. The package would be unpacked through the link, and deleted
 * with the clone. The link is still needed until that npm has ended, which is when this script runs a second time.
 */
function replaceLinkToClone() {
  const installed = join(prefix, 'lib/node_modules', name);
  const isSecondRun = basename(process.cwd()).startsWith('git-clone') && !process.env._PACOTE_NO_PREPARE_;
  if (!isSecondRun || !existsSync(installed) || !lstatSync(installed).isSymbolicLink()) return;
  if (realpathSync(installed) !== realpathSync('.')) return;
  unlinkSync(installed);
  mkdirSync(installed);
}

if (!existsSync('node_modules/esbuild')) fetchBuildTools();
await import('./build.mjs');
if (prefix) replaceLinkToClone();
