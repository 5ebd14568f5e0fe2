// Every file that a run has read, and which of their changes stand or fall together.
import { existsSync } from 'node:fs';
import type { FileEdit } from '../core/usage.js';
import { Files } from '../project/files.js';
import { SourceFile } from '../syntax/source-file.js';
import { Document } from './document.js';
import { compareText } from './report.js';
import { applyStep } from './transform-file.js';

export class ChangeSet {
  private readonly documents = new Map<string, Document>();
  /** The files that one rewrite spans. */
  private readonly groups = new Map<string, string[]>();

  constructor(private readonly maxFileSize: number | undefined) {}

  open(path: string, { mayBeNew = false } = {}): Document {
    const isNew = mayBeNew && !existsSync(path);
    const document =
      this.documents.get(path) ??
      (isNew ? new Document(path, null) : Document.read(path, this.maxFileSize));
    this.documents.set(path, document);
    return document;
  }

  /** Applies edits that a transform made to other files while it visited `origin`. */
  apply(origin: string, transform: string, fileEdits: FileEdit[]): void {
    if (fileEdits.length === 0) return;
    const paths = [...new Set(fileEdits.map(({ path }) => path))];
    const group = [...new Set([...paths, origin].flatMap((path) => this.groupOf(path)))];
    for (const path of group) this.groups.set(path, group);
    for (const path of paths) {
      const document = this.open(path, { mayBeNew: true });
      const own = fileEdits.filter((fileEdit) => fileEdit.path === path);
      const whole = own.find(({ kind }) => kind !== 'edit');
      if (whole?.kind === 'create' && document.text !== null)
        throw new Error(`${path} exists already`);
      if (whole) {
        const text =
          whole.kind === 'create' ? new SourceFile(path, '').withText(whole.text).text : null;
        document.steps.push({ transform, edits: [], text });
      } else {
        const edits = own.flatMap((fileEdit) => (fileEdit.kind === 'edit' ? fileEdit.edits : []));
        applyStep(document, new SourceFile(path, document.text ?? ''), transform, edits);
      }
    }
  }

  /** The project's files, with `pending` in place. What was read here is not read again. */
  view(pending: Map<string, string | null>): Files {
    return new Files(pending, (path) => this.documents.get(path)?.originalText ?? undefined);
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

  /** Sorted by path. */
  changed(): Document[] {
    return [...this.documents.values()]
      .filter(({ isChanged }) => isChanged)
      .sort((a, b) => compareText(a.path, b.path));
  }

  changedAmong(paths: string[]): Document[] {
    return paths
      .flatMap((path) => this.documents.get(path) ?? [])
      .filter(({ isChanged }) => isChanged);
  }
}
