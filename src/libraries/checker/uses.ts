// Joins the checker's marks with what only the syntax shows, such as Moodle's calls.
import type * as t from '@babel/types';
import { contains } from '../../core/edits.js';
import { packageNameOf } from '../../project/package.js';
import { stringValue, walk } from '../../syntax/script/nodes.js';
import { findNodes, parentOf } from '../../syntax/script/query.js';
import { spanOf, type Script } from '../../syntax/script/script.js';
import { acceptance, type Declaration } from '../declaration.js';
import { importSites, usesAt, type ImportSite } from '../import-sites.js';
import { findExport } from './exports.js';
import type { Mark } from './marks.js';
import { isWanted, packageAt } from './scope.js';
import { isMember, ownerNameOf } from './tags.js';
import type { ProposerContext, Use } from './use.js';

type Place = Omit<Use, 'at' | 'declaration' | 'package' | 'accepted'>;

/** Undefined where `--package` names neither who declares it nor whom it is imported from. */
export function toUse(
  place: Place,
  tag: Declaration,
  through: ImportSite | undefined,
  { project, options }: ProposerContext,
): Use | undefined {
  const owner = packageAt(tag.path);
  const packages = [
    owner ?? project.packageOf(tag.path).name,
    through && packageNameOf(through.specifier),
  ];
  if (options.package && !options.allPackages && !packages.some((name) => isWanted(name, options)))
    return undefined;
  return {
    ...place,
    at: spanOf(place.node).start,
    declaration: { ...tag, what: place.names[0] ?? place.name },
    package: owner,
    accepted: acceptance(options.accept, place.names) ?? (options.acceptAll ? {} : undefined),
  };
}

/** With `readsAll`, every import is looked up, and not only those that are marked. */
export function usesIn(marks: Mark[], readsAll: boolean, context: ProposerContext): Use[] {
  const { script, options, types } = context;
  const sites = importSites(script);
  const left = new Set(marks);
  const uses: Use[] = [];
  function add(place: Place, tag: Declaration, through?: ImportSite): void {
    const use = toUse(place, tag, through, context);
    if (use) uses.push(use);
  }

  const marked = new Set(marks.map(({ start, end }) => script.text.slice(start, end)));
  /** An installed package that the checker has loaded holds nothing more for the syntax to find. */
  const isVouchedFor = ({ specifier }: ImportSite): boolean => {
    if (!readsAll) return true;
    const module = types?.seesAllForms ? types.moduleOf(specifier) : undefined;
    return packageAt(module?.declarations[0]?.path ?? '') !== undefined;
  };
  for (const site of sites) {
    // TypeScript marks an import's every use, and finding the uses is slow.
    if (site.form === 'import') {
      const { name } = site.node.local;
      const isUsed =
        site.node.type === 'ImportSpecifier' ||
        (!readsAll && script.text.includes(name, spanOf(site.statement).end));
      if (isUsed && !marked.has(name) && isVouchedFor(site)) continue;
    }
    const exported = findExport(site, context);
    if (exported && !exported.deprecation) continue;
    const references = site.form === 'member' ? [] : usesAt(script, site);
    const own = marks.filter((mark) =>
      [site.node, ...references].some((node) => contains(spanOf(node), mark)),
    );
    if (own.length === 0 && !readsAll && site.form === 'import' && references.length > 0) continue;
    const tag = exported?.deprecation ?? own.find(({ isOverload }) => !isOverload)?.tag;
    if (!tag) continue;
    own.forEach((mark) => left.delete(mark));
    // A library hands its own deprecated names on to its users on purpose.
    const isHandedOn =
      site.form === 're-export' ||
      (references.length > 0 &&
        references.every((node) => parentOf(script, node)?.type.startsWith('Export')));
    if (isHandedOn && !options.package && !packageAt(tag.path)) continue;
    const name =
      site.name === 'default' && site.form === 'import' ? site.node.local.name : site.name;
    const shared = { name, names: [name, tag.what].filter(Boolean), site, symbol: own[0]?.symbol };
    add(
      { ...shared, kind: site.form === 'member' ? 'member' : 'import', node: site.node },
      tag,
      site,
    );
    for (const node of references) {
      // Each signature may have a message of its own.
      const mark = own.find(({ start }) => start === node.start);
      add(
        { ...shared, kind: 'reference', node },
        mark?.tag.path === tag.path && mark.tag.at !== tag.at && mark.tag.message ? mark.tag : tag,
        site,
      );
    }
  }

  // This only names a finding and its package, so an import is told by its name.
  const siteOf = (node: t.Node): ImportSite | undefined =>
    sites.find((site) =>
      site.form === 'import'
        ? site.node.local.name === script.source(node)
        : usesAt(script, site).includes(node),
    );
  for (const mark of left) {
    const node = nodeOf(script, mark);
    const parent = parentOf(script, node);
    if (isInClosingTag(script, node)) continue;
    const { symbol, isOverload } = mark;
    const kind = kindOf(node, parent, mark);
    const written = stringValue(node) ?? script.source(node);
    const element = parent && kind === 'prop' ? parentOf(script, parent) : undefined;
    const tag = element?.type === 'JSXOpeningElement' ? element.name : undefined;
    const site =
      kind === 'key'
        ? undefined
        : siteOf(tag ?? (kind === 'member' && parent && 'object' in parent ? parent.object : node));
    const name = kind === 'reference' && site && site.name !== 'default' ? site.name : written;
    const owners = [
      tag && (site && site.name !== 'default' ? site.name : script.source(tag)),
      symbol && kind !== 'reference' && kind !== 'import' ? ownerNameOf(symbol) : undefined,
    ];
    const names = [...owners.flatMap((owner) => (owner ? `${owner}.${name}` : [])), name];
    add({ kind, node, name, names, symbol, isOverload }, mark.tag, site);
  }
  return uses.sort((a, b) => a.at - b.at);
}

function isInClosingTag(script: Script, node: t.Node): boolean {
  return findNodes(script, 'JSXClosingElement').some((tag) => contains(spanOf(tag), spanOf(node)));
}

/** The name that a mark ends with. A mark in a JSDoc type has none, and gets one made up. */
function nodeOf(script: Script, { start, end }: Mark): t.Node {
  const isMarked = (node: t.Node): boolean => node.end === end && spanOf(node).start >= start;
  let found: t.Node | undefined =
    findNodes(script, 'JSXIdentifier').find(isMarked) ??
    findNodes(script, 'Identifier').find(isMarked);
  if (!found)
    walk(script.ast.program, (node) => {
      if (node.start === start && node.end === end) found = node;
    });
  return found ?? { type: 'Identifier', name: script.text.slice(start, end), start, end };
}

function kindOf(node: t.Node, parent: t.Node | undefined, { symbol }: Mark): Use['kind'] {
  switch (parent?.type) {
    case 'JSXAttribute':
      return 'prop';
    case 'ImportSpecifier':
    case 'ImportDefaultSpecifier':
      return 'import';
    case 'MemberExpression':
    case 'OptionalMemberExpression':
      return parent.property === node && (!parent.computed || node.type !== 'Identifier')
        ? 'member'
        : 'reference';
    case 'JSXMemberExpression':
      return parent.property === node ? 'member' : 'reference';
    case 'TSQualifiedName':
      return parent.right === node ? 'member' : 'reference';
    case 'TSLiteralType':
      return 'member';
    case 'ObjectProperty':
    case 'ObjectMethod': {
      // In `{ old }`, the deprecated one may be the variable.
      const isVariable = 'shorthand' in parent && parent.shorthand && !(symbol && isMember(symbol));
      return parent.key.start === node.start && !parent.computed && !isVariable
        ? 'key'
        : 'reference';
    }
    default:
      return 'reference';
  }
}
