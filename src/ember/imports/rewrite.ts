// Writes what a trace found: imports in the place of uses, and declarations without dead names.
import type * as t from '@babel/types';
import { contains, insert, replace, type Edit } from '../../core/edits.js';
import { fixed, manual, type Usage } from '../../core/usage.js';
import { indentAt, lineEndAt } from '../../syntax/lines.js';
import { editorOf } from '../../syntax/script/editor.js';
import { code, type Imported } from '../../syntax/script/editor/code.js';
import { keyName } from '../../syntax/script/nodes.js';
import {
  bindingAt,
  mayBeDeclared,
  mayBeLocal,
  findNodes,
  parentOf,
  pathOf,
} from '../../syntax/script/query.js';
import {
  commentsIn,
  listItemSpans,
  removeCode,
  statementSpan,
} from '../../syntax/script/removal.js';
import { spanOf, type Script } from '../../syntax/script/script.js';
import type { Home } from './homes.js';
import { isInType, specifiersOf } from './roots.js';
import type { Trace, Use } from './trace.js';
import type { IMPORT_REASONS } from './verdicts.js';

export type ImportUsage = Usage<keyof typeof IMPORT_REASONS>;

export interface Rewritten {
  use: Use;
  usage: ImportUsage;
}

export const homeOf = ({ verdict }: Use): Home | undefined =>
  verdict && 'home' in verdict ? verdict.home : undefined;

/** One name for an export, which nothing hides at any of `places`. */
export function importFor(
  script: Script,
  home: Home,
  places: t.Node[],
  leaving: t.Identifier[],
  wish = home.local,
): Imported {
  const { module, name } = home;
  const own = specifiersOf(script).filter((each) => each.module === module && each.name === name);
  const capital = wish.charAt(0).toUpperCase() + wish.slice(1);
  const fallback = home.orLocal ?? `${/^[A-Z]/.test(wish) ? 'Ember' : 'ember'}${capital}`;
  const orAs = module === 'rsvp' ? home.orLocal : fallback;
  const isHidden = [wish, fallback, ...own.map(({ node }) => node.local.name)].some((local) =>
    places.some((node) => {
      const binding = mayBeDeclared(script, local) && bindingAt(script, node, local);
      return binding && binding.kind !== 'module' && !leaving.includes(binding.identifier);
    }),
  );
  // The name of an inner variable cannot move to the top where other code means the global.
  const replaces = leaving.filter(
    ({ name: local }) =>
      !mayBeLocal(script, local) || !pathOf(script, script.ast.program).scope.hasGlobal(local),
  );
  const typeOnly = places.length > 0 && places.every((node) => isInType(script, node));
  const at = isHidden ? undefined : places[0];
  return editorOf(script).imported(module, name, { as: wish, orAs, at, replaces, typeOnly });
}

/** Makes `node` read `imported`, also as a shorthand or in `export { … }`. */
export function replaceName(script: Script, node: t.Node, imported: Imported): Edit {
  const editor = editorOf(script);
  if (script.source(node) === imported.local) return editor.addImport(imported);
  const parent = parentOf(script, node);
  return parent?.type === 'ExportSpecifier'
    ? editor.replace(parent, code`${imported} as ${script.source(parent.exported)}`)
    : editor.replace(node, imported);
}

/** The name that the author chose for the member, unless it would hide a global of the language. */
function chosenName({ node, variable, path }: Use): string | undefined {
  const name = node.type === 'Identifier' ? variable?.name : undefined;
  return name === path.split('.').at(-1) || (name && name in globalThis) ? undefined : name;
}

export function rewrite(script: Script, { uses, dropped, leaving }: Trace): Rewritten[] {
  const nameOf = (use: Use, home: Home): Imported => {
    const kin = uses.filter((each) => {
      const other = homeOf(each);
      return each.isDue === use.isDue && other?.module === home.module && other.name === home.name;
    });
    const wish = kin
      .filter(({ variable }) => variable && leaving.includes(variable))
      .map(chosenName)
      .find(Boolean);
    const places = kin.map(({ node }) => node);
    return importFor(script, home, places, use.isDue ? leaving : [], wish);
  };
  const splits = new Map<t.Node, string>();
  const results = uses
    .toSorted((a, b) => Number(b.isDue) - Number(a.isDue))
    .map((use) => ({ use, usage: usageFor(script, use, nameOf, splits) }));

  // Whatever relies on a variable's going applies together with its going, and so does a patch.
  const names = new Set(leaving.map(({ name }) => name));
  const tied = results.filter(({ use, usage }) => {
    const home = homeOf(use);
    const relies = use.variable ?? use.isSplit ?? (home && names.has(nameOf(use, home).local));
    const isPatched = use.verdict?.kind === 'native' && use.verdict.isPatched === true;
    return use.isDue && usage.status === 'fixed' && (isPatched || relies);
  });
  const group = {};
  for (const { usage } of tied) usage.group = group;
  tied[0]?.usage.edits?.push(...removals(script, dropped, splits));
  return merged(results);
}

function usageFor(
  script: Script,
  use: Use,
  nameOf: (use: Use, home: Home) => Imported,
  splits: Map<t.Node, string>,
): ImportUsage {
  const { node, path, root, verdict, variable } = use;
  const editor = editorOf(script);
  const at = spanOf(variable && node.type === 'Identifier' ? variable : node).start;
  const old = `\`${root.from === 'module' ? path : `Ember${path && '.'}${path}`}\``;
  if (!verdict) return fixed(at, `${old} is not used`, []);
  if (verdict.kind === 'listed') return manual(at, verdict.reason, `${old} ${verdict.why}.`);
  if (verdict.kind === 'no-effect')
    return fixed(at, `${old} has no effect`, [editor.removeStatement(verdict.statement)]);
  if (verdict.kind === 'needless-guard')
    return fixed(at, `${old} needs no guard`, [
      editor.replace(verdict.guarded, code`${verdict.guarded.right}`),
    ]);
  if (verdict.kind === 'empty-function')
    return fixed(at, `${old} → a function that returns \`this\``, [emptyFunction(script, node)]);

  const imported = verdict.kind === 'native' ? undefined : nameOf(use, verdict.home);
  const name = verdict.kind === 'native' ? verdict.text : (imported?.local ?? '');
  const text = verdict.kind === 'getter' ? `${name}()` : name;
  const message = `${old} → \`${text}\`${'home' in verdict ? ` from ${verdict.home.module}` : ''}`;
  if (use.isSplit && node.type === 'ObjectProperty') {
    const { value } = node;
    const target = value.type === 'AssignmentPattern' ? value.left : value;
    if (use.isDue) splits.set(node, `${script.source(target)} = ${text}`);
    return fixed(at, message, imported ? [editor.addImport(imported)] : []);
  }
  if (!imported) return fixed(at, message, [editor.replace(node, text)]);
  if (verdict.kind === 'setter') {
    const { assignment } = verdict;
    return fixed(at, message, [editor.replace(assignment, code`${imported}(${assignment.right})`)]);
  }
  return fixed(at, message, [
    verdict.kind === 'getter'
      ? editor.replace(node, code`${imported}()`)
      : replaceName(script, node, imported),
  ]);
}

function emptyFunction(script: Script, node: t.Node): Edit {
  const editor = editorOf(script);
  const parent = parentOf(script, node);
  const body = '() {\n  return this;\n}';
  const isMethod = parent?.type === 'ObjectProperty' && !parent.computed && keyName(parent);
  return isMethod
    ? editor.replace(parent, script.source(parent.key) + body)
    : editor.replace(node, `function ${body}`);
}

/** The plain reads of one variable are one finding, at its declaration. */
function merged(results: Rewritten[]): Rewritten[] {
  const byPlace = new Map<string, Rewritten>();
  for (const result of results) {
    const key = `${result.usage.at} ${result.usage.status} ${result.use.path}`;
    const first = byPlace.get(key);
    if (first) first.usage.edits?.push(...(result.usage.edits ?? []));
    else byPlace.set(key, result);
  }
  return [...byPlace.values()];
}

function removals(script: Script, dropped: t.Node[], splits: Map<t.Node, string>): Edit[] {
  const { text } = script;
  const outermost = dropped.filter(
    (node) => !dropped.some((other) => other !== node && contains(spanOf(other), spanOf(node))),
  );
  const lists = new Set(outermost.flatMap((node) => parentOf(script, node) ?? []));
  const edits: Edit[] = [];
  const emptied = new Set<t.Node>();
  const spans = [...lists].flatMap((list) => {
    const items = itemsOf(list);
    const gone = items.filter((item) => outermost.includes(item));
    if (list.type !== 'VariableDeclaration') return listItemSpans(script, items, gone);
    const firstKept = items.find((item) => !gone.includes(item));
    if (!firstKept) {
      emptied.add(list);
      return [];
    }
    // The first variable that stays moves up to the keyword.
    const lead = { start: items[0]?.start ?? 0, end: spanOf(firstKept).start };
    if (lead.start < lead.end) edits.push(replace(lead, commentsIn(script, lead)));
    const rest = items.slice(items.indexOf(firstKept));
    return listItemSpans(
      script,
      rest,
      gone.filter((item) => rest.includes(item)),
    );
  });
  for (const declaration of findNodes(script, 'VariableDeclaration')) {
    const parent = parentOf(script, declaration);
    const statement = parent?.type === 'ExportNamedDeclaration' ? parent : declaration;
    const { start } = spanOf(statement);
    const keyword = `${statement === parent ? 'export ' : ''}${declaration.kind}`;
    const lines = [...splits]
      .filter(([node]) => pathOf(script, node).findParent(isDeclaration)?.node === declaration)
      .map(([, line]) => `${keyword} ${line}${editorOf(script).style.semicolons ? ';' : ''}`);
    const lineBreak = lineEndAt(text, start) + indentAt(text, start);
    if (!emptied.has(declaration)) {
      if (lines.length > 0) edits.push(insert(start, lines.join(lineBreak) + lineBreak));
    } else if (lines.length === 0) spans.push(statementSpan(script, statement));
    else edits.push({ ...statementSpan(script, statement), text: lines.join(lineBreak) });
  }
  // A comment that outlives its code needs no line break of its own at the end of a line.
  const removed = removeCode(script, spans).map((edit) =>
    /[\r\n]/.test(text.charAt(edit.end)) ? { ...edit, text: edit.text.trimEnd() } : edit,
  );
  return [...edits, ...removed];
}

const isDeclaration = ({ node }: { node: t.Node }): boolean => node.type === 'VariableDeclaration';

function itemsOf(list: t.Node): t.Node[] {
  if (list.type === 'VariableDeclaration') return list.declarations;
  return list.type === 'ObjectPattern' ? list.properties : [];
}
