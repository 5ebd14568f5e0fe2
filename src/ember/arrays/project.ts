// What a package as a whole says about its arrays.
import { memoizeWeakly } from '../../core/lazy.js';
import { dottedName } from '../../syntax/script/nodes.js';
import { findNodes } from '../../syntax/script/query.js';
import { classesNamed } from '../access/container.js';
import { areExtensionsOff } from '../extensions/enabled.js';
import type { EmberContext } from '../context.js';
import { isShipped } from '../project/app-script.js';
import type { EmberPackage } from '../project/package.js';
import { hasAddon } from '../templates/addon-syntax.js';
import { METHODS } from './members.js';
import { isSupportFile } from './support.js';

const areOff = memoizeWeakly(
  (home: EmberPackage): boolean =>
    areExtensionsOff(home, 'Array') ||
    (home.host() ?? home).dependencyNames().includes('ember-disable-prototype-extensions'),
);

/** A published addon cannot count on the extensions, and Ember 6 has none. */
export function mayRelyOnExtensions({ home, file, isSweep }: EmberContext): boolean {
  if (isShipped(home, file.path) && !home.host()) return false;
  if (isSweep && home.emberVersion()?.atLeast('6.0')) return false;
  return !areOff(home) && !isSupportFile(file.text);
}

export const hasOwnStore = memoizeWeakly(
  (home: EmberPackage): boolean =>
    !hasAddon(home.host() ?? home, 'ember-data') &&
    classesNamed(home.host() ?? home, 'service', 'store').length > 0,
);

const DEFINITION = new RegExp(
  `^[ \\t]*(?:(?:async|static|public|@action) )*(${[...METHODS].join('|')})(?:\\(.*\\)(?::.*)? *\\{|(?::| =) (?![\\d'"[]|null\\b|true\\b|false\\b|undefined\\b|computed\\())`,
  'gm',
);
const HAS_MANY = /(\w+): (?:DS\.)?hasMany\(|@hasMany(?:\([^)]*\))?\s+(?:declare )?(\w+)/g;

interface Names {
  /** The names of Ember's array methods that the project gives to methods of its own. */
  ownMethods: Set<string>;
  relationships: Set<string>;
  /** `A` throws on a frozen array. */
  freezes: boolean;
  /** The properties whose arrays Ember joins with those of parents, and then freezes. */
  concatenated: Set<string>;
}

/** It may hold an array, unless it is plainly some other object. */
const FREEZES = /\bfreeze\(\s*(?![\s{]|new Date\(|Ember\.?Object\.create\()/;

const CONCATENATED = ['attributeBindings', 'classNameBindings', 'classNames', 'queryParams'];

/** A line such as `sortBy = key` is a class field, or else it only sets a variable. */
function setsVariable(home: EmberPackage, path: string, name: string, end: number): boolean {
  const script = home.project.files.script(path);
  return (
    !!script &&
    findNodes(script, 'AssignmentExpression').some(
      ({ left }) => dottedName(left) === name && left.end === end - ' = '.length,
    )
  );
}

/** A text search, since these names only choose between forms that are both right. */
export const namesIn = memoizeWeakly((home: EmberPackage): Names => {
  const names: Names = {
    ownMethods: new Set(),
    relationships: new Set(),
    freezes: false,
    concatenated: new Set(CONCATENATED),
  };
  for (const path of home.sourceFiles(/\.g?[jt]s$/)) {
    const text = home.project.files.read(path) ?? '';
    for (const { 0: found, 1: name = '', index } of text.matchAll(DEFINITION))
      if (!setsVariable(home, path, name, index + found.length)) names.ownMethods.add(name);
    names.freezes ||= FREEZES.test(text);
    for (const [, list = ''] of text.matchAll(/\bconcatenatedProperties\b[^[\n]*\[([^\]]*)/g))
      for (const name of list.match(/\w+/g) ?? []) names.concatenated.add(name);
    if (!text.includes('hasMany')) continue;
    for (const [, key, field = ''] of text.matchAll(HAS_MANY))
      names.relationships.add(key ?? field);
  }
  return names;
});
