// Where a class changes a value behind Ember's back. An extra update would show such a change.
import type { Place } from '../templates/sites.js';
import type { EmberClass } from './classes.js';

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

/** `notifyPropertyChange` and `this.x = this.x` tell of a change that left the same value. */
export function announcedInPlace(classes: EmberClass[], name: string): Place | undefined {
  const key = escaped(name);
  const notifies = String.raw`\b(notifyPropertyChange|propertyDidChange)\([^()]*['"]${key}['"]`;
  return firstMatch(classes, new RegExp(String.raw`${notifies}|\.${key} = this\.${key}\s*[;\n}]`));
}

/** Code edits the classes or the style of an element, which a renewed attribute would undo. */
export function editsAttributes(classes: EmberClass[]): boolean {
  const edit = /\.(classList\.(add|remove|toggle)|(add|remove|toggle)Class|css)\(|\.style\.\w+ = /;
  return firstMatch(classes, edit) !== undefined;
}
