// Decides for a whole package which transitions move to the router service, and who declares it.
import type * as t from '@babel/types';
import type { Edit } from '../../core/edits.js';
import { memoize, memoizeWeakly } from '../../core/lazy.js';
import type { FileEdit } from '../../core/usage.js';
import { editorOf } from '../../syntax/script/editor.js';
import { code, type Hole } from '../../syntax/script/editor/code.js';
import * as nodes from '../../syntax/script/nodes.js';
import { parentOf } from '../../syntax/script/query.js';
import { familyScripts, scriptsMatching } from '../classes/scripts.js';
import { withHeirs, type WholeClass } from '../classes/whole-class.js';
import type { EmberPackage } from '../project/package.js';
import * as services from '../services/declare.js';
import { adaptQueryParams, type QueryParamObstacle } from './query-params.js';
import { completeMocks } from './router-mocks.js';
import * as transitions from './transitions.js';

export type Obstacle =
  | QueryParamObstacle
  | 'unknown-receiver'
  | 'overridden'
  | 'stubbed'
  | 'in-engine'
  | 'unusual-form'
  | 'ember-too-old';

export interface Transition extends transitions.Mention, transitions.Receiver {
  obstacle?: Obstacle;
  /** The classes whose service it will use: one, unless several share a function. */
  users: WholeClass[];
  fileEdits: FileEdit[];
}

/** ember-data's records have a `transitionTo` too. */
const RECORD_STATE = /^(root\.)?(deleted|loaded)\.(saved|created|updated|uncommitted|inFlight)/;
const RUNS_METHOD = /^(run|next|later|once|schedule|scheduleOnce|debounce|throttle|bind|join)$/;

/** The arguments that reach the method, and the node that stands for its `this`. */
function callOf({
  script,
  node,
  form,
  receiver,
}: Transition): { given?: t.Node[]; self?: t.Node } | undefined {
  const parent = parentOf(script, node);
  if (nodes.isCall(parent) && parent.callee === node) return { given: parent.arguments };
  const isBind = nodes.isMember(parent) && /^(bind|call|apply)$/.test(nodes.keyName(parent) ?? '');
  const call = isBind ? parentOf(script, parent) : parent;
  if (!nodes.isCall(call) || form === 'key' || form === 'path') return undefined;
  if (!isBind && !RUNS_METHOD.test(nodes.calleeName(call) ?? '')) return undefined;
  const index = isBind ? 0 : call.arguments.findIndex((each) => each === node) - 1;
  const self = call.arguments[index];
  if (!self || script.source(self) !== script.source(receiver)) return undefined;
  const given = call.arguments.slice(index + (isBind ? 1 : 2));
  return { self, given: isBind && nodes.keyName(parent) === 'apply' ? undefined : given };
}

/** A receiver of unknown class is worth a look if the method or its own name says so. */
function isSuspect({ script, node, receiver, method, form }: transitions.Mention): boolean {
  const text = script.source(receiver);
  const call = parentOf(script, node);
  const first = nodes.isCall(call) ? nodes.stringValue(call.arguments[0]) : undefined;
  if (form !== 'member' || RECORD_STATE.test(first ?? '')) return false;
  if (method === 'replaceWith') return /route(?!r)/i.test(text);
  return method !== 'transitionTo' || !/router|routing|target|model|record|state/i.test(text);
}

function obstacleOf(home: EmberPackage, use: Transition): Obstacle | undefined {
  const heirs = use.classes.flatMap(services.runningHeirs);
  if (use.users.length === 0) return 'unknown-receiver';
  if (home.project.packageOf(use.script.path).isEngine) return 'in-engine';
  const hasTarget = (heir: WholeClass): boolean =>
    heir.roots.has('Controller') && heir.members.has('target');
  if (heirs.some((heir) => heir.members.has(use.method) || hasTarget(heir))) return 'overridden';
  if (use.classes.flatMap(withHeirs).some(({ members }) => members.has(use.method)))
    return 'stubbed';
  if (!callOf(use)) return 'unusual-form';
  const lacking = use.users.filter((user) => !services.declaredName(user, 'router'));
  if (!home.targetVersion.atLeast('2.15') || lacking.some(services.lacksDecorators))
    return 'ember-too-old';
  if (!lacking.every((user) => services.addToClass(user))) return 'unknown-receiver';
  const adapted = adaptQueryParams(home, use.script, callOf(use)?.given);
  return typeof adapted === 'string' ? adapted : undefined;
}

function rewrite(home: EmberPackage, use: Transition, owner: Hole, name: string): Edit[] {
  const { script, node, form, receiver } = use;
  const editor = editorOf(script);
  const method = transitions.METHODS.get(use.method)?.becomes ?? use.method;
  const router = services.readService(home, owner, name);
  if (form === 'path') return [editor.replace(node, editor.string(`${name}.${method}`))];
  if (form === 'pair')
    return [editor.replace(receiver, router), editor.replace(node, editor.string(method))];
  const self = callOf(use)?.self;
  const isOptional = node.type === 'OptionalMemberExpression';
  const callee = isOptional ? code`${owner}?.${name}.${method}` : code`${router}.${method}`;
  const again =
    typeof owner === 'string' || !self ? router : services.readService(home, self, name);
  return [editor.replace(node, callee), ...(self ? [editor.replace(self, again)] : [])];
}

export const transitionsOf = memoizeWeakly((home: EmberPackage): Transition[] => {
  const uses: Transition[] = [];
  const stubs: Transition[] = [];
  for (const script of scriptsMatching(home, familyScripts(home), transitions.NAMES_METHOD)) {
    for (const mention of transitions.mentionsIn(script)) {
      const receiver = transitions.receiverOf(home, { script, node: mention.receiver });
      if (receiver.classes.length === 0 && !services.isTestFile(home, script.path))
        receiver.classes = transitions.classesReaching(home, mention);
      const root = transitions.METHODS.get(mention.method)?.root ?? '';
      const isKnown = receiver.classes.some((whole) => transitions.mayBe(whole, root));
      const use: Transition = { ...mention, ...receiver, users: [], fileEdits: [] };
      const isTest = services.isTestFile(home, script.path);
      const isCall = use.form === 'member' && callOf(use) !== undefined;
      if (isKnown) (isTest && !isCall ? stubs : uses).push(use);
      else if (receiver.classes.length === 0 && isSuspect(mention) && (isCall || !isTest))
        uses.push(use);
      // Any route or controller leads to the one router, so a class uses its own service.
      const around = isKnown && !use.isSelf ? transitions.classOfThis(home, use) : undefined;
      if (isKnown) use.users = around ? [around] : receiver.classes;
    }
  }
  for (const use of uses) use.obstacle = obstacleOf(home, use);

  // A test's stub moves to the service with all the calls that it catches, or they all stay.
  const caughtBy = memoize((stub: Transition) =>
    uses.filter(
      ({ method, classes }) =>
        method === stub.method &&
        classes.some((whole) => stub.classes.some((each) => services.inherits(each, whole))),
    ),
  );
  const isStuck = (stub: Transition): boolean =>
    stub.form === 'key' ||
    !completeMocks(home, stub) ||
    caughtBy(stub).some(({ obstacle, isSelf }) => obstacle ?? !isSelf);
  const nextHeld = (): Transition | undefined =>
    stubs
      .filter(isStuck)
      .flatMap(caughtBy)
      .find(({ obstacle }) => !obstacle);
  for (let use = nextHeld(); use; use = nextHeld()) use.obstacle = 'stubbed';

  const moving = uses.filter(({ obstacle }) => !obstacle);
  const needing = new Set(
    moving.flatMap(({ users }) => users.filter((user) => !services.declaredName(user, 'router'))),
  );
  const provide = memoize((user: WholeClass): { name: string; fileEdits: FileEdit[] } => {
    const declared = services.declaredName(user, 'router');
    if (declared) return { name: declared, fileEdits: [] };
    const host = services.topmost(user, needing);
    // Until 3.2, a route's `router` is Ember's own.
    const isReserved = !home.targetVersion.atLeast('3.2') && transitions.mayBe(host, 'Route');
    const name = services.freeName(host, 'router', [
      ...(isReserved ? [] : ['router']),
      'routerService',
    ]);
    const edit = services.addToClass(host, services.serviceMember(home, name, 'router'));
    return { name, fileEdits: edit ? [edit] : [] };
  });
  for (const use of moving) {
    const { script, users, receiver } = use;
    const provided = users.map(provide);
    const [name, ...otherNames] = new Set(provided.map((each) => each.name));
    if (name === undefined || otherNames.length > 0) {
      use.obstacle = 'unknown-receiver';
      continue;
    }
    const fileEdits = provided.flatMap((each) => each.fileEdits);
    const isThis = receiver.type === 'Super' || users !== use.classes;
    const adapted = adaptQueryParams(home, script, callOf(use)?.given);
    const edits = rewrite(home, use, isThis ? 'this' : receiver, name);
    use.fileEdits = [
      services.editIn(script, ...edits, ...(typeof adapted === 'string' ? [] : adapted)),
      ...fileEdits,
      ...stubs
        .filter((stub) => caughtBy(stub).includes(use))
        .map((stub) =>
          services.editIn(
            stub.script,
            ...rewrite(home, stub, stub.receiver, name),
            ...(completeMocks(home, stub) ?? []),
          ),
        ),
    ];
  }
  return uses;
});
