import { dasherize } from '../../src/core/names.js';
import { manual, type FileEdit, type Usage } from '../../src/core/usage.js';
import { classesFor, fullNamesOf, injectedBy } from '../../src/ember/access/container.js';
import type { Located } from '../../src/ember/classes/modules.js';
import { memberAround, wholeClass, type WholeClass } from '../../src/ember/classes/whole-class.js';
import type { EmberPackage } from '../../src/ember/project/package.js';
import { loadInHook, usesDefaultModel } from '../../src/ember/routing/default-model.js';
import * as map from '../../src/ember/routing/route-map.js';
import { scriptTransform } from '../../src/ember/script-transform.js';
import * as services from '../../src/ember/services/declare.js';
import { injectionsIn, reaches } from '../../src/ember/services/injections.js';
import { newClassFile } from '../../src/ember/services/new-class.js';
import { EMBER_TOO_OLD } from '../../src/ember/version-gate.js';
import { editorOf } from '../../src/syntax/script/editor.js';
import { code } from '../../src/syntax/script/editor/code.js';
import { spanOf } from '../../src/syntax/script/script.js';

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

interface Store {
  /** Undefined for a route with no store. */
  method?: 'find' | 'findRecord';
  /** The declaration that the route lacks. */
  missing: services.NewMember[];
}

function storeOf(home: EmberPackage, whole: WholeClass, name: string): Store {
  const injected = injectionsIn(home).findLast(
    (each) => each.property === 'store' && reaches(each, `route:${name}`),
  );
  const [declared] = whole.members.get('store') ?? [];
  if (!declared && !injected) return { missing: [] };
  const source = declared ? injectedBy(home, declared) : injected?.source;
  const isEmberData = source === 'service:store' && home.declaredRange('ember-data') !== undefined;
  const service = declared ? undefined : /^service:(.*)/.exec(source ?? '')?.[1];
  return {
    method: isEmberData ? 'findRecord' : 'find',
    missing: service ? [services.serviceMember(home, 'store', service)] : [],
  };
}

/** Does what Ember's hook did: `store.find`, or else `find` on the model's class. */
function newHook(home: EmberPackage, { method }: Store, segment: string): services.NewMember {
  const type = segment.slice(0, -'_id'.length);
  return {
    write(script) {
      const editor = editorOf(script);
      const isWord = /^[\w$]+$/.test(segment);
      const key = isWord ? segment : editor.string(segment);
      const id = isWord ? `params.${key}` : `params[${key}]`;
      const name = editor.string(method === 'findRecord' ? dasherize(type) : type);
      const load = method
        ? code`${services.readService(home, 'this', 'store')}.${method}(${name}, ${id})`
        : code`${services.ownerOfThis(home, script)}.factoryFor(${editor.string(`model:${type}`)}).class.find(${id})`;
      const typed = /\.g?ts$/.test(script.path) ? `: { ${key}: string }` : '';
      return code`model(params${typed}) {\n  return ${load};\n}`;
    },
  };
}

/** Changes the hook that stands right above Ember's, if it does so in every route that has it. */
function adaptHook(home: EmberPackage, hook: Located, name: string): FileEdit[] | undefined {
  const definition = memberAround(hook)?.definition;
  const holder = definition && wholeClass(home, definition);
  if (!holder || !services.addToClass(holder)) return undefined;
  const { method, missing } = storeOf(home, holder, name);
  const isAlike = services
    .runningHeirs(holder)
    .every(
      (heir) =>
        heir.members.get('model')?.at(-1)?.node === hook.node && !heir.members.has('findModel'),
    );
  // Ember's hook passes over query params, whatever their names.
  const isClear = map
    .queryParamsOn(home, undefined)
    .every(({ property }) => !property?.endsWith('_id'));
  if (!method || !isAlike || !isClear) return undefined;
  const store = services.readService(home, 'this', 'store');
  const hasUnderscore = map
    .routesOf(home)
    .some((each) => /_.*_id$/.test(map.modelSegment(each) ?? ''));
  const dashed = method === 'findRecord' && hasUnderscore ? code`.replace(/_/g, '-')` : '';
  const edits = loadInHook(hook, (type, id) => code`${store}.${method}(${type}${dashed}, ${id})`);
  const declaration = missing.length > 0 ? services.addToClass(holder, ...missing) : undefined;
  return edits && [services.editIn(hook.script, ...edits), ...(declaration ? [declaration] : [])];
}

function judge(home: EmberPackage, route: map.MappedRoute): Usage<Reason> | undefined {
  const { name, call } = route;
  const segment = map.modelSegment(route);
  if (segment === undefined) return undefined;
  const at = spanOf(call.node).start;
  const [whole] = name ? classesFor(home, 'route', name) : [];
  if (!name || !whole) return manual(at, 'unreadable-route', "The route's name is computed.");
  if (!usesDefaultModel(whole)) return undefined;
  const subject = `The route \`${name}\``;
  if (!whole.isComplete)
    return manual(at, 'unreadable-route', `${subject} may inherit a model hook.`);
  if (services.lacksDecorators(whole))
    return manual(at, 'ember-too-old', 'A service in a native class needs Ember 3.10.');
  const message = `\`:${segment}\` → loaded by a model hook`;
  const lowest = whole.members.get('model')?.at(-1);
  if (lowest || whole.members.has('findModel')) {
    const fileEdits = lowest && adaptHook(home, lowest, name);
    return fileEdits
      ? { status: 'fixed', at, message, fileEdits, group: lowest.node }
      : manual(at, 'uses-default-hook', `${subject} builds on Ember's own model hook.`);
  }

  const isInherited = (heir: WholeClass): boolean =>
    heir !== whole && fullNamesOf(heir).length > 0 && usesDefaultModel(heir);
  const isShared =
    fullNamesOf(whole).some((each) => each !== `route:${name}`) ||
    services.runningHeirs(whole).some(isInherited) ||
    map.routesOf(home).some((other) => other.name === name && map.modelSegment(other) !== segment);
  const store = storeOf(home, whole, name);
  const members = [...store.missing, newHook(home, store, segment)];
  const edit = whole.generatedFor
    ? newClassFile(home, 'route', name, members)
    : services.addToClass(whole, ...members);
  if (isShared || !edit) return manual(at, 'shared-class', `${subject} has no class of its own.`);
  return { status: 'fixed', at, message, fileEdits: [edit] };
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
