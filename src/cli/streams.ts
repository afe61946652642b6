// Blocking reads and writes. Node's own streams take milliseconds to start, and can drop output at exit.
import { fstatSync, readSync, writeSync } from 'node:fs';
import { encodeBytes } from '../text/bytes.ts';

const CHUNK = 64 * 1024;

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException).code;
}

/** Another program may have left the descriptor in non-blocking mode. */
function patiently(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if (errorCode(error) !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

export function readAll(descriptor: number, limit: number): Buffer | 'too-large' {
  const chunks: Buffer[] = [];
  let [chunk, filled, total] = [Buffer.allocUnsafe(CHUNK), 0, 0];
  while (total <= limit) {
    const count = patiently(() => readSync(descriptor, chunk, filled, CHUNK - filled, null));
    if (count === 0) return Buffer.concat([...chunks, chunk.subarray(0, filled)]);
    filled += count;
    total += count;
    if (filled < CHUNK) continue;
    chunks.push(chunk);
    [chunk, filled] = [Buffer.allocUnsafe(CHUNK), 0];
  }
  return 'too-large';
}

/** A reader that has gone away, such as `head`, is no error. */
export function writeAll(descriptor: number, text: string): void {
  const bytes = encodeBytes(text);
  try {
    for (let done = 0; done < bytes.length; ) done += patiently(() => writeSync(descriptor, bytes, done));
  } catch (error) {
    if (errorCode(error) !== 'EPIPE') throw error;
  }
}

function terminalModule(): typeof import('node:tty') {
  return require('node:tty');
}

export function isTerminal(descriptor: number): boolean {
  return fstatSync(descriptor).isCharacterDevice() && terminalModule().isatty(descriptor);
}

export function terminalColumns(descriptor: number): number | undefined {
  if (!isTerminal(descriptor)) return undefined;
  return new (terminalModule().WriteStream)(descriptor).columns || undefined;
}
