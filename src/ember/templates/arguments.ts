// Whether a property of a component's `this` can be read as an `@argument` instead.
import { memoize, memoizeWeakly } from '../../core/lazy.js';
import { accessesByTemplate, accessesOf, mayChange } from '../access/accesses.js';
import { classesFor, classesNamed } from '../access/container.js';
import { handMadeAt } from '../access/hand-made.js';
import { addedComponentMembers } from '../classes/component-members.js';
import {
  generatedClass,
  wholeClass,
  wholeClassAt,
  withHeirs,
  type WholeClass,
} from '../classes/whole-class.js';
import { isTemplatePath } from '../project/layout.js';
import type { TemplateContext } from '../template-transform.js';
import { COMPONENT_MEMBERS, isReservedArgument } from './built-ins.js';
import { mayBeLent } from './lent-templates.js';
import { renderersOf } from './renderers.js';
import type { Place } from './sites.js';

export const ARGUMENT_OBSTACLES = {
  'reserved-name': 'This name cannot follow @. Rename the argument here and in every caller.',
  'written-to':
    'The template changes this property, so it is state and not just an argument. Keep it in a class, or pass an action up.',
  'set-elsewhere':
    'The component sets computed names, or is passed to code that may set this property. If nothing does, write @ yourself.',
  injected: 'The app injects this property into components. Declare it in a class, as a service.',
  'component-member':
    "This is a member of Ember's classic component, not an argument. Give the component a class, or stop using it.",
};

export type ArgumentObstacle = keyof typeof ARGUMENT_OBSTACLES;

const CLAUSES: Record<ArgumentObstacle, string> = {
  'reserved-name': 'is not a valid argument name',
  'written-to': 'is written to by the template',
  'set-elsewhere': 'may be set by other code',
  injected: 'is given to every component by the app',
  'component-member': "is a member of Ember's component class",
};

interface Obstacle {
  reason: ArgumentObstacle;
  clause: string;
  place?: Place;
  /** A class declares or sets the property, so it is plainly no argument. */
  isOwnState?: boolean;
  /** Nothing is seen to set the property, but something may. */
  isDoubt?: boolean;
}

/** Each class whose instance may be the template's `this`. Incomplete where other things render it. */
export const classesRendering = memoizeWeakly(
  (context: TemplateContext): { classes: WholeClass[]; isComplete: boolean } => {
    const { home, file, hostClass, project } = context;
    const owner = context.owner();
    if (owner.kind === 'classless') {
      const implicit = owner.hasImplicitClass
        ? [generatedClass(home, `component:${owner.name}`)]
        : [];
      const registered = classesNamed(home, 'component', owner.name).filter(
        ({ base }) => base !== 'template-only',
      );
      return { classes: [...implicit, ...registered], isComplete: true };
    }
    const renderers = file.kind === 'template' ? renderersOf(project, file.path) : [];
    const named = renderers.flatMap((each) => {
      if (each.kind !== 'component') return [];
      if (each.classFile) return wholeClassAt(home, each.classFile);
      return each.name === undefined ? [] : classesFor(home, 'component', each.name);
    });
    const own = owner.classFiles.map((path) => wholeClassAt(home, path));
    const hosts = hostClass ? [wholeClass(home, { script: file.script(), node: hostClass })] : [];
    // Heirs are built on the project's parse of a file, which is not the one that holds `hostClass`.
    const exported = own.filter(
      ({ definition }) => !hostClass || definition?.node.start === hostClass.start,
    );
    const classes = [...new Set([...hosts, ...exported, ...named].flatMap(withHeirs))];
    return {
      classes,
      isComplete:
        !mayBeLent(context, classes) &&
        renderers.every(
          // A route that computes a template's name does not pick a component's by chance.
          (each) =>
            each.kind === 'component' ||
            (each.kind === 'unknown' && /^(render|templateName)$/.test(each.via)),
        ),
    };
  },
);

const obstacles = memoizeWeakly((context: TemplateContext) =>
  memoize((name: string): Obstacle | undefined => {
    const found = findObstacle(name, context);
    return found && { ...found, clause: CLAUSES[found.reason] };
  }),
);

export function argumentObstacle(name: string, context: TemplateContext): Obstacle | undefined {
  return obstacles(context)(name);
}

function findObstacle(
  name: string,
  context: TemplateContext,
): Omit<Obstacle, 'clause'> | undefined {
  const owner = context.owner();
  const { classes } = classesRendering(context);
  const hasNoThis = owner.kind === 'classless' && !owner.hasImplicitClass;
  const isDeclared = classes.some(
    ({ members }) => members.has(name) || members.has(`${name}Binding`),
  );
  if (isDeclared) return { reason: 'injected', isOwnState: true };
  // With no `this`, nothing else can be meant by `class` than what a curly caller passes.
  if (COMPONENT_MEMBERS.has(name) && !isReservedArgument(name) && !(hasNoThis && name === 'class'))
    return { reason: 'component-member' };
  if (addedComponentMembers(context.home).has(name)) return { reason: 'injected' };

  // A caller that passes the template as `layoutName` lends it the `this` of another class.
  const renderers =
    owner.kind === 'classless' ? renderersOf(context.project, context.file.path) : [];
  for (const each of renderers)
    if (each.kind === 'unknown' && isTemplatePath(each.file))
      return { reason: 'set-elsewhere', place: { file: each.file, at: 0 }, isDoubt: true };

  const changes = [
    ...accessesByTemplate(context, name),
    ...classes.flatMap((each) => accessesOf(each, name)),
  ].filter(mayChange);
  const sure = changes.filter((access) => access.name === name && access.binding !== 'maybe');
  const inScript = sure.find(({ binding }) => !binding);
  const isOwnState = classes.some(({ parts }) =>
    sure.some(
      ({ kind, node }) => kind === 'write' && parts.some(({ script }) => script === node?.script),
    ),
  );
  if (isReservedArgument(name)) return { reason: 'reserved-name', isOwnState };
  if (inScript) return { reason: 'set-elsewhere', place: inScript.place, isOwnState };
  if (sure[0]) return { reason: 'written-to', place: sure[0].place };
  if (hasNoThis) return undefined;
  const [doubt] = changes;
  const opener = classes.flatMap(
    ({ members }) => members.get('unknownProperty') ?? members.get('setUnknownProperty') ?? [],
  )[0];
  const place =
    doubt?.place ??
    classes.map(handMadeAt).find(Boolean) ??
    (opener && { file: opener.script.path, at: opener.node.start ?? 0 });
  return place && { reason: 'set-elsewhere', place, isDoubt: true };
}
