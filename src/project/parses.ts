// Keeps parsed files from one pass to the next, so that a text is parsed once.
import { SourceFile } from '../syntax/source-file.js';
import { neighbourhood } from './neighbours.js';

/** A tree takes some thirty times the memory of its text, so only so much text is kept. */
export const PARSE_BUDGETS = { severalPasses: 24_000_000, onePass: 1_000_000 };

export class Parses {
  /** Each file as the pass found it, which is how other files see it until the pass ends. */
  private readonly current = new Map<string, SourceFile>();
  private readonly edited = new Map<string, SourceFile>();
  readonly neighboursOf = neighbourhood();

  constructor(private room = 0) {}

  /** With `isHeld`, the caller holds on to the file anyway, so it is kept whatever the budget. */
  of(path: string, text: string, { isHeld = false } = {}): SourceFile {
    const current = this.current.get(path);
    if (current?.text === text) return current;
    const edited = this.edited.get(path);
    const file = edited?.text === text ? edited : new SourceFile(path, text, this.neighboursOf);
    if (!current && !isHeld && text.length > this.room) return file;
    this.room -= text.length - (current?.text.length ?? 0);
    this.current.set(path, file);
    this.edited.delete(path);
    return file;
  }

  /** Holds a new version of a file for the next pass. */
  keep(file: SourceFile): void {
    const current = this.current.get(file.path);
    if (current && current !== file) this.edited.set(file.path, file);
  }
}
