// What the survey will need, and can work out while the checker is busy.
import { attempt } from '../../core/attempt.js';
import type { Files } from '../../project/files.js';
import { loadResolver } from '../../project/resolver.js';
import { findNodes, loadScopes } from '../../syntax/script/query.js';
import type { SourceFile } from '../../syntax/source-file.js';
import { tagsIn } from './tagged.js';

/** Less text than this is checked before there is time to do anything. */
const WORTH_IT = 50_000;
/** Some of these trees will never be used, so this bounds the memory that they take. */
const MOST_TO_PARSE = 1_000_000;

export function readAhead(files: Files, sources: SourceFile[], loaded: readonly string[]): void {
  if (sources.reduce((sum, { text }) => sum + text.length, 0) < WORTH_IT) return;
  tagsIn(files, loaded);
  loadScopes();
  loadResolver();
  let left = MOST_TO_PARSE;
  for (const file of sources) {
    left -= file.text.length;
    if (left < 0) return;
    attempt(() => findNodes(file.script(), 'Identifier'));
  }
}
