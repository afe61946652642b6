import { readdirSync, readFileSync } from 'node:fs';

function licenceOf(folder) {
  const { name, version } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
  const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
  if (!file) throw new Error(`${name} is bundled, but has no licence file`);
  return `== ${name} ${version} ==\n\n${readFileSync(`${folder}/${file}`, 'utf8').trim()}\n`;
}

/** The licences of the libraries that these bundled files come from. */
export function licencesOf(files) {
  const folders = files.flatMap((file) => /.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []);
  return [...new Set(folders)].sort().map(licenceOf).join('\n');
}
