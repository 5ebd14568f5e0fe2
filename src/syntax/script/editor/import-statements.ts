// The text of new import statements, and where in a file they go.
import type * as t from '@babel/types';
import { insert, replace, type Edit } from '../../../core/edits.js';
import { once } from '../../../core/lazy.js';
import { lineEndAt, startsLine } from '../../lines.js';
import { quoted, removeStatements } from '../removal.js';
import { spanOf, type Script } from '../script.js';
import type { ImportRequest } from './code.js';
import { continuesLine } from './parentheses.js';
import { endOf, lastLeadingImport, pastComments, topOfCode } from './statements.js';
import { styleOf } from './style.js';

/** Loading one of these does nothing that code could miss. */
export const INERT = /^(ember|rsvp|@(ember|glimmer)\/.+)$/;

export const importsOf = ({ ast }: Script): t.ImportDeclaration[] =>
  ast.program.body.filter((node) => node.type === 'ImportDeclaration');

export const isTypeOnly = (...nodes: t.Node[]): boolean =>
  nodes.some((node) => 'importKind' in node && /^type/.test(node.importKind ?? ''));

export const isNamed = ({ name }: ImportRequest): boolean =>
  name !== undefined && name !== 'default' && name !== '*';

export const specifierText = ({ name, local }: ImportRequest): string =>
  name === local ? `${name}` : `${name} as ${local}`;
const collator = once(() => new Intl.Collator('en'));
export const compare = (a = '', b = ''): number => collator().compare(a, b);
export const isSorted = (names: string[]): boolean =>
  names.every((name, index) => compare(names[index - 1], name) <= 0);
export const sortedNames = (requests: ImportRequest[]): ImportRequest[] =>
  requests.filter(isNamed).sort((a, b) => compare(a.name, b.name));

export function braces(script: Script, named: ImportRequest[]): string {
  const space = styleOf(script).braceSpacing ? ' ' : '';
  return named.length > 0 ? `{${space}${named.map(specifierText).join(', ')}${space}}` : '';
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
export function placeStatements(
  script: Script,
  requests: ImportRequest[],
  emptied: t.ImportDeclaration[],
): Edit[] {
  const { text } = script;
  const lineEnd = lineEndAt(text, 0);
  const isRelative = ({ source }: { source: string }): number => Number(source.startsWith('.'));
  const added = statementsFor(script, requests).sort((a, b) => isRelative(a) - isRelative(b));
  const last = lastLeadingImport(script);
  const block = added.map(({ line }) => line).join(lineEnd);
  const afterOf = (source: string): string | undefined =>
    requests.find((each) => each.source === source)?.after;
  if (added.length === 0) return removeStatements(script, emptied);
  if (emptied.length > 0) {
    // A module that is still loaded keeps its turn, and a new one of the project's own comes last.
    const placeOf = (source: string): t.Node | undefined =>
      emptied.find((each) => each.source.value === (afterOf(source) ?? source)) ??
      (source.startsWith('.') && !afterOf(source) ? last : undefined) ??
      emptied[0];
    const heirs = (statement: t.Node): string[] =>
      added.filter(({ source }) => placeOf(source) === statement).map(({ line }) => line);
    const trailing =
      last && !emptied.some((each) => each === last)
        ? heirs(last).map((line) => insertAfter(script, last, line))
        : [];
    const taken = emptied.filter((each) => heirs(each).length > 0);
    return [
      ...trailing,
      ...taken.map((each) =>
        replace({ start: spanOf(each).start, end: endOf(script, each) }, heirs(each).join(lineEnd)),
      ),
      ...removeStatements(
        script,
        emptied.filter((each) => !taken.includes(each)),
      ),
    ];
  }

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
    // A module goes with its kin. Else it is loaded last, unless its turn cannot matter.
    const scope = source.split('/')[0];
    const kin = leading.findLast((each) => each.source.value.split('/')[0] === scope);
    const lastPackage = leading.findLast((each) => !each.source.value.startsWith('.'));
    const isLast = /^import ['"]/.test(line) || source.startsWith('.');
    const tidy = isLast ? undefined : (kin ?? (INERT.test(source) ? lastPackage : undefined));
    const asked = leading.find((each) => each.source.value === afterOf(source));
    const [first = last] = leading;
    const leads = !asked && !tidy && !isLast && INERT.test(source) && !first.leadingComments;
    return leads &&
      startsLine(text, spanOf(first).start) &&
      !/^import ['"]/.test(script.source(first))
      ? insert(spanOf(first).start, line + lineEnd)
      : insertAfter(script, asked ?? tidy ?? last, line);
  });
}

function insertAfter(script: Script, statement: t.Node, line: string): Edit {
  const { text } = script;
  const at = pastComments(text, endOf(script, statement));
  const sharesLine = /^[ \t]*\S/.test(text.slice(at)) && !line.endsWith(';');
  return insert(at, lineEndAt(text, at) + line + (sharesLine ? ';' : ''));
}
