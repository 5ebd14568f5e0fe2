// A small function at the top of a file, for what no plain expression says exactly.
import type { Edit } from '../../core/edits.js';
import { editorOf, type Code } from '../../syntax/script/editor.js';
import type { Script } from '../../syntax/script/script.js';

export interface LocalFunction {
  name: string;
  /** Every usage carries this edit, and the editor applies it once. */
  declaration: Edit;
}

interface Definition {
  name: string;
  signature: string;
  typedSignature: string;
  /** Its lines, indented by two spaces. */
  body: (string | Code)[];
}

export const isTypeScript = ({ path }: Script): boolean => /\.[cmg]?tsx?$/i.test(path);

export function localFunction(script: Script, definition: Definition): LocalFunction {
  const editor = editorOf(script);
  const name = editor.freeName(definition.name);
  const signature = isTypeScript(script) ? definition.typedSignature : definition.signature;
  const parts = [`function ${name}${signature} {\n`, ...definition.body, '\n}'];
  return { name, declaration: editor.declare({ parts }) };
}
