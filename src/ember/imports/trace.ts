// Follows the namespace through members, aliases and destructuring, to the places that use it.
import type * as t from '@babel/types';
import { contains } from '../../core/edits.js';
import { isInTemplateTag } from '../../syntax/script/editor/names.js';
import { keyName } from '../../syntax/script/nodes.js';
import { bindingAt, parentOf } from '../../syntax/script/query.js';
import { spanOf, type Script } from '../../syntax/script/script.js';
import type { EmberPackage } from '../project/package.js';
import { ACCESSORS, hasMembers, homes, NATIVES } from './homes.js';
import { isWritten, memberAbove, referencesTo, withAssertions, type Root } from './roots.js';
import { isSilenced } from './silenced-logger.js';
import { listed, stubbedKey, verdictOn, type Verdict } from './verdicts.js';

export interface Use {
  node: t.Node;
  path: string;
  root: Root;
  /** Without a verdict, it is a variable that nothing reads. */
  verdict?: Verdict;
  /** The declaration of the variable that the use goes through. */
  variable?: t.Identifier;
  /** `node` is a destructured property that becomes a declaration of its own. */
  isSplit?: boolean;
  /** The run rewrites it, if it can be rewritten. */
  isDue: boolean;
}

export interface Policy {
  /** Whether the transform speaks of this member at all. */
  concerns: (path: string, root: Root) => boolean;
  isDue: (path: string, root: Root) => boolean;
}

export interface Trace {
  uses: Use[];
  /** The declarators and destructured properties that nothing needs afterwards. */
  dropped: t.Node[];
  /** The variables that those declare. */
  leaving: t.Identifier[];
}

type Place = Pick<Use, 'node' | 'path' | 'root' | 'variable'>;

/** What becomes of a patch, and so of the other uses of its member in the file. */
type Patch = 'moves' | 'stays';

const below = (path: string, key: string): string => (path ? `${path}.${key}` : key);

export function trace(script: Script, owner: EmberPackage, roots: Root[], policy: Policy): Trace {
  // A patch changes what the other uses mean, so it takes one round to find the patches.
  const first = new Tracer(script, owner, policy, new Map()).run(roots);
  if (first.patched.size === 0) return first;
  const patches = [...first.patched].map((path): [string, Patch] => [
    path,
    !first.stubbed.has(path) && isSilenced(script, owner, path) ? 'moves' : 'stays',
  ]);
  return new Tracer(script, owner, policy, new Map(patches)).run(roots);
}

/** Each method says whether the code that it looked at no longer needs the value given to it. */
class Tracer implements Trace {
  uses: Use[] = [];
  readonly dropped: t.Node[] = [];
  readonly leaving: t.Identifier[] = [];
  readonly patched = new Set<string>();
  readonly stubbed = new Set<string>();

  constructor(
    private readonly script: Script,
    private readonly owner: EmberPackage,
    private readonly policy: Policy,
    private readonly knownPatches: ReadonlyMap<string, Patch>,
  ) {}

  run(roots: Root[]): this {
    for (const root of roots) {
      const place = { node: root.node, path: root.path, root };
      if (root.node.type === 'ObjectProperty') this.property(root.node, place);
      else this.expression(place);
      // `const { Ember } = window` leaves no empty pattern behind.
      const pattern = parentOf(this.script, root.node);
      const declarator = pattern && parentOf(this.script, pattern);
      if (pattern?.type !== 'ObjectPattern' || !declarator) continue;
      if (pattern.properties.every((each) => this.dropped.includes(each))) this.drop(declarator);
    }
    // A default value goes with its property.
    this.uses = this.uses.filter(
      ({ node, verdict, isSplit }) =>
        !verdict || isSplit || !this.dropped.some((each) => contains(spanOf(each), spanOf(node))),
    );
    return this;
  }

  private expression(place: Place): boolean {
    const { script } = this;
    const { path, root } = place;
    const outer = withAssertions(script, place.node);
    const member = hasMembers(path) ? memberAbove(script, outer) : null;
    if (member?.key !== undefined) {
      const inner = { ...place, node: member.node, path: below(path, member.key) };
      // What is no export of its own is still a member of the import, as in `run.apply`.
      const isOwn = this.verdict(inner).kind !== 'listed' || !homes().has(path);
      if (isOwn || !this.policy.concerns(path, root)) return this.expression(inner);
    }
    const stubbed = hasMembers(path) ? stubbedKey(script, place.node) : undefined;
    if (stubbed !== undefined)
      for (const paths of [this.patched, this.stubbed]) paths.add(below(path, stubbed));
    if (!this.policy.concerns(path, root) && hasMembers(path) && (stubbed || member)) {
      const verdict = stubbed
        ? listed('patched', 'is stubbed')
        : listed('unusual-form', 'has a key that is only known at run time');
      return this.add({ ...place, path: below(path, stubbed ?? '[…]') }, verdict);
    }

    const declarator = parentOf(script, outer);
    if (declarator?.type !== 'VariableDeclarator' || declarator.init !== outer)
      return this.add(place, this.verdict(place));
    const { id } = declarator;
    const isPattern = id.type === 'ObjectPattern' && hasMembers(path);
    if (isPattern ? this.pattern(id, place) : id.type === 'Identifier' && this.alias(id, place))
      return this.drop(declarator);
    // What stays of a pattern or an alias has spoken for itself.
    const hasSpoken = isPattern || (id.type === 'Identifier' && this.canFollow(id, place));
    const verdict = this.verdict(place);
    return hasSpoken && verdict.kind === 'listed' ? false : this.add(place, verdict);
  }

  private pattern(pattern: t.ObjectPattern, place: Place): boolean {
    const keys = pattern.properties.map(keyName);
    // What the pattern does not give up, it can go on taking from the import.
    const isImported = homes().has(place.path) && this.policy.concerns(place.path, place.root);
    if (keys.includes(undefined) || keys.length === 0 || !this.isStatement(pattern)) {
      if (isImported) return false;
      const verdict = listed('unusual-form', 'is destructured in a way that hides what is taken');
      const path = homes().has(place.path) ? below(place.path, '[…]') : place.path;
      return this.add({ ...place, node: pattern, path }, verdict);
    }
    return pattern.properties
      .map((node) => {
        const inner = { ...place, node, path: below(place.path, keyName(node) ?? '') };
        if (node.type !== 'ObjectProperty') return false;
        if (isImported && this.verdict(inner).kind === 'listed') return false;
        return this.property(node, inner);
      })
      .every(Boolean);
  }

  private property(property: t.ObjectProperty, given: Place): boolean {
    const place = { ...given, variable: undefined };
    const { value } = property;
    const own = this.verdict({ ...place, node: property.key });
    const hasDefault = value.type === 'AssignmentPattern';
    // A default never applies to a member that is always there.
    if (hasDefault && own.kind !== 'import' && !hasMembers(place.path))
      return this.add(place, own.kind === 'listed' ? own : listed('unusual-form', 'has a default'));
    const target = hasDefault ? value.left : value;
    const isPattern = target.type === 'ObjectPattern' && hasMembers(place.path);
    const isAlias = target.type === 'Identifier' && this.canFollow(target, place);
    if (isPattern ? this.pattern(target, place) : isAlias && this.alias(target, place))
      return this.drop(property);
    if (isAlias || (isPattern && own.kind === 'listed')) return false;
    if (own.kind === 'listed') return this.add(place, own);
    if (isPattern || !this.isStatement(property) || own.kind === 'empty-function')
      return this.add(place, listed('unusual-form', 'is destructured in an unusual way'));
    return this.add({ ...place, isSplit: true }, own) && this.drop(property);
  }

  private alias(variable: t.Identifier, place: Place): boolean {
    if (!this.canFollow(variable, place)) return false;
    const references = referencesTo(this.script, variable);
    const isFree =
      references.length === 0
        ? this.add({ ...place, node: variable, variable })
        : references.map((node) => this.expression({ ...place, node, variable })).every(Boolean);
    if (isFree) this.leaving.push(variable);
    return isFree;
  }

  /** Whether each use of the variable can be seen, and can as well name the member itself. */
  private canFollow(variable: t.Identifier, place: Place): boolean {
    const { script } = this;
    const declaration = this.declarationOf(variable);
    const isValue =
      ACCESSORS.has(place.path) ||
      this.knownPatches.get(place.path) === 'moves' ||
      (place.path === 'K' && place.variable);
    const isSettled = hasMembers(place.path) || this.verdict(place).kind !== 'listed';
    const isDestructured = place.node.type === 'ObjectProperty';
    return (
      !isValue &&
      (isSettled || isDestructured) &&
      !variable.typeAnnotation &&
      this.isStatement(variable) &&
      parentOf(script, declaration ?? variable)?.type !== 'ExportNamedDeclaration' &&
      bindingAt(script, variable, variable.name)?.constant === true &&
      !isInTemplateTag(script, variable.name) &&
      // A `var` in a branch may stay undefined.
      (declaration?.kind !== 'var' || this.isTopOfScope(declaration))
    );
  }

  private isTopOfScope(declaration: t.Node): boolean {
    const block = parentOf(this.script, declaration);
    const owner = block && parentOf(this.script, block);
    return block?.type === 'Program' || (owner !== undefined && 'params' in owner);
  }

  private declarationOf(node: t.Node): t.VariableDeclaration | undefined {
    const parent = parentOf(this.script, node);
    return !parent || parent.type === 'VariableDeclaration' ? parent : this.declarationOf(parent);
  }

  /** Whether the declaration around `node` stands in a list of statements. */
  private isStatement(node: t.Node): boolean {
    const parent = parentOf(this.script, this.declarationOf(node) ?? node);
    return /^(Program|BlockStatement|SwitchCase|ExportNamedDeclaration)$/.test(parent?.type ?? '');
  }

  private verdict({ node, path }: Place): Verdict {
    if (node.type !== 'Identifier' && isWritten(this.script, node)) this.patched.add(path);
    const text = this.knownPatches.get(path) === 'moves' ? NATIVES.get(path) : undefined;
    if (text) return { kind: 'native', text, isPatched: true };
    const verdict = verdictOn(this.script, this.owner, node, path);
    const isPatched = this.knownPatches.has(path) && !ACCESSORS.has(path);
    return isPatched && !/^(listed|no-effect)$/.test(verdict.kind)
      ? listed('patched', 'is patched in this file')
      : verdict;
  }

  private add(place: Place & Pick<Use, 'isSplit'>, verdict?: Verdict): boolean {
    if (!this.policy.concerns(place.path, place.root)) return false;
    const isDue = this.policy.isDue(place.path, place.root);
    this.uses.push({ ...place, verdict, isDue });
    return isDue && verdict?.kind !== 'listed';
  }

  private drop(node: t.Node): true {
    this.dropped.push(node);
    return true;
  }
}
