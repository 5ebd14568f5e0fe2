// Where no module exports a function of the namespace, the package gets a utility that does the same.
import type { FileEdit } from '../../core/usage.js';
import { isInside } from '../../project/paths.js';
import type { EmberPackage } from '../project/package.js';
import { utilityFor, type Utility } from '../project/utilities.js';
import { ESCAPE_EXPRESSION, type Home } from './homes.js';

const ESCAPE = `const ENTITIES = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#x27;',
  '\`': '&#x60;',
  '=': '&#x3D;',
};

// Escapes text for HTML. A value from htmlSafe is not escaped.
export default function escapeExpression(value) {
  if (value === null || value === undefined) {
    return '';
  }
  if (typeof value !== 'string' && value.toHTML) {
    return value.toHTML();
  }
  return String(value).replace(/[&<>"'\`=]/g, (character) => ENTITIES[character]);
}
`;

const TYPED_ESCAPE = ESCAPE.replace('ENTITIES =', 'ENTITIES: Record<string, string> =')
  .replace('(value) {', '(value: unknown): string {')
  .replace(
    "  if (typeof value !== 'string' && value.toHTML) {\n    return value.toHTML();",
    "  const safe = value as { toHTML?: () => string };\n  if (typeof value !== 'string' && safe.toHTML) {\n    return safe.toHTML();",
  )
  .replace('ENTITIES[character]', 'ENTITIES[character] ?? character');

const COPY = `import EmberObject from '@ember/object';

// Copies a list, a date or a plain object. An Ember object must have a copy method.
export default function copy(value, deep) {
  return copyWith(new Map(), value, deep);
}

function copyWith(copies, value, deep) {
  if (typeof value !== 'object' || value === null) {
    return value;
  }
  if (copies.has(value)) {
    return copies.get(value);
  }

  const inner = (item) => (deep ? copyWith(copies, item, deep) : item);
  let result = {};

  if (Array.isArray(value)) {
    result = value.slice();
    copies.set(value, result);
    value.forEach((item, index) => (result[index] = inner(item)));
  } else if (value instanceof EmberObject) {
    result = value.copy(deep);
  } else if (value instanceof Date) {
    result = new Date(value.getTime());
  } else {
    copies.set(value, result);
    Object.keys(value)
      .filter((key) => !key.startsWith('__'))
      .forEach((key) => (result[key] = inner(value[key])));
  }
  copies.set(value, result);

  return result;
}
`;

/** The utility that stands for a member in the script at `file`, if there is one. */
export function memberUtility(
  owner: EmberPackage,
  file: string,
  member: string,
): { home: Home; fileEdits: FileEdit[] } | undefined {
  const named = (local: string, utility: Utility): ReturnType<typeof memberUtility> => {
    const { source, fileEdits } = utilityFor(owner, file, utility);
    return { home: { module: source, name: 'default', local, since: '1.0' }, fileEdits };
  };
  // A loose script has no folder for it.
  if (![...owner.trees, `${owner.root}/tests`].some((folder) => isInside(folder, file)))
    return undefined;
  if (member === ESCAPE_EXPRESSION)
    return named('escapeExpression', {
      name: 'escape-expression',
      text: ESCAPE,
      typedText: TYPED_ESCAPE,
    });
  // TypeScript would find no types for it.
  const needsCopy =
    member === 'copy' && owner.targetVersion.atLeast('4.0') && !/\.g?ts$/.test(file);
  return needsCopy ? named('copy', { name: 'copy', text: COPY }) : undefined;
}
