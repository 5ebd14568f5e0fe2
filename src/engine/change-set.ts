// Every file that a run has read, and which of their changes stand or fall together.
import { existsSync } from 'node:fs';
import type { Edit } from '../core/edits.js';
import { compareText } from '../core/report.js';
import type { FileEdit } from '../core/usage.js';
import { Disk } from '../project/disk.js';
import { Files } from '../project/files.js';
import type { Parses } from '../project/parses.js';
import { setJsonValue } from '../syntax/json.js';
import { SourceFile } from '../syntax/source-file.js';
import { Document } from './document.js';
import { applyStep } from './transform-file.js';

export class ChangeSet {
  private readonly documents = new Map<string, Document>();
  /** The files that one rewrite spans. */
  private readonly groups = new Map<string, string[]>();

  /** What was read here is not read again. */
  private readonly disk = new Disk((path) => this.documents.get(path)?.originalText ?? undefined);

  constructor(
    private readonly maxFileSize: number | undefined,
    private readonly parses: Parses,
  ) {}

  open(path: string, { mayBeNew = false } = {}): Document {
    const document =
      this.documents.get(path) ??
      (mayBeNew && !existsSync(path)
        ? new Document(path, null)
        : Document.read(path, this.maxFileSize));
    this.documents.set(path, document);
    return document;
  }

  /** From now on the changes to these files are written together or not at all. */
  join(paths: string[]): void {
    const groups = new Set([...new Set(paths)].map((path) => this.groupOf(path)));
    if (groups.size === 1) return;
    const group = [...new Set([...groups].flat())];
    for (const path of group) this.groups.set(path, group);
  }

  /** Applies all that one pass asks of the file at `path`. What is asked twice is done once. */
  apply(path: string, transform: string, fileEdits: FileEdit[]): void {
    const document = this.open(path, { mayBeNew: true });
    const edits = distinct(fileEdits.map((each) => (each.kind === 'edit' ? each.edits : [])));
    const others = distinct(fileEdits.map((each) => (each.kind === 'edit' ? [] : [each])));
    const [whole, rival] = others.filter((each) => each.kind !== 'set');
    if (rival) throw new Error('two rewrites disagree about it; please report this bug');
    if (whole?.kind === 'create') {
      assertFree(document);
      document.steps.push({
        transform,
        edits: [],
        text: new SourceFile(path, '').withText(whole.text).text,
      });
    } else if (whole?.kind !== 'delete') this.edit(document, transform, edits);
    for (const { keys, value } of others.filter((each) => each.kind === 'set'))
      this.edit(document, transform, setJsonValue(document.text ?? '', keys, value));
    if (whole?.kind === 'move') this.move(document, whole.to, transform);
    if (whole && whole.kind !== 'create') document.steps.push({ transform, edits: [], text: null });
  }

  private edit(document: Document, transform: string, edits: Edit[]): void {
    if (document.text === null) throw new Error('it does not exist');
    const file = this.parses.of(document.path, document.text);
    this.parses.keep(applyStep(document, file, transform, edits));
  }

  private move(source: Document, to: string, transform: string): void {
    const target = this.open(to, { mayBeNew: true });
    assertFree(target);
    target.takeOver(source, transform);
  }

  /** The project's files, with `pending` in place. */
  view(pending: Map<string, string | null>): Files {
    return new Files(pending, this.disk, this.parses);
  }

  groupOf(path: string): string[] {
    return this.groups.get(path) ?? [path];
  }

  /** Takes back the changes to a file and to all that belong with it. Returns their paths. */
  discard(path: string): string[] {
    const group = this.groupOf(path);
    for (const member of group) this.documents.get(member)?.steps.splice(0);
    return group;
  }

  opened(): Document[] {
    return [...this.documents.values()];
  }

  /** Sorted by path. */
  changed(): Document[] {
    return this.opened()
      .filter(({ isChanged }) => isChanged)
      .sort((a, b) => compareText(a.path, b.path));
  }

  changedAmong(paths: string[]): Document[] {
    return paths
      .flatMap((path) => this.documents.get(path) ?? [])
      .filter(({ isChanged }) => isChanged);
  }
}

function assertFree({ path, text }: Document): void {
  if (text !== null) throw new Error(`${path} exists already`);
}

/** Flattens the lists, leaving out what an earlier list has too. */
function distinct<T>(lists: T[][]): T[] {
  const seen = new Set<string>();
  return lists.flatMap((list) => {
    const fresh = list.filter((item) => !seen.has(JSON.stringify(item)));
    for (const item of fresh) seen.add(JSON.stringify(item));
    return fresh;
  });
}
