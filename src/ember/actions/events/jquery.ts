// An event that jQuery triggers reached Ember's dispatcher, and reaches no native listener.
import { classesAt } from '../../send-action/senders.js';
import type { Box } from './boxes.js';

/** jQuery calls the element's own method for these, which fires a real event. */
function isReal(event: string, { tag }: Box): boolean {
  return event === 'click' ? tag !== 'a' : event.startsWith('focus');
}

/** The script of the template's class that may trigger the event on the element. */
export function triggerOf(event: string, box: Box): string | undefined {
  if (isReal(event, box)) return undefined;
  const triggers = new RegExp(
    `(\\$|\\bjQuery)(\\w*|\\([^;\\n]*\\))\\s*(\\.\\w+\\([^;\\n]*\\)\\s*)?\\.(trigger\\(\\s*['"]${event}['"]|${event}\\(\\))`,
  );
  return (classesAt(box.site) ?? [])
    .flatMap(({ parts }) => parts)
    .find(({ script }) => triggers.test(script.text))?.script.path;
}
