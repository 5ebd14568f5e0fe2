// Whether a property of a component's `this` can be read as an `@argument` instead.
import { memoize, memoizeWeakly } from '../../core/lazy.js';
import { TEMPLATE_PATH } from '../../syntax/source-file.js';
import type { Template } from '../../syntax/template/template.js';
import { addedComponentMembers } from '../classes/component-members.js';
import type { TemplateContext } from '../template-transform.js';
import { COMPONENT_MEMBERS, isReservedArgument } from './built-ins.js';
import { ownerOf } from './owner.js';
import { writesProperty } from './template-writes.js';

export const ARGUMENT_OBSTACLES = {
  'reserved-name': 'This name cannot follow @. Rename the argument here and in every caller.',
  'written-to':
    'The template changes this property, so it is state and not just an argument. Keep it in a class, or pass an action up.',
  injected: 'The app injects this property into components. Declare it in a class, as a service.',
  'component-member':
    "This is a member of Ember's classic component, not an argument. Give the component a class, or stop using it.",
};

export type ArgumentObstacle = keyof typeof ARGUMENT_OBSTACLES;

const CLAUSES: Record<ArgumentObstacle, string> = {
  'reserved-name': 'is not a valid argument name',
  'written-to': 'is written to by the template',
  injected: 'is given to every component by the app',
  'component-member': "is a member of Ember's component class",
};

/** The template, and the partials that share its `this`. */
const sharingThis = memoizeWeakly(
  ({ template, home, project, file }: TemplateContext): Template[] => {
    const hasPartials = template.index.calls.some(({ name }) => name === 'partial');
    const partials = (hasPartials ? home.sourceFiles(TEMPLATE_PATH) : []).flatMap((path) => {
      const owner = ownerOf(project, path);
      const isIncluded =
        owner.kind === 'partial' && owner.callers.some((caller) => caller.path === file.path);
      return (isIncluded && project.files.template(path)) || [];
    });
    return [template, ...partials];
  },
);

const written = memoizeWeakly((context: TemplateContext) =>
  memoize((name: string) =>
    sharingThis(context).some((each) => writesProperty(each, context.home, name)),
  ),
);

export function isWrittenByTemplate(name: string, context: TemplateContext): boolean {
  return written(context)(name);
}

export function argumentObstacle(
  name: string,
  context: TemplateContext,
): { reason: ArgumentObstacle; clause: string } | undefined {
  // With no implicit class, nothing else can be meant by `class` than what a curly caller passes.
  const owner = context.owner();
  const isPlainClass = name === 'class' && owner.kind === 'classless' && !owner.hasImplicitClass;
  let reason: ArgumentObstacle | undefined;
  if (isReservedArgument(name)) reason = 'reserved-name';
  else if (COMPONENT_MEMBERS.has(name) && !isPlainClass) reason = 'component-member';
  else if (addedComponentMembers(context.home).has(name)) reason = 'injected';
  else if (isWrittenByTemplate(name, context)) reason = 'written-to';
  return reason && { reason, clause: CLAUSES[reason] };
}
