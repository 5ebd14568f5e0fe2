// The second round of a step: adds the imports that new code uses, and drops those it left unused.
import type * as t from '@babel/types';
import { insert, remove, replace, type Edit } from '../../../core/edits.js';
import { lineEndAt, startsLine } from '../../lines.js';
import { nextToken, quoted, removeStatements } from '../removal.js';
import { importedName, spanOf, type Script } from '../script.js';
import type { ImportRequest } from './code.js';
import { listSplice, type Addition } from './lists.js';
import { isImportUsed } from './names.js';
import type { ImportChanges } from './operations.js';
import { continuesLine } from './parentheses.js';
import { endOf, lastLeadingImport, pastComments, topOfCode } from './statements.js';
import { styleOf } from './style.js';
import { Writer, type Splice } from './writer.js';

type Specifier = t.ImportDeclaration['specifiers'][number];

/** Loading one of these does nothing that code could miss. */
const INERT = /^(ember|rsvp|@(ember|glimmer)\/.+)$/;

export const importsOf = ({ ast }: Script): t.ImportDeclaration[] =>
  ast.program.body.filter((node) => node.type === 'ImportDeclaration');

export const isTypeOnly = (...nodes: t.Node[]): boolean =>
  nodes.some((node) => 'importKind' in node && /^type/.test(node.importKind ?? ''));

const isNamed = ({ name }: ImportRequest): boolean =>
  name !== undefined && name !== 'default' && name !== '*';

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
  return new Writer(script, [...plain, ...splices]).edits();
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
  if (source.value !== request.source || specifiers.length === 0) return false;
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

const specifierText = ({ name, local }: ImportRequest): string =>
  name === local ? `${name}` : `${name} as ${local}`;
const compare = (a = '', b = ''): number => a.localeCompare(b, 'en');
const isSorted = (names: string[]): boolean =>
  names.every((name, index) => compare(names[index - 1], name) <= 0);
const sortedNames = (requests: ImportRequest[]): ImportRequest[] =>
  requests.filter(isNamed).sort((a, b) => compare(a.name, b.name));

function braces(script: Script, named: ImportRequest[]): string {
  const space = styleOf(script).braceSpacing ? ' ' : '';
  return named.length > 0 ? `{${space}${named.map(specifierText).join(', ')}${space}}` : '';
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

function statementsFor(
  script: Script,
  requests: ImportRequest[],
): { source: string; line: string }[] {
  const { quote, semicolons } = styleOf(script);
  const sources = [...new Set(requests.map(({ source }) => source))].sort(compare);
  return sources.flatMap((source) => {
    const own = requests.filter((each) => each.source === source);
    const clauses = [false, true].flatMap((isType) => {
      const group = own.filter(({ typeOnly = false }) => typeOnly === isType);
      const defaults = group.filter(({ name }) => name === 'default').map(({ local }) => local);
      const main = [isType ? '' : defaults.shift(), braces(script, sortedNames(group))]
        .filter(Boolean)
        .join(', ');
      const namespaces = group
        .filter(({ name }) => name === '*')
        .map(({ local }) => `* as ${local}`);
      return [...defaults, ...namespaces, main]
        .filter(Boolean)
        .map((clause) => `${isType ? 'type ' : ''}${clause} from `);
    });
    if (own.some(({ name }) => name === undefined)) clauses.push('');
    return clauses.map((clause) => ({
      source,
      line: `import ${clause}${quoted(source, quote)}${semicolons ? ';' : ''}`,
    }));
  });
}

/** New statements take the place of one that goes, or else join the imports at the top. */
function placeStatements(
  script: Script,
  requests: ImportRequest[],
  emptied: t.ImportDeclaration[],
): Edit[] {
  const { text } = script;
  const lineEnd = lineEndAt(text, 0);
  const added = statementsFor(script, requests);
  const block = added.map(({ line }) => line).join(lineEnd);
  const [vacant, ...others] = emptied;
  if (added.length === 0) return removeStatements(script, emptied);
  if (vacant)
    return [
      replace({ start: spanOf(vacant).start, end: endOf(script, vacant) }, block),
      ...removeStatements(script, others),
    ];

  const last = lastLeadingImport(script);
  if (!last) {
    const directive = script.ast.program.directives.at(-1);
    const at = directive ? pastComments(text, endOf(script, directive)) : topOfCode(script);
    const end = continuesLine(text.slice(at)) && !block.endsWith(';') ? ';' : '';
    if (directive) return [insert(at, lineEnd + lineEnd + block + end)];
    return [
      insert(
        at,
        (startsLine(text, at) ? '' : lineEnd) +
          block +
          end +
          lineEnd.repeat(at < text.length ? 2 : 1),
      ),
    ];
  }
  const leading = importsOf(script).filter((each) => spanOf(each).end <= spanOf(last).end);
  return added.map(({ source, line }) => {
    // What is loaded for its effects comes last, and a package goes with its kin or before own files.
    const scope = source.split('/')[0];
    const kin = leading.findLast((each) => each.source.value.split('/')[0] === scope);
    const lastPackage = leading.findLast((each) => !each.source.value.startsWith('.'));
    const isLast = /^import ['"]/.test(line) || source.startsWith('.');
    const at = pastComments(text, endOf(script, isLast ? last : (kin ?? lastPackage ?? last)));
    const sharesLine = /^[ \t]*\S/.test(text.slice(at)) && !line.endsWith(';');
    return insert(at, lineEndAt(text, at) + line + (sharesLine ? ';' : ''));
  });
}
