// Where code changes a value behind Ember's back. An extra update would show such a change.
import { addTo } from '../../core/groups.js';
import { memoizeWeakly } from '../../core/lazy.js';
import type { EmberPackage } from '../project/package.js';
import type { Place } from '../templates/sites.js';
import type { EmberClass } from './classes.js';
import { appScripts } from './scripts.js';

function firstMatch(classes: EmberClass[], test: RegExp): Place | undefined {
  for (const { script, node } of classes.flatMap(({ parts }) => parts)) {
    const index = script.source(node).search(test);
    if (index >= 0) return { file: script.path, at: (node.start ?? 0) + index };
  }
  return undefined;
}

const escaped = (name: string): string => name.replace(/\W/g, '\\$&');

/** A native method changes the list that is called `name`, or one below it. */
export function changedInPlace(classes: EmberClass[], name: string): Place | undefined {
  const path = String.raw`\b${escaped(name)}(\??\.\w+)*(['"]\))?`;
  return firstMatch(classes, new RegExp(String.raw`${path}\.(push|pop|shift|unshift|splice)\(`));
}

/** `notifyPropertyChange`, and a property that is given its own value, also through a variable. */
const ANNOUNCES = [
  /\b(?:notifyPropertyChange|propertyDidChange)\([^()]*?['"](?<name>\w+)['"]/g,
  /\.(?<name>\w+) = this\.\k<name>\s*[;\n}]/g,
  /\b(?:const|let) (?<local>\w+) = this\.(?<name>\w+);(?=[^]{0,500}?\.\k<name> = \k<local>;)/g,
];

/** By the name of a property: where the app tells of a change that left it the same value. */
export const announcedChanges = memoizeWeakly((home: EmberPackage): Map<string, Place[]> => {
  const found = new Map<string, Place[]>();
  for (const file of appScripts(home)) {
    const text = home.project.files.read(file) ?? '';
    for (const { groups, index } of ANNOUNCES.flatMap((each) => [...text.matchAll(each)]))
      addTo(found, groups?.['name'] ?? '', { file, at: index });
  }
  return found;
});

const EDITS: Record<string, RegExp> = {
  class: /\.(classList\.(add|remove|toggle)|(add|remove|toggle)Class)\(/,
  style: /\.css\(|\.style\.(\w+ = |setProperty\()/,
};

/** Code edits that attribute of some element, which a renewal would undo. */
export function editsAttribute(classes: EmberClass[], name: string): boolean {
  const byName = new RegExp(String.raw`\.(setAttribute|attr)\(['"]${escaped(name)}['"],`);
  return [EDITS[name] ?? [], byName].flat().some((edit) => firstMatch(classes, edit));
}
