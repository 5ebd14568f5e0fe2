// One plan for all uses of `action` in a run, since templates share their classes' hashes.
import { attempt } from '../../core/attempt.js';
import { replace } from '../../core/edits.js';
import { groupBy } from '../../core/groups.js';
import { memoize, memoizeWeakly, once } from '../../core/lazy.js';
import { fixed, manual, type FileEdit, type Usage } from '../../core/usage.js';
import { MAY_EMBED_TEMPLATES } from '../../syntax/embedded-templates.js';
import { ignoredLinesOf } from '../../syntax/ignore-comments.js';
import { Lines } from '../../syntax/lines.js';
import { keyName } from '../../syntax/script/nodes.js';
import { hasArguments, type Call } from '../../syntax/template/template-index.js';
import { classesAround, type WholeClass } from '../classes/whole-class.js';
import { emberContext } from '../context.js';
import type { EmberPackage } from '../project/package.js';
import { isTestSite } from '../send-action/senders.js';
import { containerOf } from '../services/declare.js';
import { ownerOfHosted, type TemplateContext } from '../template-transform.js';
import { placeOf, type TemplateSite } from '../templates/sites.js';
import { checkWrittenNames, type CommonReason } from '../templates/written-names.js';
import { classEdits } from './class-edits.js';
import { actionOf, type Action } from './declarations.js';
import { effectsFor } from './event-parameter.js';
import { planListener } from './events/plan.js';
import { planForwarders, type Forwarder } from './forwarders.js';
import { keepsName, nameFor, type Naming } from './names.js';
import { ownersOf } from './owners.js';
import { Obstacle, Rewrite, type Surroundings } from './rewrite.js';
import { familyFiles } from './senders.js';

export const MENTIONS_ACTION = /[({]~?\s*action\s/;

type Visits = (path: string) => boolean;
type Found = Usage<Obstacle['reason'] | CommonReason>;
type Outcome = { call: Call; rewrite: Rewrite } | { call: Call; obstacle: Found };

export function actionCalls({ template }: TemplateSite): Call[] {
  return template.index.calls.filter(({ name, node }) => name === 'action' && hasArguments(node));
}

const ignoredIn = memoizeWeakly((site: TemplateSite): ((call: Call) => boolean) => {
  const text = site.home.project.files.read(site.file.path) ?? '';
  if (!text.includes('undeprecate-ignore')) return () => false;
  const lines = new Lines(text);
  const ignored = ignoredLinesOf(text, lines);
  return (call) => ignored.has(lines.positionOf(placeOf(site, call.node).at).line);
});

const keyOf = (site: TemplateSite, call: Call): string =>
  `${site.file.path} ${placeOf(site, call.node).at}`;

function outcomesIn(
  context: TemplateContext,
  visits: Visits,
  naming: Pick<Surroundings, 'methodFor' | 'forwarderFor'>,
): Outcome[] {
  const { template, file, project, toFileEdit } = context;
  const all = actionCalls(context);
  const stays = (call: Call, site: TemplateSite): boolean =>
    !visits(site.file.path) || ignoredIn(site)(call);
  const around: Surroundings = {
    context,
    ...naming,
    listenerFor: (call) => planListener(call, context, { stays }),
    calls: new Map(all.filter((call) => !stays(call, context)).map((call) => [call.node, call])),
  };
  const done = new Set<Call>();
  return all.flatMap((call): Outcome[] => {
    if (done.has(call)) return [];
    const span = template.span(call.node);
    // The engine reports it as kept.
    if (!around.calls.has(call.node))
      return [{ call, obstacle: manual(span.start, 'unusual-action', 'It is to stay.') }];
    try {
      const rewrite = new Rewrite(call, around);
      const edits = [toFileEdit(replace(span, rewrite.text))];
      const [checked] = checkWrittenNames([fixed(span.start, '', edits)], file, project);
      if (checked?.status === 'manual') return [{ call, obstacle: checked }];
      for (const each of rewrite.calls) done.add(each);
      return [{ call, rewrite }];
    } catch (error) {
      if (!(error instanceof Obstacle)) throw error;
      return [{ call, obstacle: manual(span.start, error.reason, error.message) }];
    }
  });
}

function contextsIn(path: string, given: TemplateContext): TemplateContext[] {
  const text = given.project.files.read(path) ?? '';
  const mayHold = /\.(hbs|handlebars)$/.test(path) || MAY_EMBED_TEMPLATES.test(text);
  const file = mayHold && MENTIONS_ACTION.test(text) && given.project.files.source(path);
  if (!file) return [];
  const context = emberContext(file, { ...given, project: given.project.base });
  return (attempt(() => file.templates().templates) ?? []).map((hosted) => ({
    ...context,
    hostClass: undefined,
    isTemplateOnly: undefined,
    ...hosted,
    owner: once(() => ownerOfHosted(file, hosted, context.home)),
  }));
}

interface Plan {
  moved: Map<Action, Naming>;
  /** By the key of the call. */
  forwarders: Map<string, Forwarder>;
  editsFor: (actions: Action[]) => FileEdit[];
}

/** Actions that no template names move too, where that empties a hash and touches no other. */
function moveLastActions(home: EmberPackage, moved: Map<Action, Naming>): void {
  const entries = [...moved.keys()].flatMap((action) => action.entries);
  const gone = new Set<object>(entries.map(({ node }) => node));
  for (const { script, member, object } of new Set(entries.map(({ hash }) => hash))) {
    const [whole] = classesAround(home, { script, node: member });
    const rest = object.properties.filter((node) => !gone.has(node));
    const movable = rest.flatMap((node): [Action, Naming][] => {
      const action = whole && actionOf(whole, keyName(node) ?? '');
      const isAlone = action?.entries.length === 1 && action.entries[0]?.node === node;
      return isAlone && keepsName(action) ? [[action, { name: action.name, senders: [] }]] : [];
    });
    if (movable.length === rest.length) for (const each of movable) moved.set(...each);
  }
}

function makePlan(home: EmberPackage, given: TemplateContext, visits: Visits): Plan {
  const contexts = familyFiles(home)
    .filter(visits)
    .sort()
    .flatMap((path) => contextsIn(path, given));
  const trial = {
    methodFor: ({ name, canBeMethod }: Action) => (canBeMethod ? { name } : undefined),
    forwarderFor: () => ({ name: 'send', sends: 0, effects: [], edits: [] }),
  };
  const rewrites = contexts.flatMap((context) =>
    outcomesIn(context, visits, trial).flatMap((outcome) =>
      'rewrite' in outcome ? { context, rewrite: outcome.rewrite } : [],
    ),
  );
  const direct = rewrites.flatMap(({ context, rewrite }) =>
    [...rewrite.direct].map(([call, use]) => ({
      ...use,
      key: keyOf(context, call),
      actions: new Set(use.actions),
    })),
  );
  // A name may change only where the template's classes share the one action.
  const renamable = new Set(direct.flatMap(({ key, actions }) => (actions.size === 1 ? key : [])));
  const staysAsString = ({ name, classes }: Action): boolean =>
    contexts.some(
      (context) =>
        context.template.text.includes(name) &&
        (ownersOf(context)?.some((whole) => classes.has(whole)) ?? !isTestSite(context)) &&
        actionCalls(context).some((call) => {
          const [first] = call.node.params;
          const isNamed = first?.type === 'StringLiteral' && first.value === name;
          return isNamed && !renamable.has(keyOf(context, call));
        }),
    );
  const moved = new Map<Action, Naming>();
  const isClaimed = (name: string, classes: Set<WholeClass>): boolean =>
    [...moved].some(
      ([other, taken]) =>
        taken.name === name && [...other.classes].some((each) => classes.has(each)),
    );
  const isRewritten = (site: TemplateSite, call: Call): boolean => renamable.has(keyOf(site, call));
  for (const [action, uses] of groupBy(direct, ({ actions }) => [...actions])) {
    const naming = nameFor(
      action,
      isRewritten,
      (name) => isClaimed(name, action.classes),
      !keepsName(action) && staysAsString(action),
    );
    if (!naming) continue;
    const effects = effectsFor(action, uses, isRewritten);
    moved.set(
      action,
      effects.length > 0 && !staysAsString(action) ? { ...naming, effects } : naming,
    );
  }
  moveLastActions(home, moved);
  const sendings = rewrites.flatMap(({ context, rewrite }) =>
    [...rewrite.sent].flatMap(([call, sending]) =>
      rewrite.direct.get(call)?.actions.every((each) => moved.has(each))
        ? []
        : { key: keyOf(context, call), sending },
    ),
  );
  const planned = planForwarders(
    sendings.map(({ sending }) => sending),
    isClaimed,
  );
  const forwarders = new Map<string, Forwarder>();
  for (const { key, sending } of sendings) {
    const forwarder = planned.get(sending);
    if (forwarder) forwarders.set(key, forwarder);
  }
  return { moved, forwarders, editsFor: classEdits(home, moved) };
}

const plans = memoizeWeakly<EmberPackage, WeakMap<Visits, Plan>>(() => new WeakMap());
const onlyFile = memoizeWeakly<EmberPackage, (path: string) => Visits>(() =>
  memoize(
    (path: string): Visits =>
      (other) =>
        other === path,
  ),
);

/** The usages of one template. Offsets count from its start. */
export function rewriteActions(context: TemplateContext): Found[] {
  const { template, file } = context;
  const home = containerOf(context.home);
  const visits = context.visits ?? onlyFile(home)(file.path);
  const plan = plans(home).get(visits) ?? makePlan(home, context, visits);
  plans(home).set(visits, plan);
  const outcomes = outcomesIn(context, visits, {
    methodFor: (action) => plan.moved.get(action),
    forwarderFor: (call) => plan.forwarders.get(keyOf(context, call)),
  });
  const rewrites = outcomes.flatMap((each) => ('rewrite' in each ? each.rewrite : []));
  const shared = plan.editsFor(
    rewrites.flatMap(({ direct }) => [...direct.values()].flatMap(({ actions }) => actions)),
  );
  return outcomes.map((outcome) => {
    if ('obstacle' in outcome) return outcome.obstacle;
    const { call, rewrite } = outcome;
    const span = template.span(call.node);
    const message = `\`action\` → \`${rewrite.text.replace(/\s+/g, ' ')}\``;
    const gap =
      call.place === 'modifier' && /\S/.test(template.text.charAt(span.start - 1)) ? ' ' : '';
    return {
      ...fixed(span.start, message, [replace(span, gap + rewrite.text)]),
      alsoAt: rewrite.calls.slice(1).map(({ node }) => template.span(node).start),
      // Nothing drops a fix from here on, so one can carry the class edits of all.
      fileEdits: [...(rewrite === rewrites[0] ? shared : []), ...rewrite.fileEdits],
    };
  });
}
