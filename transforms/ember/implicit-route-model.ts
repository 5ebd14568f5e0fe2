import { dasherize } from '../../src/core/names.js';
import { manual, type Usage } from '../../src/core/usage.js';
import { classesFor, fullNamesOf, injectedBy } from '../../src/ember/access/container.js';
import type { WholeClass } from '../../src/ember/classes/whole-class.js';
import type { EmberPackage } from '../../src/ember/project/package.js';
import * as map from '../../src/ember/routing/route-map.js';
import { scriptTransform } from '../../src/ember/script-transform.js';
import * as services from '../../src/ember/services/declare.js';
import { injectionsIn, reaches } from '../../src/ember/services/injections.js';
import { newClassFile } from '../../src/ember/services/new-class.js';
import { EMBER_TOO_OLD } from '../../src/ember/version-gate.js';
import { code, editorOf, type Hole } from '../../src/syntax/script/editor.js';
import { spanOf, type Script } from '../../src/syntax/script/script.js';

const reasons = {
  'unreadable-route':
    'The route or one of its parents cannot be read. If none of them has a model hook, write one that loads the record.',
  'shared-class':
    'Other routes use this class too, or it belongs to an addon. Give this route a class of its own with a model hook.',
  'uses-default-hook':
    "The route calls Ember's own model hook or overrides findModel. Load the record in the model hook itself.",
  ...EMBER_TOO_OLD,
};
type Reason = keyof typeof reasons;

/** The members that do what Ember's hook did: `store.find`, or else `find` on the model's class. */
function membersFor(
  home: EmberPackage,
  whole: WholeClass,
  name: string,
  segment: string,
): services.NewMember[] {
  const type = segment.slice(0, -'_id'.length);
  const injected = injectionsIn(home).findLast(
    (each) => each.property === 'store' && reaches(each, `route:${name}`),
  );
  const [declared] = whole.members.get('store') ?? [];
  const source = declared ? injectedBy(home, declared) : injected?.source;
  const isEmberData = source === 'service:store' && home.declaredRange('ember-data') !== undefined;

  function load(script: Script): Hole {
    const editor = editorOf(script);
    const id = /^[\w$]+$/.test(segment) ? `params.${segment}` : `params[${editor.string(segment)}]`;
    const store = services.readService(home, 'this', 'store');
    if (isEmberData) return code`${store}.findRecord(${editor.string(dasherize(type))}, ${id})`;
    if (declared || injected) return code`${store}.find(${editor.string(type)}, ${id})`;
    const owner = services.ownerOfThis(home, script);
    return code`${owner}.factoryFor(${editor.string(`model:${type}`)}).class.find(${id})`;
  }
  const hook: services.NewMember = {
    write(script) {
      const typed = /\.g?ts$/.test(script.path)
        ? `: { ${editorOf(script).string(segment)}: string }`
        : '';
      return code`model(params${typed.replace(/['"](\w+)['"]/, '$1')}) {\n  return ${load(script)};\n}`;
    },
  };
  const service = declared ? undefined : /^service:(.*)/.exec(source ?? '')?.[1];
  return service ? [services.serviceMember(home, 'store', service), hook] : [hook];
}

function judge(home: EmberPackage, route: map.MappedRoute): Usage<Reason> | undefined {
  const { name, call } = route;
  const segment = map.modelSegment(route);
  if (segment === undefined) return undefined;
  const at = spanOf(call.node).start;
  const [whole] = name ? classesFor(home, 'route', name) : [];
  if (!name || !whole) return manual(at, 'unreadable-route', "The route's name is computed.");
  const subject = `The route \`${name}\``;
  const hooks = whole.members.get('model') ?? [];
  const goesUp = hooks.every(({ script, node }) =>
    /\b_super\b|\bsuper\.model\b/.test(script.source(node)),
  );
  if (!goesUp) return undefined;
  if (!whole.isComplete)
    return manual(at, 'unreadable-route', `${subject} may inherit a model hook.`);
  if (hooks.length > 0 || whole.members.has('findModel'))
    return manual(at, 'uses-default-hook', `${subject} builds on Ember's own model hook.`);
  if (services.lacksDecorators(whole))
    return manual(at, 'ember-too-old', 'A service in a native class needs Ember 3.10.');

  const isInherited = (heir: WholeClass): boolean =>
    heir !== whole &&
    fullNamesOf(heir).length > 0 &&
    (heir.members.get('model') ?? []).every(({ script, node }) =>
      /\b_?super\b/.test(script.source(node)),
    );
  const isShared =
    fullNamesOf(whole).some((each) => each !== `route:${name}`) ||
    services.runningHeirs(whole).some(isInherited) ||
    map.routesOf(home).some((other) => other.name === name && map.modelSegment(other) !== segment);
  const members = membersFor(home, whole, name, segment);
  const edit = whole.generatedFor
    ? newClassFile(home, 'route', name, members)
    : services.addToClass(whole, ...members);
  if (isShared || !edit) return manual(at, 'shared-class', `${subject} has no class of its own.`);
  return { status: 'fixed', at, message: `\`:${segment}\` → a model hook`, fileEdits: [edit] };
}

export default scriptTransform({
  name: 'implicit-route-model',
  summary: 'a path such as /:post_id with no model hook → an explicit hook',
  deprecations: ['deprecate-implicit-route-model'],
  isDefault: true,
  reasons,
  kind: 'spanning',
  trigger: /[:*][\w-]+_id\b/,
  suits: ({ home }) =>
    !home.sourceVersion.atLeast('6.0') &&
    (home.host() ?? home).config().features['no-implicit-route-model'] !== true,
  findInScript: ({ home, file }) =>
    map
      .routesOf(home)
      .filter(({ call }) => call.script.path === file.path)
      .flatMap((route) => judge(home, route) ?? []),
});
