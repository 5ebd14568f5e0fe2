import { memoizeWeakly } from '../../src/core/lazy.js';
import { manual, type Usage } from '../../src/core/usage.js';
import { describePlace } from '../../src/ember/access/accesses.js';
import { emberContext } from '../../src/ember/context.js';
import { withinGoal } from '../../src/ember/goal.js';
import type { EmberPackage } from '../../src/ember/project/package.js';
import { containerOf, isOwnFile, isTestFile } from '../../src/ember/services/declare.js';
import { removeStatements } from '../../src/ember/services/initializers.js';
import { needsIn, type Need } from '../../src/ember/services/injection-plan.js';
import * as found from '../../src/ember/services/injections.js';
import { startsWork } from '../../src/ember/services/readers.js';
import { COMMON_REASONS } from '../../src/ember/templates/written-names.js';
import { EMBER_TOO_OLD } from '../../src/ember/version-gate.js';
import type { Transform } from '../../src/project/transform.js';
import { spanOf } from '../../src/syntax/script/script.js';

const reasons = {
  'computed-injection':
    'The injection is computed or conditional, so it is only known at run time. Declare it in each class that reads it, and remove the call.',
  'name-taken':
    'The class has a member of this name that the injection replaces, or sets one. Decide which is meant, and declare that.',
  'foreign-class':
    'A class that the project does not define reads it. Extend that class with the service, and remove the call.',
  'eager-service':
    'The injection also starts the service, which does work when it is made. Look it up in an instance initializer, and remove the call.',
  'in-test':
    'The test injects something that the app does not. Register the stub under the name of the service that it replaces.',
  ...EMBER_TOO_OLD,
};
type Reason = keyof typeof reasons;

const isSame = (a: found.Injection, b: found.Injection): boolean =>
  a.target === b.target && a.property === b.property && a.source === b.source;

const needsOf = (home: EmberPackage, { injections = [] }: found.InjectCall): Need[] =>
  needsIn(home).filter((need) => injections.some((each) => isSame(each, need.injection)));

function whyItStays(home: EmberPackage, call: found.InjectCall): Usage<Reason> | undefined {
  const { injections, statement, script, node } = call;
  const at = spanOf(node).start;
  if (statement && home.sourceVersion.atLeast('4.0')) return undefined;
  if (!injections || !statement)
    return manual(at, 'computed-injection', 'This injection cannot be read from the source.');
  const isInApp = (each: found.Injection): boolean =>
    found.injectionsIn(home).some((other) => isSame(each, other));
  if (isTestFile(home, script.path) && !injections.every(isInApp))
    return manual(at, 'in-test', 'Only this test makes this injection.');
  const stuck = needsOf(home, call).find(({ obstacle }) => obstacle);
  if (stuck?.obstacle) {
    const message = `\`${stuck.injection.property}\` cannot be declared for ${describePlace(home, stuck.place)}.`;
    return manual(at, stuck.obstacle, message);
  }
  const eager = injections.find(({ source }) => startsWork(home, source));
  return eager && manual(at, 'eager-service', `\`${eager.source}\` would start later, or never.`);
}

/** By file. A call of the project's own is one usage, which brings all its declarations. */
const usagesIn = memoizeWeakly((home: EmberPackage): Map<string, Usage<Reason>[]> => {
  const usages = new Map<string, Usage<Reason>[]>();
  const add = (path: string, usage: Usage<Reason>): void =>
    void usages.set(path, [...(usages.get(path) ?? []), usage]);
  const calls = found.injectCallsIn(home).filter(({ script }) => isOwnFile(home, script.path));
  const going = calls.filter((call) => !whyItStays(home, call));
  const deprecation = home.sourceVersion.atLeast('4.0') ? 'remove-owner-inject' : undefined;
  for (const call of calls) {
    const { script, node } = call;
    const statements = going.flatMap((each) => (each.script === script && each.statement) || []);
    const usage = whyItStays(home, call) ?? {
      status: 'fixed',
      at: spanOf(node).start,
      message: '`inject` → a declaration in each class that reads it',
      group: script,
      fileEdits: [
        ...removeStatements(home, script, statements),
        ...needsOf(home, call).flatMap(({ fileEdits }) => fileEdits),
      ],
    };
    add(script.path, { ...usage, deprecation });
  }
  const carried = new Set(going.flatMap((call) => needsOf(home, call)));
  for (const need of needsIn(home)) {
    const { place, obstacle, injection, fileEdits } = need;
    if (carried.has(need) || (obstacle && injection.call)) continue;
    const name = `\`${injection.property}\``;
    add(
      place.file,
      obstacle
        ? manual(place.at, obstacle, `${name} is injected, and cannot be declared here.`)
        : { status: 'fixed', at: place.at, message: `injected ${name} → declared`, fileEdits },
    );
  }
  return usages;
});

const transform: Transform<Reason | 'goes-later'> = {
  name: 'implicit-injections',
  summary: "application.inject(…) and ember-data's store → services declared where they are read",
  deprecations: ['implicit-injections', 'remove-owner-inject'],
  isDefault: true,
  reasons: { ...reasons, 'goes-later': COMMON_REASONS['goes-later'] },
  kind: 'spanning',
  fileKinds: ['script', 'template'],
  mayApply(file, context) {
    const home = containerOf(emberContext(file, context).home);
    return home.usesEmber() && usagesIn(home).has(file.path);
  },
  find: (file, context) =>
    usagesIn(containerOf(emberContext(file, context).home)).get(file.path) ?? [],
};

export default withinGoal<Reason>(transform);
