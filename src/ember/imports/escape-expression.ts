// Ember exports no `escapeExpression`, so the package gets a utility that does the same.
import { posix } from 'node:path';
import type { FileEdit } from '../../core/usage.js';
import { isInside } from '../../project/paths.js';
import type { EmberPackage } from '../project/package.js';
import type { Home } from './homes.js';

const SOURCE = `const ENTITIES = {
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

/** The utility for the script at `path`, unless that has no folder for it or the name is taken. */
export function escapeUtility(
  owner: EmberPackage,
  path: string,
): { home: Home; fileEdits: FileEdit[] } | undefined {
  const tree = owner.trees.find((folder) => isInside(folder, path));
  // TypeScript would find no types for it.
  if (!tree || /\.g?ts$/.test(path)) return undefined;
  const base = `${tree}/utils/escape-expression`;
  const { files } = owner.project;
  const others = files.list(tree).filter((file) => file.replace(/(\/index)?\.\w+$/, '') === base);
  if (others.some((file) => files.read(file) !== SOURCE)) return undefined;
  const module = posix.relative(posix.dirname(path), base).replace(/^(?!\.)/, './');
  return {
    home: { module, name: 'default', local: 'escapeExpression', since: '1.0' },
    fileEdits: others.length > 0 ? [] : [{ kind: 'create', path: `${base}.js`, text: SOURCE }],
  };
}
