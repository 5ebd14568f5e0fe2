// The text of a new or converted deprecation workflow, and the import that switches it on.
import { applyEdits, insert, replace, type Edit } from '../../core/edits.js';
import { lineEndAt, pastLineComment } from '../../syntax/lines.js';
import * as nodes from '../../syntax/script/nodes.js';
import { bindingAt } from '../../syntax/script/query.js';
import { quoted, quoteNear, removeStatements } from '../../syntax/script/removal.js';
import { spanOf, type Script } from '../../syntax/script/script.js';
import type { Package } from '../project/package.js';
import { LEGACY_GLOBAL, WORKFLOW_ADDON, type WorkflowConfig } from './config.js';

const SETUP = 'setupDeprecationWorkflow';
const MACROS = '@embroider/macros';
const MACRO_NAMES = ['importSync', 'isDevelopingApp', 'macroCondition'];

export function newWorkflow(ids: string[], isModule: boolean): string {
  const entries = ids.map((id) => `    { handler: 'silence', matchId: ${quoted(id, "'")} },\n`);
  const config = `{\n  workflow: [${ids.length > 0 ? `\n${entries.join('')}  ` : ''}],\n}`;
  return isModule
    ? `import ${SETUP} from '${WORKFLOW_ADDON}';\n\n${SETUP}(${config});\n`
    : `self.deprecationWorkflow = self.deprecationWorkflow || {};\nself.deprecationWorkflow.config = ${config};\n`;
}

/** Undefined where the legacy file does more with the global than set its config. */
export function convertedWorkflow(
  { script, setup }: WorkflowConfig,
  edits: Edit[],
): string | undefined {
  const { body, directives } = script.ast.program;
  const assignments = body.flatMap((node) =>
    node.type === 'ExpressionStatement' && node.expression.type === 'AssignmentExpression'
      ? { node, assignment: node.expression }
      : [],
  );
  const own = assignments.find(({ assignment }) => assignment === setup);
  const guards = assignments
    .filter(
      ({ assignment }) => nodes.dottedName(assignment.left)?.replace(LEGACY_GLOBAL, '') === '',
    )
    .map(({ node }) => node);
  const others = body.filter(
    (node) => node !== own?.node && !guards.some((guard) => guard === node),
  );
  if (!own || others.some((node) => /deprecationWorkflow|\brequire\(/.test(script.source(node))))
    return undefined;

  const { left, right } = own.assignment;
  const lineEnd = lineEndAt(script.text, 0);
  const text = applyEdits(script.text, [
    ...removeStatements(script, [...directives, ...guards]),
    replace({ start: spanOf(left).start, end: spanOf(right).start }, `${SETUP}(`),
    insert(spanOf(right).end, ')'),
    ...edits,
  ]);
  return `import ${SETUP} from ${quoted(WORKFLOW_ADDON, quoteNear(script))};${lineEnd}${lineEnd}${text}`;
}

/** With Embroider's macros the workflow stays out of production builds, as RFC 1009 has it. */
export function importWorkflow(home: Package, app: Script): Edit {
  const q = (text: string): string => quoted(text, quoteNear(app));
  const last = app.ast.program.body.findLast((node) => node.type === 'ImportDeclaration');
  const missing = MACRO_NAMES.filter((name) => app.imports.get(name)?.source !== MACROS);
  const useMacros =
    home.declaredRange(MACROS) !== undefined &&
    !missing.some((name) => bindingAt(app, app.ast.program, name));
  const target = q('./deprecation-workflow');
  const lines = useMacros
    ? [
        ...(missing.length > 0 ? [`import { ${missing.join(', ')} } from ${q(MACROS)};`] : []),
        '',
        'if (macroCondition(isDevelopingApp())) {',
        `  importSync(${target});`,
        '}',
      ]
    : [`import ${target};`];
  const lineEnd = lineEndAt(app.text, 0);
  if (!last) return insert(0, lines.join(lineEnd) + lineEnd);
  return insert(pastLineComment(app.text, spanOf(last).end), lineEnd + lines.join(lineEnd));
}
