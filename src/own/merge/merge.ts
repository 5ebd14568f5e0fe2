// Keeps the source's text wherever a transform left the tree as it was.
import { attempt } from '../../core/attempt.js';
import { matchTrees } from './match.js';
import { renderer, type Choice } from './render.js';
import type { Tree } from './shape.js';
import { changedLines } from './text-edits.js';

/** Bounds the text that is parsed in search of the choices that hold. */
const PROOF_BUDGET = 20_000_000;
const MAX_PROOFS = 400;

/** The result is always proven to have the tree of `printed`. Both trees come from `read`. */
export function merge(source: Tree, printed: Tree, read: (text: string) => Tree): string {
  if (source.root.id === printed.root.id) return source.text;
  const merged = mergeBy(
    renderer(source, printed, matchTrees(source.root, printed.root)),
    printed,
    read,
  );
  const lines = changedLines(source.text, merged);
  if (lines <= changedLines(source.text, printed.text)) return merged;
  // Code that moves can take more lines in its own layout than in the printer's.
  const inPlace = matchTrees(source.root, printed.root, { followsMoves: false });
  const other = mergeBy(renderer(source, printed, inPlace), printed, read);
  return changedLines(source.text, other) < lines ? other : merged;
}

function mergeBy(
  render: ReturnType<typeof renderer>,
  printed: Tree,
  read: (text: string) => Tree,
): string {
  const holds = (text: string): boolean =>
    text === printed.text || attempt(() => read(text).root.id) === printed.root.id;
  const offered = new Set<Choice>();
  const finest = render((choice) => Boolean(offered.add(choice)));
  if (holds(finest)) return finest;

  // Some choice changes the meaning, such as dropping parentheses that new code needs.
  const accepted = new Set<Choice>();
  const coarsest = render(() => false);
  let best = holds(coarsest) ? coarsest : printed.text;
  let proofs = Math.min(MAX_PROOFS, PROOF_BUDGET / printed.text.length);
  const groups = halves([...offered]);
  for (let group; proofs-- > 0 && (group = groups.shift());) {
    const tried = new Set(group);
    const text = render((choice) => accepted.has(choice) || tried.has(choice));
    if (holds(text)) {
      best = text;
      for (const choice of group) accepted.add(choice);
    } else groups.push(...halves(group));
  }
  return best;
}

function halves<T>(list: T[]): T[][] {
  const middle = list.length >> 1;
  return middle === 0 ? [] : [list.slice(0, middle), list.slice(middle)];
}
