// Keeps parsed files from one pass to the next, so that a text is parsed once.
import { SourceFile } from '../syntax/source-file.js';

/** A tree takes some fifty times the memory of its text, so only so much text is kept. */
export const PARSE_BUDGET = 8_000_000;

export class Parses {
  /** The newest version of each file. */
  private readonly files = new Map<string, SourceFile>();

  constructor(private room = 0) {}

  of(path: string, text: string): SourceFile {
    const kept = this.files.get(path);
    if (kept?.text === text) return kept;
    const file = new SourceFile(path, text);
    if (!kept) this.keep(file);
    return file;
  }

  keep(file: SourceFile): void {
    const earlier = this.files.get(file.path);
    if (!earlier && file.text.length > this.room) return;
    this.room -= file.text.length - (earlier?.text.length ?? 0);
    this.files.set(file.path, file);
  }
}
