// The text of a new or converted deprecation workflow, and the import that switches it on.
import { insert, replace, type Edit } from '../../core/edits.js';
import { editorOf } from '../../syntax/script/editor.js';
import { code, type Code } from '../../syntax/script/editor/code.js';
import * as nodes from '../../syntax/script/nodes.js';
import { quoted, removeStatements } from '../../syntax/script/removal.js';
import { spanOf, type Script } from '../../syntax/script/script.js';
import { SourceFile } from '../../syntax/source-file.js';
import type { EmberPackage } from '../project/package.js';
import { LEGACY_GLOBAL, WORKFLOW_ADDON, type WorkflowConfig } from './config.js';

const SETUP = 'setupDeprecationWorkflow';
const MACROS = '@embroider/macros';

export function newWorkflow(ids: (string | RegExp)[], isModule: boolean): string {
  const entries = ids.map(
    (id) =>
      `    { handler: 'silence', matchId: ${typeof id === 'string' ? quoted(id, "'") : String(id)} },\n`,
  );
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
  const editor = editorOf(script);
  const setUp = editor.imported(WORKFLOW_ADDON, 'default', { as: SETUP });
  const rounds = new SourceFile(script.path, script.text).withEdits([
    ...removeStatements(script, [...directives, ...guards]),
    replace({ start: spanOf(left).start, end: spanOf(right).start }, `${setUp.local}(`),
    insert(spanOf(right).end, ')'),
    editor.addImport(setUp),
    ...edits,
  ]);
  return rounds.at(-1)?.file.text;
}

/** With Embroider's macros the workflow stays out of production builds, as RFC 1009 has it. */
export function importWorkflow(home: EmberPackage, app: Script): Edit {
  const editor = editorOf(app);
  const target = './deprecation-workflow';
  if (home.declaredRange(MACROS) === undefined) return editor.importForEffects(target);
  const macro = (name: string): Code => editor.imported(MACROS, name);
  const condition = code`${macro('macroCondition')}(${macro('isDevelopingApp')}())`;
  return editor.declare(
    code`if (${condition}) {\n  ${macro('importSync')}(${editor.string(target)});\n}`,
  );
}
