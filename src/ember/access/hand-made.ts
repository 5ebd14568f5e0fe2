// A component that code creates from its factory has properties, and no arguments.
import { memoizeWeakly } from '../../core/lazy.js';
import * as nodes from '../../syntax/script/nodes.js';
import { findNodes } from '../../syntax/script/query.js';
import { scriptsMatching } from '../classes/scripts.js';
import type { WholeClass } from '../classes/whole-class.js';
import type { EmberPackage } from '../project/package.js';
import type { Place } from '../templates/sites.js';
import { fullNamesOf, normalName } from './container.js';
import { keysOf } from './keys.js';
import { matches, type Key } from './walk.js';

const GIVES_FACTORY = /\b(factoryFor|_?lookupFactory|resolveRegistration)\b/;

/** A script that creates nothing only asks whether the component exists. */
const factories = memoizeWeakly((home: EmberPackage): { key: Key; place: Place }[] =>
  scriptsMatching(home, home.sourceFiles(/\.g?[jt]s$/), GIVES_FACTORY)
    .filter(({ text }) => text.includes('.create('))
    .flatMap((script) =>
      findNodes(script, 'CallExpression').flatMap((call) => {
        const [node] = call.arguments;
        if (!node || !GIVES_FACTORY.test(nodes.calleeName(call) ?? '')) return [];
        return keysOf(home.project, { script, node })
          .map((key) => (typeof key === 'string' ? normalName(key) : key))
          .filter((key) => /^(\/\^)?component/.test(String(key)))
          .map((key) => ({ key, place: { file: script.path, at: call.start ?? 0 } }));
      }),
    ),
);

export function handMadeAt(whole: WholeClass): Place | undefined {
  return factories(whole.home).find(({ key }) =>
    fullNamesOf(whole).some((fullName) => matches(key, fullName)),
  )?.place;
}
