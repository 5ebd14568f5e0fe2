// What scripts tell Ember's container by hand: `register('helper:x', …)` and `inject(…)`.
import type * as t from '@babel/types';
import { memoizeWeakly } from '../../core/lazy.js';
import type { Files } from '../../project/files.js';
import { calleeName, dottedName, isCall, stringValue, walk } from '../../syntax/script/nodes.js';
import type { Script } from '../../syntax/script/script.js';
import { constantValue } from '../../syntax/script/values.js';

export interface Registrations {
  /** Full names such as `helper:x`. A registered component template counts as its component. */
  names: Set<string>;
  /** The first arguments of `register` that are no plain string. */
  computed: { script: Script; node: t.Node }[];
  /** Properties injected into components. */
  injected: Set<string>;
}

const MAY_REGISTER =
  /['"`](helper|component|template):|\binject(ion)?\(|register\w*Helper|Handlebars\.helper/;

export function readRegistrations(files: Files, paths: string[]): Registrations {
  const all = paths
    .filter((path) => MAY_REGISTER.test(files.read(path) ?? ''))
    .map((path) => {
      const script = files.script(path);
      return script ? registrationsIn(script) : guessFrom(files.read(path) ?? '');
    });
  return {
    names: new Set(all.flatMap(({ names }) => [...names])),
    computed: all.flatMap(({ computed }) => computed),
    injected: new Set(all.flatMap(({ injected }) => [...injected])),
  };
}

/** For a script that does not parse, each name that it mentions is taken to be registered. */
function guessFrom(text: string): Registrations {
  return {
    names: new Set(text.match(/(?<=['"`])(helper|component):[\w/-]+/g)),
    computed: [],
    injected: new Set(),
  };
}

export const registrationsIn = memoizeWeakly((script: Script): Registrations => {
  const found: Registrations = { names: new Set(), computed: [], injected: new Set() };
  if (!MAY_REGISTER.test(script.text)) return found;
  walk(script.ast, (node) => {
    if (!isCall(node)) return;
    const callee = calleeName(node) ?? '';
    const [first, second] = node.arguments.map(stringValue);
    if (callee === 'register' && node.arguments[0]) {
      const name = stringValue(constantValue(script, node.arguments[0]))?.replaceAll('_', '-');
      if (name === undefined) found.computed.push({ script, node: node.arguments[0] });
      else found.names.add(name).add(name.replace(/^template:components\//, 'component:'));
    } else if (/^inject(ion)?$/.test(callee) && second) {
      // A computed target is usually a loop over route, controller and component.
      if (first === undefined || /^(component|view)\b/.test(first)) found.injected.add(second);
    } else if (
      /(\b_?register(Bound)?Helper|Handlebars\.helper)$/.test(dottedName(node.callee) ?? '')
    ) {
      found.names.add(`helper:${first}`);
    }
  });
  return found;
});
