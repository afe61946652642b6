import { chmodSync, chownSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { Refusal } from '../refusal.ts';
import { encodeBytes } from '../text/bytes.ts';
import { errorCode } from './streams.ts';

/** A reader sees the old file or the new one, never a part. A symbolic link stays one. */
export function replaceFile(path: string, text: string): void {
  let temporary: Buffer | undefined;
  try {
    const target = realpathSync.native(encodeBytes(path), 'buffer');
    const { mode, uid, gid } = statSync(target);
    const draft = Buffer.concat([target, Buffer.from(`.${process.pid}.tmp`)]);
    writeFileSync(draft, '', { flag: 'wx', mode: 0o600 });
    temporary = draft;
    writeFileSync(draft, encodeBytes(text), { flush: true });
    if (process.getuid?.() === 0) chownSync(draft, uid, gid);
    chmodSync(draft, mode);
    renameSync(draft, target);
  } catch (error) {
    if (temporary) rmSync(temporary, { force: true });
    throw new Refusal(`cannot write ${path} (${errorCode(error)}); it is unchanged`);
  }
}
