// The name of one of Ember's functions at a place in a script.
import type * as t from '@babel/types';
import { editorOf } from '../../syntax/script/editor.js';
import { code, type Code } from '../../syntax/script/editor/code.js';
import { originOf } from '../../syntax/script/origins.js';
import { bindingAt } from '../../syntax/script/query.js';
import { spanOf, type Script } from '../../syntax/script/script.js';
import { emberPath } from '../namespace.js';

/** Where the file has it under an older spelling, that serves, and no second name is imported. */
export function emberFunction(script: Script, module: string, name: string, at: t.Node): Code {
  const binding = bindingAt(script, at, name);
  const isReady =
    binding &&
    (binding.kind === 'module' ||
      at.type === 'Program' ||
      spanOf(binding.identifier).end < spanOf(at).start);
  if (isReady) {
    const origin = originOf(script, binding.identifier);
    const path = emberPath(script, binding.identifier)?.replace(/^String\./, '');
    if (path === name || (origin?.module === '@ember/string' && origin.path[0] === name))
      return code`${name}`;
  }
  const editor = editorOf(script);
  return name === '$'
    ? editor.imported(module, 'default', { as: '$', orAs: 'jQuery', at })
    : editor.imported(module, name, { at });
}
