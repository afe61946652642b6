// Reads as much of Markdown as the manual's tests need: fences, links and headings.

/** Returns `{ fences, prose }`. A fence is `{ line, language, info, attributes, body }`. */
export function readPage(text) {
  const fences = [];
  const prose = [];
  let open: { line: number; indent: string; marks: string; info: string; body: string } | undefined;
  for (const [index, line] of text.split('\n').entries()) {
    const [, indent, marks, info] = /^( *)(`{3,}|~{3,})([^`]*)$/.exec(line) ?? [];
    if (!open) {
      if (marks) open = { line: index + 1, indent, marks, info: info.trim(), body: '' };
      else prose.push(line);
    } else if (marks?.startsWith(open.marks) && info.trim() === '') {
      const attributes = Object.fromEntries([...open.info.matchAll(/(\w+)="([^"]*)"/g)].map((match) => match.slice(1)));
      fences.push({ line: open.line, language: open.info.split(' ')[0], info: open.info, attributes, body: open.body });
      open = undefined;
    } else {
      open.body += `${line.startsWith(open.indent) ? line.slice(open.indent.length) : line}\n`;
    }
  }
  if (open) throw new Error(`the fence at line ${open.line} is never closed`);
  return { fences, prose: prose.join('\n') };
}

/** The targets of the links that stay inside the project, as `{ path, anchor }`. */
export function relativeLinks(prose) {
  return [...prose.replace(/(`+).*?\1/g, '').matchAll(/\]\(([^)\s]+)\)/g)]
    .map((match) => match[1])
    .filter((target) => !/^[a-z]+:/.test(target))
    .map((target) => ({ path: target.split('#')[0], anchor: target.split('#')[1] }));
}

/** The anchors that GitHub gives the headings. */
export function anchors(prose) {
  return [...prose.matchAll(/^#+ (.*)$/gm)].map((match) =>
    match[1]
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
}

/** The commands of a transcript, each as the lines that show it, prompts included. */
export function transcriptCommands(body) {
  const commands = [];
  let continues = false;
  for (const line of body.split('\n')) {
    if (line.startsWith('$ ')) {
      commands.push([line]);
      continues = true;
    } else if (continues && /^>( |$)/.test(line)) commands.at(-1).push(line);
    else continues = false;
  }
  return commands;
}
