// Which files of no known kind are text that a person wrote.
import { readFileSync, statSync } from 'node:fs';
import { attempt } from '../core/attempt.js';

const MAX_SIZE = 1_000_000;
const NOT_WRITTEN =
  /(\.(lockb?|map|log|tsbuildinfo|sarif|patch|diff|pdf)|[-.]lock\.(json|ya?ml)|\/(npm-shrinkwrap\.json|go\.sum|undeprecate\.config\.json|\.[^/]*))$/i;

export function isTextFile(path: string): boolean {
  if (NOT_WRITTEN.test(path)) return false;
  return attempt(() => statSync(path).size <= MAX_SIZE && !readFileSync(path).includes(0)) ?? false;
}
