// Finds, for each node of the printed tree, the node of the source that it continues.
import { groupBy } from '../../core/groups.js';
import { lazyPackage, memoize } from '../../core/lazy.js';
import { descendants, type Shape } from './shape.js';

const diff = lazyPackage<typeof import('diff')>('diff');

/** Beyond these, a list is matched in order, which is quick and seldom worse. */
const MAX_LIST_EDITS = 1000;
const MAX_COMPARISONS = 2500;

export interface Match {
  was: Shape;
  /** For each child, the index of the child of `was` whose place it takes. */
  places: (number | undefined)[];
}

const keyOf = ({ role, id }: Shape): string => `${role}:${id}`;
const sizeOf = ({ start, end }: Shape): number => end - start;

export function matchTrees(
  source: Shape,
  printed: Shape,
  { followsMoves = true } = {},
): Map<Shape, Match> {
  const matches = new Map<Shape, Match>();
  const unchanged = new Set<Shape>();
  const idsIn = memoize((shape: Shape) => new Set([...descendants(shape)].map(({ id }) => id)));

  function pair(was: Shape, now: Shape): void {
    if (was.id === now.id) {
      matches.set(now, { was, places: [] });
      unchanged.add(was);
      return;
    }
    const places = alignChildren(was.children, now.children, idsIn);
    matches.set(now, { was, places });
    for (const [index, child] of now.children.entries()) {
      const earlier = was.children[places[index] ?? -1];
      if (earlier?.type !== child.type) continue;
      // Code that was wrapped or unwrapped continues at another depth.
      const isNested = (): boolean => idsIn(child).has(earlier.id) || idsIn(earlier).has(child.id);
      if (earlier.id === child.id || !isNested()) pair(earlier, child);
    }
  }
  pair(source, printed);
  if (!followsMoves) return matches;

  // What is left of the source may have moved anywhere.
  const left: Shape[] = [];
  const collect = (shape: Shape): void => {
    if (unchanged.has(shape)) return;
    left.push(shape);
    shape.children.forEach(collect);
  };
  collect(source);
  const twins = groupBy(left, ({ id }) => [id]);

  const originOf: (now: Shape) => Shape | undefined = memoize((now: Shape) => {
    const same = twins.get(now.id);
    if (same) return same.length > 1 ? same.shift() : same[0];
    const votes = new Map<Shape, number>();
    for (const child of now.children) {
      const parent = originOf(child)?.parent;
      if (parent?.type === now.type) votes.set(parent, (votes.get(parent) ?? 0) + sizeOf(child));
    }
    const [best, size = 0] = [...votes].sort((a, b) => b[1] - a[1])[0] ?? [];
    return size * 3 >= sizeOf(now) ? best : undefined;
  });
  const findMoved = (now: Shape): void => {
    const origin = matches.has(now) ? undefined : originOf(now);
    if (origin) pair(origin, now);
    if (matches.get(now)?.was.id !== now.id) now.children.forEach(findMoved);
  };
  findMoved(printed);
  return matches;
}

function alignChildren(
  was: Shape[],
  now: Shape[],
  idsIn: (shape: Shape) => Set<number>,
): Match['places'] {
  const places = alignEqual(was.map(keyOf), now.map(keyOf));
  const taken = new Set(places);
  const free = new Set([...was.entries()].filter(([index]) => !taken.has(index)));
  const open = (): [number, Shape][] =>
    [...now.entries()].filter(([at]) => places[at] === undefined);
  const take = (at: number, entry: [number, Shape] | undefined): void => {
    if (entry && places[at] === undefined && free.delete(entry)) places[at] = entry[0];
  };

  const moved = groupBy([...free], ([, shape]) => [keyOf(shape)]);
  for (const [at, child] of open()) take(at, moved.get(keyOf(child))?.shift());

  const comparisons = free.size * open().length;
  if (comparisons > 1 && comparisons <= MAX_COMPARISONS) {
    const pairs = open().flatMap(([at, child]) =>
      [...free]
        .filter(([, { role, type }]) => role === child.role && type === child.type)
        .map((entry) => ({ at, entry, likeness: likeness(idsIn(entry[1]), idsIn(child)) })),
    );
    const distance = ({ at, entry }: (typeof pairs)[number]): number => Math.abs(at - entry[0]);
    pairs.sort((a, b) => b.likeness - a.likeness || distance(a) - distance(b));
    for (const { at, entry, likeness } of pairs) if (likeness > 0.25) take(at, entry);
  }

  // Any other child replaces the one that followed its neighbour.
  const byIndex = new Map([...free].map((entry) => [entry[0], entry]));
  for (const [at, child] of open()) {
    const entry = byIndex.get(at === 0 ? 0 : (places[at - 1] ?? NaN) + 1);
    if (entry?.[1].role === child.role) take(at, entry);
  }
  return places;
}

function likeness(a: Set<number>, b: Set<number>): number {
  const [small, large] = a.size < b.size ? [a, b] : [b, a];
  return [...small].filter((id) => large.has(id)).length / large.size;
}

/** The longest run of equal children in order. Among twins, each keeps its own place if it can. */
function alignEqual(was: string[], now: string[]): Match['places'] {
  const places: Match['places'] = now.map(() => undefined);
  let [from, to] = [0, 0];
  for (const part of diff().diffArrays(was, now, { maxEditLength: MAX_LIST_EDITS }) ?? []) {
    if (!part.added && !part.removed)
      for (let step = 0; step < part.count; step++) places[to + step] = from + step;
    if (!part.added) from += part.count;
    if (!part.removed) to += part.count;
  }
  const inPlace = now.map((key, index) => (was[index] === key ? index : undefined));
  const count = (list: Match['places']): number => list.filter((at) => at !== undefined).length;
  return count(inPlace) >= count(places) ? inPlace : places;
}
