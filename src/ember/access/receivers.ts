// Which components may get an argument, where a template does not name the one that it invokes.
import { memoize, memoizeWeakly } from '../../core/lazy.js';
import { wholeClassAt } from '../classes/whole-class.js';
import { addonsOf } from '../project/addons.js';
import type { EmberPackage } from '../project/package.js';
import { registryOf } from '../project/registry.js';
import { componentNamed, type Component } from '../templates/components.js';
import { quotedNames } from '../templates/quoted-names.js';
import type { Sink } from '../templates/sinks.js';

/** The components whose class or template spells out a name. */
const knowing = memoizeWeakly((home: EmberPackage) => {
  const registry = registryOf(home);
  const names = new Set([...registry.names('component'), ...registry.names('component-template')]);
  const all = [...names].flatMap((name) => componentNamed(home, name) ?? []);
  const texts = memoize(({ classFile, sites }: Component): string[] => [
    ...(classFile ? wholeClassAt(home, classFile).parts : []).map(({ script }) => script.text),
    ...sites.map(({ template }) => template.text),
  ]);
  return memoize((key: string): Component[] => {
    const mention = new RegExp(`\\b${key.replace(/\W/g, '\\$&')}\\b`);
    return all.filter((component) => texts(component).some((text) => mention.test(text)));
  });
});

/**
 * For a named argument of a component that is chosen at run time: those that may use it.
 * Undefined for any other sink, and while an addon is not there to be read.
 */
export function possibleReceivers(
  sink: Sink,
): { key: string; components: Component[] } | undefined {
  const { home } = sink.site;
  if (sink.kind !== 'escape' || sink.key === undefined) return undefined;
  if (addonsOf(home).missing.length > 0) return undefined;
  return { key: sink.key, components: knowing(home)(sink.key) };
}

/** The family's classes whose name a string spells, so that they are likely to be chosen by it. */
export const namedInStrings = memoizeWeakly((home: EmberPackage): Component[] =>
  registryOf(home)
    .names('component')
    .filter((name) => quotedNames(home).has(name) && registryOf(home).resolveOwn('component', name))
    .flatMap((name) => componentNamed(home, name) ?? []),
);

/** What an addon's users do with what it yields is out of sight. */
export function goesToAddonUsers(sink: Sink): boolean {
  return sink.kind === 'escape' && sink.why.endsWith("the addon's users");
}
