// The utilities that take the place of removed functions, where no plain expression does the same.
import type * as t from '@babel/types';
import type { FileEdit } from '../../core/usage.js';
import { editorOf } from '../../syntax/script/editor.js';
import type { Imported } from '../../syntax/script/editor/code.js';
import { utilityFor, type Utility } from '../project/utilities.js';
import type { ScriptContext } from '../script-transform.js';

const STAND_INS = {
  getOrDefault: {
    name: 'get-or-default',
    text: `import { get } from '@ember/object';

// Only undefined gives way to the fallback. Unlike with ??, null is kept.
export default function getOrDefault(object, key, fallback) {
  const value = get(object, key);

  return value === undefined ? fallback : value;
}
`,
    typedText: `import { get } from '@ember/object';

// Only undefined gives way to the fallback. Unlike with ??, null is kept.
export default function getOrDefault<T, K extends keyof T>(
  object: T,
  key: K,
  fallback: T[K]
): T[K] {
  const value = get(object, key) as T[K];

  return value === undefined ? fallback : value;
}
`,
  },
  mergeInto: {
    name: 'merge-into',
    text: `// Unlike Object.assign, this passes over a source that is no object.
export default function mergeInto(target, source) {
  if (source && typeof source === 'object') {
    Object.keys(source).forEach((key) => {
      target[key] = source[key];
    });
  }

  return target;
}
`,
    typedText: `// Unlike Object.assign, this passes over a source that is no object.
export default function mergeInto<T extends object, U>(target: T, source: U): T & U {
  if (source && typeof source === 'object') {
    Object.keys(source).forEach((key) => {
      Object.assign(target, { [key]: source[key as keyof U] });
    });
  }

  return target as T & U;
}
`,
  },
  invokeIfPresent: {
    name: 'invoke-if-present',
    text: `// Calls a method if the object has it.
export default function invokeIfPresent(object, name, args) {
  const method = object === null || object === undefined ? undefined : object[name];

  return typeof method === 'function' ? method.apply(object, args) : undefined;
}
`,
    typedText: `// Calls a method if the object has it.
export default function invokeIfPresent(object: unknown, name: string, args?: unknown[]) {
  const method =
    object === null || object === undefined ? undefined : (object as Record<string, unknown>)[name];

  return typeof method === 'function' ? method.apply(object, args) : undefined;
}
`,
  },
  jQueryIn: {
    name: 'jquery-in',
    text: `import $ from 'jquery';

// Searches a component's element. With no selector, it gives that element.
export default function jQueryIn({ element }, selector) {
  if (!element) {
    return undefined;
  }

  return selector ? $(selector, element) : $(element);
}
`,
    typedText: `import $ from 'jquery';

// Searches a component's element. With no selector, it gives that element.
export default function jQueryIn({ element }: { element?: Element | null }, selector?: string) {
  if (!element) {
    return undefined;
  }

  return selector ? $(selector, element) : $(element);
}
`,
  },
  ifPresent: {
    name: 'if-present',
    text: `// Converts a text, unless there is none.
export default function ifPresent(text, convert) {
  return text === null || text === undefined ? undefined : convert(text);
}
`,
    typedText: `// Converts a text, unless there is none.
export default function ifPresent<T>(
  text: string | null | undefined,
  convert: (text: string) => T
): T | undefined {
  return text === null || text === undefined ? undefined : convert(text);
}
`,
  },
} satisfies Record<string, Utility>;

export type StandIn = keyof typeof STAND_INS;

/** The function's name at a node, and the edit that creates its file. */
export function standIn(
  { home, script }: ScriptContext,
  name: StandIn,
  at: t.Node,
): { imported: Imported; fileEdits: FileEdit[] } {
  const { source, fileEdits } = utilityFor(home, script.path, STAND_INS[name]);
  return { imported: editorOf(script).imported(source, 'default', { as: name, at }), fileEdits };
}
