// Where a script may give a template to another class than the one that its file exports.
import * as nodes from '../../syntax/script/nodes.js';
import { nodesOfTypes } from '../../syntax/script/query.js';
import { importersOf, scriptsMatching } from '../classes/scripts.js';
import type { WholeClass } from '../classes/whole-class.js';
import type { TemplateContext } from '../template-transform.js';

const TAKES_TEMPLATE = /\bgetComponentTemplate\b|\.(proto\(\)|prototype)\.layout\b/;

export function mayBeLent(context: TemplateContext, classes: WholeClass[]): boolean {
  const { home, file, hostClass } = context;
  const importers = classes.flatMap(({ definition }) =>
    definition ? importersOf(home, definition.script.path) : [],
  );
  if (scriptsMatching(home, importers, TAKES_TEMPLATE).length > 0) return true;
  if (file.kind !== 'script' || hostClass) return false;
  const script = file.script();
  const definitions = nodesOfTypes(
    script,
    /^(Class(Declaration|Expression)|CallExpression)$/,
  ).filter((node) => !nodes.isCall(node) || /^(extend|create)$/.test(definedBy(node)));
  const exportsTemplate = script.ast.program.body.some(
    (node) =>
      node.type === 'ExportNamedDeclaration' &&
      (node.specifiers.length > 0 || /\b(hbs|precompileTemplate)\b/.test(script.source(node))),
  );
  return definitions.length > 1 || file.templates().templates.length > 1 || exportsTemplate;
}

/** Of all that is made with `create`, only a mixin can have a template. */
function definedBy(call: nodes.CallNode): string {
  const name = nodes.calleeName(call) ?? '';
  return name === 'create' && !/Mixin\./.test(nodes.dottedName(call.callee) ?? '') ? '' : name;
}
