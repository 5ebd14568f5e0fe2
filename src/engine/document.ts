import { closeSync, fstatSync, openSync, readFileSync, readSync } from 'node:fs';
import { offsetBefore, type Edit } from '../core/edits.js';
import { decode, encode, type Encoding } from '../project/encoding.js';
import { Lines } from '../syntax/lines.js';
import { kindOf } from '../syntax/source-file.js';

/** Glimmer's time grows with the square of a template's size. */
const MAX_TEMPLATE_SIZE = 512 * 1024;
const MAX_FILE_SIZE = 2 * 1024 * 1024;

/** One transform's change to one file. */
export interface Step {
  transform: string;
  /** Sorted, and relative to the text before this step. */
  edits: Edit[];
  /** The text afterwards; null once the file is deleted. */
  text: string | null;
}

/** A file as it was read, and what the transforms have made of it since. */
export class Document {
  readonly steps: Step[] = [];
  readonly originalText: string | null;
  private encoding: Encoding;
  /** The file that this one was moved from, with the steps that it had taken by then. */
  private source?: { document: Document; steps: Step[] };
  private lines?: Lines;

  constructor(
    readonly path: string,
    /** Null for a file that does not exist yet. */
    readonly originalBytes: Buffer | null,
  ) {
    const decoded = originalBytes && decode(originalBytes);
    this.originalText = decoded?.text ?? null;
    this.encoding = decoded?.encoding ?? 'utf8';
  }

  static read(path: string, limit?: number): Document {
    const maxFileSize = limit ?? (kindOf(path) === 'template' ? MAX_TEMPLATE_SIZE : MAX_FILE_SIZE);
    const descriptor = openSync(path, 'r');
    try {
      const { size } = fstatSync(descriptor);
      if (size > maxFileSize) {
        throw new Error(
          `its ${size} bytes are over the limit of ${maxFileSize}; raise --max-file-size or use --ignore`,
        );
      }
      // One byte more than expected shows a file that has grown meanwhile.
      const bytes = Buffer.allocUnsafe(size + 1);
      const isWhole = readSync(descriptor, bytes, 0, size + 1, 0) === size;
      return new Document(path, isWhole ? bytes.subarray(0, size) : readFileSync(descriptor));
    } finally {
      closeSync(descriptor);
    }
  }

  get text(): string | null {
    const last = this.steps.at(-1);
    return last ? last.text : this.originalText;
  }

  get isChanged(): boolean {
    return this.text !== this.originalText;
  }

  /** `text` in this file's encoding. */
  bytesOf(text: string | null): Buffer | null {
    return text === null ? null : encode(text, this.encoding);
  }

  /** Makes this new file the continuation of `document`. */
  takeOver(document: Document, transform: string): void {
    const { source, steps, encoding, text } = document;
    this.source = {
      document: source?.document ?? document,
      steps: [...(source?.steps ?? []), ...steps],
    };
    this.encoding = encoding;
    this.steps.push({ transform, edits: [], text });
  }

  /** The file on disk that this one replaces under a new name. */
  get movedFrom(): Document | undefined {
    return this.source?.document.originalBytes ? this.source.document : undefined;
  }

  /** Every step since it was read, those under an earlier name included. */
  get allSteps(): Step[] {
    return [...(this.source?.steps ?? []), ...this.steps];
  }

  /** Where an offset in the current text stood when it was read. */
  originalPlace(offset: number): { path: string; line: number; column: number } {
    const read = this.movedFrom ?? this;
    const steps = this.allSteps;
    const original = steps.reduceRight(
      (at, { edits }, index) =>
        offsetBefore(edits, at, steps[index - 1]?.text ?? read.originalText ?? ''),
      offset,
    );
    read.lines ??= new Lines(read.originalText ?? steps[0]?.text ?? '');
    return { path: read.path, ...read.lines.positionOf(original) };
  }
}
