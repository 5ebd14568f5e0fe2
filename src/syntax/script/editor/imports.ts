// The second round of a step: adds the imports that new code uses, and drops those it left unused.
import type * as t from '@babel/types';
import { remove, replace, type Edit } from '../../../core/edits.js';
import { nextToken } from '../removal.js';
import { importedName, spanOf, type Script } from '../script.js';
import type { ImportRequest } from './code.js';
import { inOrder } from './import-order.js';
import {
  braces,
  compare,
  importsOf,
  INERT,
  isNamed,
  isSorted,
  isTypeOnly,
  placeStatements,
  sortedNames,
  specifierText,
} from './import-statements.js';
import { listSplice, type Addition } from './lists.js';
import { isImportUsed } from './names.js';
import type { ImportChanges } from './operations.js';
import { Writer, type Splice } from './writer.js';

type Specifier = t.ImportDeclaration['specifiers'][number];

export function importEdits(
  before: Script,
  script: Script,
  applied: Edit[],
  changes: ImportChanges,
): Edit[] {
  const statements = importsOf(script);
  const touched = applied
    .map(({ start, end }) => before.text.slice(Math.max(0, start - 80), end + 80))
    .join('\n');
  const isAsked = ({ local }: Specifier): boolean =>
    changes.dropped.some((each) => each.local === local.name);
  const isLeaving = (specifier: Specifier): boolean => {
    const { name } = specifier.local;
    if (changes.dropped.some((each) => each.local === name && !each.onlyIfUnused)) return true;
    return (
      before.imports.has(name) &&
      touched.includes(name) &&
      !isImportUsed(script, name) &&
      isImportUsed(before, name)
    );
  };
  const leaving = new Set(
    statements.flatMap((statement) => {
      const gone = statement.specifiers.filter(isLeaving);
      const mayGo =
        INERT.test(statement.source.value) || isTypeOnly(statement) || gone.some(isAsked);
      const isRefilled = changes.added.some(({ source }) => source === statement.source.value);
      return gone.length < statement.specifiers.length || mayGo || isRefilled ? gone : [];
    }),
  );
  const wanted = missingImports(statements, changes.added, leaving);
  if (leaving.size === 0 && wanted.length === 0) return [];

  const homes = new Map(
    wanted.map((request) => [
      request,
      statements.find((each) => canJoin(each, request, leaving, wanted)),
    ]),
  );
  const splices: Splice[] = [];
  const edits: Edit[] = [];
  const emptied: t.ImportDeclaration[] = [];
  for (const statement of statements) {
    const joining = wanted.filter((request) => homes.get(request) === statement);
    const gone = statement.specifiers.filter((each) => leaving.has(each));
    if (gone.length + joining.length === 0) continue;
    if (joining.length === 0 && gone.length === statement.specifiers.length)
      emptied.push(statement);
    else changeClause(script, statement, gone, joining, edits, splices);
  }
  edits.push(
    ...placeStatements(
      script,
      wanted.filter((request) => !homes.get(request)),
      emptied,
    ),
  );
  const plain = edits.map(({ start, end, text }): Splice => ({
    start,
    end,
    kind: 'plain',
    write: (out) => out.text(text),
  }));
  return inOrder(script, new Writer(script, [...plain, ...splices]).edits());
}

/** Each once. An import of a value also serves for its type. */
function missingImports(
  statements: t.ImportDeclaration[],
  requests: ImportRequest[],
  leaving: Set<Specifier>,
): ImportRequest[] {
  const missing = new Map<string, ImportRequest>();
  for (const request of requests) {
    const { source, name, local } = request;
    const own = statements.filter((each) => each.source.value === source);
    const present = own
      .flatMap(({ specifiers }) => specifiers)
      .find((each) => each.local.name === local && importedName(each) === name);
    if (present) leaving.delete(present);
    const isLoaded = own.some(({ specifiers }) => specifiers.length === 0);
    if (local === undefined ? isLoaded : present) continue;
    const key = local ?? ` ${source}`;
    const rival = missing.get(key);
    if (rival && (rival.source !== source || rival.name !== name))
      throw new Error(`two imports are both named ${local}`);
    if (!rival || rival.typeOnly) missing.set(key, request);
  }
  return [...missing.values()];
}

function canJoin(
  statement: t.ImportDeclaration,
  request: ImportRequest,
  leaving: Set<Specifier>,
  wanted: ImportRequest[],
): boolean {
  const { source, specifiers } = statement;
  if (source.value !== request.source || specifiers.length === 0 || request.after) return false;
  if (isTypeOnly(statement) !== Boolean(request.typeOnly)) return false;
  if (specifiers.some(({ type }) => type === 'ImportNamespaceSpecifier')) return false;
  const hasDefault = specifiers.some(
    (each) => each.type === 'ImportDefaultSpecifier' && !leaving.has(each),
  );
  // TypeScript allows `import type` a default or names, and never both.
  if (isNamed(request)) return !(request.typeOnly && hasDefault);
  const isFirst =
    wanted.find((each) => each.source === request.source && each.name === 'default') === request;
  return isFirst && !hasDefault && !request.typeOnly;
}

function changeClause(
  script: Script,
  statement: t.ImportDeclaration,
  gone: Specifier[],
  joining: ImportRequest[],
  edits: Edit[],
  splices: Splice[],
): void {
  const { text } = script;
  const oldDefault = statement.specifiers.find(({ type }) => type === 'ImportDefaultSpecifier');
  const keptDefault = oldDefault && !gone.includes(oldDefault) ? oldDefault.local.name : undefined;
  const head = joining.find(({ name }) => name === 'default')?.local ?? keptDefault;
  const items = statement.specifiers.filter((each) => each !== oldDefault);
  const kept = items.filter((each) => !gone.includes(each));
  const named = sortedNames(joining);

  let start = nextToken(script, spanOf(statement).start + 'import'.length);
  if (isTypeOnly(statement)) start = nextToken(script, start + `${statement.importKind}`.length);
  const afterDefault = oldDefault && nextToken(script, spanOf(oldDefault).end);
  if (afterDefault !== undefined && text[afterDefault] !== ',') {
    edits.push(
      replace(
        { start, end: oldDefault?.end ?? start },
        [head, braces(script, named)].filter(Boolean).join(', '),
      ),
    );
    return;
  }
  const open = afterDefault === undefined ? start : nextToken(script, afterDefault + 1);
  let end = items.at(-1)?.end ?? open + 1;
  if (text[open] === '{') {
    end = nextToken(script, end);
    end = (text[end] === ',' ? nextToken(script, end + 1) : end) + 1;
  }
  if (kept.length + named.length === 0) {
    edits.push(replace({ start, end }, head ?? ''));
    return;
  }
  if (head !== oldDefault?.local.name)
    edits.push(head ? replace({ start, end: open }, `${head}, `) : remove({ start, end: open }));
  if (named.length === 0 && kept.length === items.length) return;
  const keepsOrder = isSorted(kept.map(importedName));
  const additions = named.map((request): Addition => ({
    position: keepsOrder
      ? (kept.findLast((each) => compare(importedName(each), request.name) <= 0) ?? 'start')
      : 'end',
    isTall: false,
    needsLine: false,
    write: (out, comma) => out.text(specifierText(request) + comma),
  }));
  splices.push(listSplice(script, { start: open, end, items, kind: 'imports' }, gone, additions));
}
