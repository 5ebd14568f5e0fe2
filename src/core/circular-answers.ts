// Remembers the answers to questions that may lead back to themselves.

interface Entry<Answer> {
  answer: Answer | undefined;
  /** The depth of the outermost open question whose answer this one takes to be undefined. */
  restsOn: number;
  isAssumed?: boolean;
}

/** A question that is met again while it is open counts as answered with undefined. */
export class CircularAnswers<Answer> {
  private readonly entries = new Map<string, Entry<Answer>>();
  /** The questions whose answers rest on one that is still open. */
  private readonly unsettled: string[] = [];
  private depth = 0;
  private restsOn = Infinity;

  /** `isFinal` says that nothing learnt later could change an answer. */
  constructor(private readonly isFinal: (answer: Answer) => boolean) {}

  ask(question: string, compute: () => Answer | undefined): Answer | undefined {
    const known = this.entries.get(question);
    if (known) {
      known.isAssumed = true;
      this.restsOn = Math.min(this.restsOn, known.restsOn);
      return known.answer;
    }
    const [depth, outer, firstInner] = [this.depth++, this.restsOn, this.unsettled.length];
    const entry: Entry<Answer> = { answer: undefined, restsOn: depth };
    this.entries.set(question, entry);
    this.restsOn = Infinity;
    try {
      entry.answer = compute();
    } catch (error) {
      for (const each of [question, ...this.unsettled.splice(firstInner)])
        this.entries.delete(each);
      this.restsOn = outer;
      throw error;
    } finally {
      this.depth--;
    }
    const restsOn = this.restsOn < depth ? this.restsOn : Infinity;
    const wasMisjudged = entry.isAssumed && entry.answer !== undefined;
    for (const each of this.unsettled.splice(firstInner)) {
      if (wasMisjudged) this.entries.delete(each);
      else this.rest(each, restsOn);
    }
    const isFinal = entry.answer !== undefined && this.isFinal(entry.answer);
    this.rest(question, isFinal ? Infinity : restsOn);
    this.restsOn = Math.min(outer, restsOn);
    return entry.answer;
  }

  private rest(question: string, depth: number): void {
    const entry = this.entries.get(question);
    if (entry) entry.restsOn = depth;
    if (depth < Infinity) this.unsettled.push(question);
  }
}
