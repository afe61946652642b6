import leven from 'leven';

const LONGEST_TYPO = 100;

function isSwapOf(word: string, candidate: string): boolean {
  if (word.length !== candidate.length) return false;
  let index = 0;
  while (index < word.length && word[index] === candidate[index]) index++;
  return `${word.slice(0, index)}${word[index + 1]}${word[index]}${word.slice(index + 2)}` === candidate;
}

/** The candidate that `word` is most likely a slip for, if any is close enough. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  if (word.length > LONGEST_TYPO) return undefined;
  const bare = (text: string): string => text.toLowerCase().replace(/^-+/, '');
  const typed = bare(word);
  let best: string | undefined;
  let bestDistance = Math.floor(typed.length / 3) + 1;
  for (const candidate of candidates) {
    const spelling = bare(candidate);
    if (candidate === word || spelling.length > LONGEST_TYPO) continue;
    const isStart = typed.length > 2 && spelling.startsWith(typed) && spelling !== typed;
    const distance = isStart || isSwapOf(typed, spelling) ? 1 : leven(typed, spelling);
    if (distance < bestDistance) [best, bestDistance] = [candidate, distance];
  }
  return best;
}

/** The hint for an author's unknown word: the nearest known one, or else all of them. */
export function suggest(word: string, known: Iterable<string>): string | undefined {
  const candidates = [...known];
  const best = nearest(word, candidates);
  if (best !== undefined) return `did you mean '${best}'?`;
  return candidates.length > 0 && candidates.length <= 40 ? `choose from ${candidates.join(', ')}` : undefined;
}

/** What a word processor made of leading hyphens. */
export const PASTED_DASHES = /^[-\u2010-\u2015\u2212]*[\u2010-\u2015\u2212]-*/;
