// Several templates into one definition, in which each is a subcommand typed as its leading words.
import { type Statement, statement } from '../definition/statement.ts';
import { mistakeAt } from './caret.ts';
import { readTemplate, type Template } from './template.ts';

const PARSER = { intermixed: 'true', 'conflict-handler': 'resolve' };

function checkTogether(templates: readonly Template[]): void {
  const seen = new Set<string>();
  for (const { text, words, dests } of templates) {
    const name = words.join(' ');
    const message = name === '' ? 'two templates have no leading words' : `two templates start with '${name}'`;
    if (seen.has(name)) throw mistakeAt('template', text, Math.max(text.search(/\S/), 0), message);
    seen.add(name);
    const clash = dests.get('command');
    if (clash !== undefined)
      throw mistakeAt('template', text, clash, "the name 'command' is needed for the leading words");
  }
}

export function readTemplates(texts: readonly string[]): Statement[] {
  const templates = texts.map(readTemplate);
  const wordless = templates.find(({ words }) => words.length === 0);
  const traits = { style: 'template' } as const;
  if (wordless && templates.length === 1)
    return [statement('argument-parser', [], PARSER, { traits }), ...wordless.statements];

  checkTogether(templates);
  const takesHelp = wordless?.statements.some(({ words }) => words[0] === '-h' || words[0] === '--help');
  const root = { 'default-command': wordless && '', 'add-help': String(!takesHelp) };
  return [
    statement('argument-parser', [], root, { traits }),
    ...templates.flatMap(({ words, statements }) => [
      statement('add-parser', [words.join(' ')], PARSER, { traits: { words } }),
      ...statements.map((each) => ({ ...each, command: [words.join(' ')] })),
    ]),
  ];
}
