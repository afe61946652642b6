import leven from 'leven';

const LONGEST_TYPO = 100;
const MOST_SLIPS = 2;

function isSwapOf(word: string, candidate: string): boolean {
  if (word.length !== candidate.length) return false;
  let index = 0;
  while (index < word.length && word[index] === candidate[index]) index++;
  return `${word.slice(0, index)}${word[index + 1]}${word[index]}${word.slice(index + 2)}` === candidate;
}

/** A few letters apart, yet the reverse in meaning: `uninstall` is no slip for `install`, nor `--min-age` for `--max-age`. */
function areOpposites(first: string, second: string): boolean {
  const stem = (text: string): string => text.replace(/^(?:no[-_]?|un|de|dis|en|in|ex|im|min|max)/, '');
  const [one, other] = [stem(first), stem(second)];
  return first !== second && (one === second || other === first || one === other);
}

function slipsBetween(typed: string, spelling: string): number {
  const isStart = typed.length > 2 && spelling.startsWith(typed) && spelling !== typed;
  if (isStart || (typed !== spelling && isSwapOf(typed, spelling))) return 1;
  const distance = leven(typed, spelling);
  // Two letters of five, or one of two, make another word more often than a slip.
  const allowed = Math.min(Math.floor(typed.length / 3), MOST_SLIPS);
  return distance <= allowed && !(distance > 1 && areOpposites(typed, spelling)) ? distance : Infinity;
}

/** The candidate that `word` is most likely a slip for, if any is close enough. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  const bare = (text: string): string => text.replace(/^-+/, '');
  const typed = bare(word);
  if (typed === '' || word.length > LONGEST_TYPO) return undefined;
  let [best, bestScore]: [string | undefined, number] = [undefined, Infinity];
  for (const candidate of candidates) {
    if (candidate === word || candidate.length > LONGEST_TYPO) continue;
    const spelling = bare(candidate);
    // Letter case only breaks a tie, as between -v and -V.
    const score = slipsBetween(typed.toLowerCase(), spelling.toLowerCase()) + (typed === spelling ? 0 : 0.5);
    if (score < bestScore) [best, bestScore] = [candidate, score];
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
