// Starts the bundle from V8's code cache, which saves compiling it on every run.
import { accessSync, constants, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { Script } from 'node:vm';

type Bundle = typeof import('./main.ts');

/** The build's fingerprint. V8 itself checks only the length of the source. */
declare const BUNDLE_HASH: string;

const bundlePath = `${__dirname}/argparse.cjs`;
const cachePath = `${__dirname}/${BUNDLE_HASH}-${process.versions.v8}-${process.arch}.cache`;

function readCache(): Buffer | undefined {
  try {
    return readFileSync(cachePath);
  } catch {
    return undefined;
  }
}

function saveCache(script: Script, bundle: Bundle): void {
  try {
    accessSync(__dirname, constants.W_OK);
    bundle.warmUp();
    writeFileSync(`${cachePath}.${process.pid}`, script.createCachedData(), { mode: 0o644 });
    renameSync(`${cachePath}.${process.pid}`, cachePath);
  } catch {
    // A read-only install only starts a little slower.
  }
}

const cachedData = readCache();
const source = `(function (module, require, __filename) {${readFileSync(bundlePath, 'latin1')}\n})`;
const script = new Script(source, { filename: bundlePath, cachedData });
const loaded = { exports: {} as Bundle };
script.runInThisContext()(loaded, require, bundlePath);
loaded.exports.main();
if (!cachedData || script.cachedDataRejected) saveCache(script, loaded.exports);
