import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CircularAnswers } from '../src/core/circular-answers.js';

const node = fc.nat({ max: 7 });

test('remembered answers equal those of a fresh search, in any order of asking', () => {
  const graphs = fc.record({
    edges: fc.array(fc.tuple(node, node), { maxLength: 20 }),
    marked: fc.array(node, { maxLength: 2 }),
    asked: fc.array(node, { minLength: 8, maxLength: 16 }),
    isFinal: fc.boolean(),
  });
  fc.assert(
    fc.property(graphs, ({ edges, marked, asked, isFinal }) => {
      const next = (from) => edges.filter(([start]) => start === from).map(([, end]) => end);
      const answers = new CircularAnswers(() => isFinal);
      const ask = (from) =>
        answers.ask(
          String(from),
          () => next(from).map(ask).includes(true) || marked.includes(from) || undefined,
        );
      for (const start of asked) {
        const reached = new Set([start]);
        for (const each of reached) for (const end of next(each)) reached.add(end);
        expect(ask(start) === true).toBe(marked.some((each) => reached.has(each)));
      }
    }),
    { seed: 1, numRuns: 2000 },
  );
});
