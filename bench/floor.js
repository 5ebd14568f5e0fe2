// The least that any tool must do: parse each template once.
import { readFileSync } from 'node:fs';
import { preprocess } from '@glimmer/syntax';
import { filesIn } from './corpus.js';

for (const path of filesIn('.').filter((file) => file.endsWith('.hbs'))) {
  try {
    preprocess(readFileSync(path, 'utf8'), { mode: 'codemod' });
  } catch {
    // A template that does not parse has still cost its time.
  }
}
