// A route's template that only includes another route's becomes a re-export of it, and no copy.
import type { FileEdit } from '../../core/usage.js';
import type { Call } from '../../syntax/template/template-index.js';
import { withoutExtension } from '../project/layout.js';
import { newReExport } from '../project/new-scripts.js';
import { relativeTo, specifierFor } from '../project/utilities.js';
import type { TemplateContext } from '../template-transform.js';
import { renderersOf } from '../templates/renderers.js';
import { isLong } from './component.js';
import { partialFile } from './lookup.js';
import { callersOfPartial } from './users.js';

/** Undefined where the partial's text is better copied. */
export function reExport(context: TemplateContext, call: Call): FileEdit[] | undefined {
  const { home, project, template, file } = context;
  const [name] = call.node.params;
  const isAlone =
    file.kind === 'template' && template.text.trim() === template.source(call.node).trim();
  const path = isAlone && name?.type === 'StringLiteral' && partialFile(home, name.value);
  if (!path || !context.visits || !isLong(project.files.read(path) ?? '')) return undefined;
  const isOfRoute = (each: string): boolean =>
    each.startsWith(`${home.root}/app/`) &&
    !home.isAddon &&
    home.moduleAt(each)?.type === 'template' &&
    renderersOf(project, each).some(({ kind }) => kind === 'route');
  const script = `${withoutExtension(file.path)}.js`;
  const isFree =
    project.files.read(script) === undefined && callersOfPartial(home, file.path).length === 0;
  if (!isFree || !isOfRoute(file.path) || !isOfRoute(path)) return undefined;
  const module = withoutExtension(path);
  const source = specifierFor(home, script, module) ?? relativeTo(script, module);
  return [{ kind: 'delete', path: file.path }, newReExport(home, script, source)];
}
