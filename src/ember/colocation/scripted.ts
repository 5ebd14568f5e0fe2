// Templates that a script hands to the resolver. No file can move, and Ember 6 does not look them up.
import { manual, type Usage } from '../../core/usage.js';
import * as nodes from '../../syntax/script/nodes.js';
import { findNodes } from '../../syntax/script/query.js';
import { spanOf } from '../../syntax/script/script.js';
import type { EmberContext } from '../context.js';
import { registryOf } from '../project/registry.js';
import type { ScriptContext } from '../script-transform.js';
import { invocationsOf } from '../templates/invocations.js';
import { candidatesOf } from './candidates.js';

const PREFIX = 'template:components/';

/** The component whose template the script is, unless it only hands on one that may move. */
function componentOf({ home, file: { path } }: EmberContext): string | undefined {
  const module = home.moduleAt(path);
  if (module?.type !== 'component-template' || path.startsWith(`${home.root}/addon/`))
    return undefined;
  const { name } = module;
  if (candidatesOf(home.host() ?? home).some(({ reexports }) => reexports.includes(path)))
    return undefined;
  const isUsed = registryOf(home).resolve('component', name) ?? invocationsOf(home, name)[0];
  return isUsed ? name : undefined;
}

export const mayGiveTemplate = (context: EmberContext): boolean =>
  context.file.text.includes(PREFIX) || componentOf(context) !== undefined;

export function scriptedTemplates(context: ScriptContext): Usage<'template-in-script'>[] {
  const { script } = context;
  const name = componentOf(context);
  const registered = findNodes(script, 'CallExpression').filter((call) => {
    const [key] = call.arguments;
    return nodes.calleeName(call) === 'register' && key && script.source(key).includes(PREFIX);
  });
  return [
    ...(name
      ? [manual(0, 'template-in-script', `This script is the template of \`${name}\`.`)]
      : []),
    ...registered.map((call) =>
      manual(spanOf(call).start, 'template-in-script', "A component's template is registered."),
    ),
  ];
}
