import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { PAGES, readProjectFile } from './support/manual.ts';
import { anchors, readPage, relativeLinks } from './support/markdown.ts';
import { ROOT } from './support/shells.ts';

const proseOf = (page) => readPage(readProjectFile(page)).prose;

function resolves(page, { path, anchor }) {
  const target = path === '' ? page : join(dirname(page), path);
  if (!existsSync(join(ROOT, target))) return false;
  return anchor === undefined || anchors(proseOf(target)).includes(anchor);
}

test.each(PAGES)('when the links of %s are followed, then each finds its file and heading', (page) => {
  expect(relativeLinks(proseOf(page)).filter((link) => !resolves(page, link))).toEqual([]);
});
