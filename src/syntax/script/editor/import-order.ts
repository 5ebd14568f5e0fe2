// Keeps a file's imports sorted, where they were and the turn of a module cannot matter.
import { applyEdits, contains, replace, type Edit } from '../../../core/edits.js';
import { lineEndAt } from '../../lines.js';
import { spanOf, type Script } from '../script.js';
import { compare, importsOf, INERT } from './import-statements.js';

const STATEMENT = /^import\b[^'"/]*(['"])[^'"\n]+\1;?$/gm;
const sourceOf = (statement: string): string => statement.split(/['"]/)[1] ?? '';

type Order = (a: string, b: string) => number;

/** As ESLint's `sort-imports` has it with defaults before braces: by kind, then by first name. */
function nameKey(statement: string): string {
  const clause = statement.slice('import'.length).trimStart();
  const kind = [/^['"]/, /^\*/, /^[^{]/, /^/].findIndex((pattern) => pattern.test(clause));
  return `${kind}${/^[{\s]*(?:\S+ as )?([\w$]+)/.exec(clause)?.[1] ?? ''}`;
}

const byName: Order = (a, b) => Number(nameKey(a) > nameKey(b)) - Number(nameKey(a) < nameKey(b));
const bySource: Order = (a, b) =>
  Number(sourceOf(a).startsWith('.')) - Number(sourceOf(b).startsWith('.')) ||
  compare(sourceOf(a), sourceOf(b));

/** Fewer statements than this are often in order by chance. */
const ENOUGH = 3;

const ORDERS = [byName, bySource];

const holds = (order: Order, statements: string[]): boolean =>
  statements.every((each, index) => order(statements[index - 1] ?? each, each) <= 0);

/** A default import above a few named ones is often in order by name, by chance too. */
const ENOUGH_BY_NAME = 6;

const blocksIn = (texts: string[]): string[][] =>
  texts
    .map((text): string[] => text.match(STATEMENT) ?? [])
    .filter((block) => block.length >= ENOUGH);

/** The order that nine in ten of these scripts keep, of those that have enough imports to tell. */
export function habitAmong(texts: string[]): Order | undefined {
  const blocks = blocksIn(texts);
  if (blocks.length < ENOUGH) return undefined;
  return ORDERS.find(
    (order) => blocks.filter((block) => holds(order, block)).length >= blocks.length * 0.9,
  );
}

function habitOf({ path, neighboursOf }: Script, statements: string[]): Order | undefined {
  const kept = ORDERS.filter((order) => holds(order, statements));
  if (kept.length === 0 || statements.length >= ENOUGH_BY_NAME) return kept[0];
  const neighbours = neighboursOf(path);
  const habit = habitAmong(neighbours);
  if (habit && kept.includes(habit)) return habit;
  if (statements.length < ENOUGH) return undefined;
  return blocksIn(neighbours).length < ENOUGH ? kept[0] : kept.find((order) => order === bySource);
}

/** `edits` change the imports. Those of a sorted block become one edit that leaves it sorted. */
export function inOrder(script: Script, edits: Edit[]): Edit[] {
  const { text } = script;
  const imports = importsOf(script);
  const [first, last] = [imports[0], imports.at(-1)];
  if (!first || !last) return edits;
  const block = { start: spanOf(first).start, end: spanOf(last).end };
  const lineEnd = lineEndAt(text, 0);
  // A comment or a blank line gives the block a structure of its own.
  const statementsIn = (part: string): string[] | undefined => {
    const found = part.match(STATEMENT) ?? [];
    return found.join(lineEnd) === part.trim() ? found : undefined;
  };
  const old = statementsIn(text.slice(block.start, block.end));
  const order = old && habitOf(script, old);
  const isCommented = first.leadingComments?.some(({ value }) => /-next-line|@ts-/.test(value));
  const reach = { start: block.start, end: block.end + lineEnd.length };
  if (!order || isCommented || !text.startsWith(lineEnd, block.end)) return edits;
  if (!edits.every((edit) => contains(reach, edit))) return edits;
  const edited = applyEdits(text.slice(0, reach.end), edits).slice(block.start);
  const statements = statementsIn(edited) ?? [];
  // jQuery and the utilities that a transform adds do nothing on loading either.
  const mayMove = (statement: string, source = sourceOf(statement)): boolean =>
    !old.includes(statement) &&
    (INERT.test(source) ||
      (/^jquery$|(^|\/)utils\/[\w-]+$/.test(source) && !old.map(sourceOf).includes(source)));
  const sorted = statements.filter((each) => !mayMove(each));
  for (const statement of statements.filter((each) => mayMove(each))) {
    const index = sorted.findIndex((each) => order(each, statement) > 0);
    sorted.splice(index < 0 ? sorted.length : index, 0, statement);
  }
  if (sorted.every((each, index) => each === statements[index])) return edits;
  return [replace(reach, sorted.join(lineEnd) + lineEnd)];
}
