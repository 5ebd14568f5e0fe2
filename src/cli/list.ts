import { transforms } from '../../transforms/index.js';
import { printableJson } from './terminal.js';

export function formatList(asJson: boolean): string {
  if (asJson) {
    return printableJson(
      transforms.map(({ name, summary, deprecations, isDefault }) => ({
        name,
        summary,
        deprecations,
        isDefault,
      })),
    );
  }
  const width = Math.max(...transforms.map(({ name }) => name.length));
  return transforms.map(({ name, summary }) => `${name.padEnd(width)}  ${summary}\n`).join('');
}
