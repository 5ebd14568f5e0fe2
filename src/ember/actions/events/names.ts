// The events that Ember's dispatcher listens for, and its names for them.
import { memoizeWeakly } from '../../../core/lazy.js';
import * as nodes from '../../../syntax/script/nodes.js';
import { constantValue } from '../../../syntax/script/values.js';
import { runningScripts, scriptsMatching } from '../../classes/scripts.js';
import type { EmberPackage } from '../../project/package.js';

const STOCK = (
  'touchStart touchMove touchEnd touchCancel keyDown keyUp keyPress mouseDown mouseUp ' +
  'contextMenu click doubleClick focusIn focusOut submit input change dragStart drag dragEnter ' +
  'dragLeave dragOver drop dragEnd mouseEnter mouseLeave mouseMove'
).split(' ');

/** From each DOM event to Ember's name for it, after the app's `customEvents`. */
export const dispatchedEvents = memoizeWeakly((home: EmberPackage): Map<string, string> => {
  const events = new Map(
    STOCK.map((name) => [name === 'doubleClick' ? 'dblclick' : name.toLowerCase(), name]),
  );
  for (const script of scriptsMatching(home, runningScripts(home), /\bcustomEvents\b/)) {
    nodes.walk(script.ast, (node) => {
      const isAssigned = node.type === 'AssignmentExpression';
      const written = isAssigned ? node.right : nodes.memberValue(node);
      if (!written || nodes.keyName(isAssigned ? node.left : node) !== 'customEvents') return;
      const object = constantValue(script, written);
      for (const property of object.type === 'ObjectExpression' ? object.properties : []) {
        const event = nodes.keyName(property) ?? '';
        const name = nodes.stringValue(nodes.memberValue(property));
        if (name) events.set(event, name);
        else events.delete(event);
      }
    });
  }
  return events;
});
