import type { TypeName } from '../definition/model.ts';
import type { Host } from '../host.ts';

export function expandHome(word: string, host: Host): string {
  const home = word.startsWith('~/') && host.env('HOME');
  return home ? home + word.slice(1) : word;
}

function canWrite(path: string, host: Host): boolean {
  const { exists, directory, writable } = host.inspect(path);
  if (exists || path === '') return writable && !directory;
  // The `/.` makes the folder's search permission count too.
  return host.inspect(`${path.slice(0, path.lastIndexOf('/') + 1)}.`).writable;
}

/** The key of the complaint about a path, if there is one. Nothing is opened. */
export function pathProblem(
  type: TypeName,
  path: string,
  host: Host,
): 'no-such-file' | 'not-readable' | 'not-directory' | 'not-writable' | undefined {
  if (type === 'dir') return host.inspect(path).directory ? undefined : 'not-directory';
  if (path === '-') return undefined;
  if (type === 'writable') return canWrite(path, host) ? undefined : 'not-writable';
  if (type !== 'file') return undefined;
  const { exists, directory, readable } = host.inspect(path);
  return !exists ? 'no-such-file' : directory || !readable ? 'not-readable' : undefined;
}
