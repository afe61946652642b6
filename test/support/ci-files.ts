// Reads the files of a CI step by the rules that each service follows.

/** A line is `name=value`, or `name<<END` and the lines up to `END`, whichever sign comes first. */
export function readGithubFile(text) {
  const entries = [];
  const lines = text.split('\n');
  for (let line = lines.shift(); line !== undefined; line = lines.shift()) {
    if (line === '') continue;
    const [, name, sign, rest] = /^(.+?)(=|<<)(.*)$/s.exec(line);
    if (sign === '<<' && !lines.includes(rest)) throw new Error(`nothing ends ${name}`);
    entries.push([
      name,
      sign === '='
        ? rest
        : lines
            .splice(0, lines.indexOf(rest) + 1)
            .slice(0, -1)
            .join('\n'),
    ]);
  }
  return entries;
}

/** Every line is `name=value`, both trimmed. A later job then expands references to its `variables`. */
export function readDotenvReport(text, variables = {}) {
  const expand = (value) =>
    value.replace(/\$\$|\$\{(\w*)\}|\$(\w+)|%(\w+)%/g, (whole, braced, bare, windows) =>
      whole === '$$' ? '$' : (variables[braced ?? bare ?? windows] ?? (windows ? whole : '')),
    );
  const lines = text.split('\n').slice(0, -1);
  return lines
    .map((line) => /^(\w+)=[ \t-\r]*(.*?)[ \t-\r]*$/s.exec(line))
    .map(([, name, value]) => [name, expand(value)]);
}
