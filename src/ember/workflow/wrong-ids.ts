// Entries that match one of our report ids, where Ember raises another.
import { remove, replace, type Edit } from '../../core/edits.js';
import { propertyValue } from '../../syntax/script/nodes.js';
import { spanOf } from '../../syntax/script/script.js';
import { deprecationsRaising, describeDeprecation } from '../deprecations.js';
import { entryFor, type WorkflowConfig, type WorkflowEntry } from './config.js';

/** The id that Ember raises in place of the entry's, if that is never raised. */
export function intendedId({ matchId }: WorkflowEntry): string | undefined {
  if (typeof matchId !== 'string' || deprecationsRaising(matchId).length > 0) return undefined;
  const [raised, ...more] = describeDeprecation(matchId)?.raised ?? [];
  return typeof raised === 'string' && more.length === 0 ? raised : undefined;
}

/** Whether another entry handles `id`, or will once it is mended. */
export function isSuperseded(entry: WorkflowEntry, id: string, config: WorkflowConfig): boolean {
  const first = config.entries.find((other) => intendedId(other) === id);
  return entryFor(config, id) !== undefined || first !== entry;
}

export function setId({ node }: WorkflowEntry, id: string): Edit {
  const { start, end } = spanOf(propertyValue(node, 'matchId') ?? node);
  return replace({ start: start + 1, end: end - 1 }, id);
}

/** Undefined where a comment stands between the entry and its comma. */
export function removeEntry({ node }: WorkflowEntry, { script }: WorkflowConfig): Edit | undefined {
  const { start, end } = spanOf(node);
  const before = script.text.slice(0, start).trimEnd();
  const after = /^(\s*,|(?=\s*\]))/.exec(script.text.slice(end))?.[0];
  if (after === undefined) return undefined;
  // After a comment the line break must stay.
  return remove({ start: /\/\/.*$/.test(before) ? start : before.length, end: end + after.length });
}
