// What the survey will need, and can work out while the checker is on the first files.
import type { Files } from '../../project/files.js';
import { loadResolver } from '../../project/resolver.js';
import { loadScopes } from '../../syntax/script/query.js';
import type { SourceFile } from '../../syntax/source-file.js';
import type { Session } from './session.js';
import { taggedIn } from './tagged.js';

/** Less text than this is checked before there is time to do anything. */
const WORTH_IT = 50_000;

export function readAhead(session: Session, files: Files, sources: SourceFile[]): void {
  if (sources.reduce((sum, { text }) => sum + text.length, 0) < WORTH_IT) return;
  const program = session.projectOf(sources[0]?.path ?? '')?.program;
  if (program) taggedIn(files)(program);
  loadScopes();
  loadResolver();
}
