// Where a computed property is set. An escape is no write: only what the source shows counts.
import type * as t from '@babel/types';
import { addTo } from '../../core/groups.js';
import { memoizeWeakly } from '../../core/lazy.js';
import * as nodes from '../../syntax/script/nodes.js';
import { nodesOfTypes } from '../../syntax/script/query.js';
import { TEMPLATE_PATH } from '../../syntax/source-file.js';
import { accessesOf } from '../access/accesses.js';
import { fullNamesOf } from '../access/container.js';
import type { Located } from '../classes/modules.js';
import { familyScripts, importersOf, scriptsMatching } from '../classes/scripts.js';
import { MAY_WRITE, writesAt } from '../classes/spelled-writes.js';
import { memberAround, type WholeClass } from '../classes/whole-class.js';
import type { EmberPackage } from '../project/package.js';
import { positionalParamsOf } from '../templates/components.js';
import { followValue } from '../templates/flow.js';
import { byArgument, dynamicInvocationsOf, invocationsOf } from '../templates/invocations.js';
import { placeOf, sitesIn, type Place } from '../templates/sites.js';

export interface Override {
  place: Place;
  /** An argument and a property given to `create` are set before anything reads them. */
  by: 'argument' | 'create' | 'write';
  value?: t.Node;
}

const placeAt = ({ script, node }: Located): Place => ({ file: script.path, at: node.start ?? 0 });

/** Whether the member belongs to the object that `SomeClass.create` takes. */
export function isGivenToCreate(member: Located): boolean {
  const call = memberAround(member)?.definition.node;
  if (!nodes.isCall(call) || nodes.calleeName(call) !== 'create') return false;
  return !/Mixin\.create$/.test(nodes.dottedName(call.callee) ?? '');
}

export function overridesOf(whole: WholeClass, name: string): Override[] {
  const followed = accessesOf(whole, name)
    .filter((each) => each.kind === 'write' && each.name === name && each.binding !== 'maybe')
    .map(({ place, value }): Override => ({ place, by: 'write', value: value?.node }));
  const created = (whole.members.get(name) ?? [])
    .filter(isGivenToCreate)
    .map((member): Override => ({ place: placeAt(member), by: 'create' }));
  return [...asArgument(whole, name), ...followed, ...created, ...byName(whole, name)];
}

function asArgument(whole: WholeClass, name: string): Override[] {
  const { home, base, definition } = whole;
  if (base === 'glimmer-component' || !definition) return [];
  return fullNamesOf(whole).flatMap((fullName) => {
    const [type, component = ''] = fullName.split(':');
    if (type !== 'component') return [];
    const positions = (positionalParamsOf(home.project, definition.script.path) ?? [])
      .map((names) => [names].flat().indexOf(name))
      .filter((index) => index >= 0);
    return [invocationsOf(home, component), dynamicInvocationsOf(home, component)]
      .flatMap((list) => (positions.length > 0 ? list : (byArgument(list).get(name) ?? [])))
      .filter(({ named, positional }) => named.has(name) || positions.some((i) => positional[i]))
      .map(({ file, at }): Override => ({ place: { file, at }, by: 'argument' }));
  });
}

interface Spelled extends Override {
  /** It is no plain assignment, so its target is one of Ember's objects. */
  isEmbers: boolean;
  /** The model that `createRecord` names. */
  model?: string;
}

/** By name, the writes to an object other than `this`. */
const spelledWrites = memoizeWeakly((home: EmberPackage): Map<string, Spelled[]> => {
  const found = new Map<string, Spelled[]>();
  const add = (path: string | undefined, write: Spelled): void => {
    addTo(found, path?.split('.').at(-1) ?? '', write);
  };
  const test = /[sS]et(Properties)?\(|Property\(|create(Record)?\(|subject\(|\.lookup\(/;
  for (const script of scriptsMatching(home, familyScripts(home), test)) {
    for (const node of nodesOfTypes(script, MAY_WRITE)) {
      const method = nodes.isCall(node) ? (nodes.calleeName(node) ?? '') : '';
      const place = placeAt({ script, node });
      for (const { name, target, value } of method === 'defineProperty' ? [] : writesAt(node)) {
        const isEmbers = /^(set|trySet)|Property$/.test(method);
        if (target.type !== 'ThisExpression' || name?.includes('.'))
          add(name, { place, by: 'write', value, isEmbers });
      }
      if (!nodes.isCall(node) || !/^(create|createRecord|subject)$/.test(method)) continue;
      const given = node.arguments.at(-1);
      const model = method === 'createRecord' ? nodes.stringValue(node.arguments[0]) : undefined;
      for (const property of given?.type === 'ObjectExpression' ? given.properties : [])
        add(nodes.keyName(property), { place, by: 'create', isEmbers: false, model });
    }
  }
  return found;
});

/**
 * Records, plain objects and the subject of a test cannot be followed, so the name decides. A wrong
 * guess costs only a setter that nothing calls.
 */
function byName(whole: WholeClass, name: string): Override[] {
  const { home, definition, roots, base } = whole;
  if (!definition) return [];
  const { path } = definition.script;
  const isFollowed =
    /component$/.test(base ?? '') ||
    ['Controller', 'Route', 'Service'].some((root) => roots.has(root)) ||
    fullNamesOf(whole).length > 0 ||
    /Mixin\.create$/.test(
      nodes.isCall(definition.node) ? (nodes.dottedName(definition.node.callee) ?? '') : '',
    );
  const model = /\/models\/(.+)\.\w+$|([^/]+)\/model\.\w+$/.exec(path)?.slice(1).find(Boolean);
  const names = [
    ...fullNamesOf(whole).map((each) => each.replace(/^\w+:/, '')),
    model ?? [],
  ].flat();
  const isItsTest = (file: string): boolean =>
    file.includes('/tests/') &&
    (importersOf(home, path).includes(file) ||
      [...(home.project.files.read(file) ?? '').matchAll(NAMES_SUBJECT)].some(([, named = '']) =>
        names.includes(named.replaceAll('.', '/')),
      ));
  const inScripts = (spelledWrites(home).get(name) ?? []).filter((write) =>
    write.model === undefined
      ? (write.isEmbers && !isFollowed) || isItsTest(write.place.file)
      : write.model === model,
  );
  return [...inScripts, ...(isFollowed ? [] : boundInTemplates(home, name))];
}

const NAMES_SUBJECT =
  /(?:moduleFor\w*|factoryFor|lookup|createRecord)\(\s*['"`](?:\w+:)?([^'"`]+)/g;

/** `{{input value=model.name}}` and its kin. */
function boundInTemplates(home: EmberPackage, name: string): Override[] {
  return home
    .sourceFiles(TEMPLATE_PATH)
    .filter((path) => home.project.files.read(path)?.includes(`.${name}`))
    .flatMap((path) => sitesIn(home, path))
    .flatMap((site) =>
      site.template.index.references
        .filter(({ head, path: { tail } }) => tail.at(-1) === name && (head !== 'this' || tail[1]))
        .filter((reference) =>
          followValue(reference, site).some(
            ({ kind, path, isBound }) => kind === 'write' && isBound && path.length === 0,
          ),
        )
        .map(({ path }): Override => ({ place: placeOf(site, path), by: 'write' })),
    );
}
