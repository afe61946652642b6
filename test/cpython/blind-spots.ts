// Takes out of a random definition the few things on which CPython's answer says nothing about ours.
import {
  childrenOf,
  everyStatement,
  isPositional,
  type Parser,
  parsersOf,
  type Statement,
  statementsOf,
} from './definition.ts';

const isAssignment = ({ verb }: Statement) => verb === 'set-defaults';

function remove(root: Parser, isUnwanted: (statement: Statement) => boolean): void {
  for (const parser of parsersOf(root)) parser.body = parser.body.filter((each) => !isUnwanted(each));
}

function aroundSubcommands(parser: Parser): void {
  // Python fails on the name of a subcommand's type.
  parser.keywords.formatter = (parser.keywords.formatter as string[])?.filter((name) => name !== 'metavar-type');
  // 3.14.2 would draw a positional's group in the name of each subcommand.
  for (const { keywords } of statementsOf(parser).filter(isPositional)) {
    if (keywords.group?.[0] === 'x') keywords.group = undefined;
  }
}

function aroundSetDefaults(parser: Parser): void {
  const all = statementsOf(parser);
  const options = all.filter((each) => each.verb === 'add-argument' && !isPositional(each));
  const names = options.flatMap(({ words }) => words);
  // Difference: once conflict-handler=resolve has taken its argument away, a default is text.
  const replaced = options.filter(({ words }) => words.every((name) => names.indexOf(name) < names.lastIndexOf(name)));
  // Difference: a parent's set-defaults reaches the arguments of the other parents.
  const reachesSibling = (assignment: Statement) =>
    !parser.body.includes(assignment) &&
    parser.parents
      .map(statementsOf)
      .some((theirs) => !theirs.includes(assignment) && theirs.some(({ dest }) => dest === assignment.dest));
  const unwanted = all.filter(
    (each) => isAssignment(each) && (replaced.some(({ dest }) => dest === each.dest) || reachesSibling(each)),
  );
  remove(parser, (each) => unwanted.includes(each));

  // Difference: SUPPRESS wins over an earlier set-defaults.
  const assigned = new Set();
  for (const each of statementsOf(parser)) {
    if (isAssignment(each)) assigned.add(each.dest);
    else if (assigned.has(each.dest) && each.keywords.default === 'SUPPRESS') each.keywords.default = undefined;
  }
}

export function avoidBlindSpots(root: Parser): void {
  for (const parser of parsersOf(root)) {
    if (childrenOf(parser).length > 0) aroundSubcommands(parser);
    aroundSetDefaults(parser);
  }
  // Python cannot extend a list by None.
  for (const { keywords } of everyStatement(root)) {
    if (keywords.action === 'extend' && keywords.nargs === '?' && keywords.const === undefined)
      keywords.action = 'append';
  }
  // 3.14.2 fails on an empty exclusive group.
  for (const parser of parsersOf(root)) {
    for (const id of ['x1', 'x0']) {
      if (!parser.body.some(({ keywords }) => keywords.group === id))
        parser.body = parser.body.filter(({ words }) => words[0] !== id);
    }
  }
}
