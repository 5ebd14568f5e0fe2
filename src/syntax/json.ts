import type { ParseError as JsonFault } from 'jsonc-parser';
import { lazyPackage } from './lazy.js';
import { ParseError } from './parse-error.js';

export const jsonc = lazyPackage<typeof import('jsonc-parser')>('jsonc-parser');

export type JsonObject = Record<string, unknown>;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** The value at `keys` below `value`, or undefined where the shape differs. */
export function dig(value: unknown, ...keys: string[]): unknown {
  return keys.reduce((found, key) => (isObject(found) ? found[key] : undefined), value);
}

export function stringsIn(value: unknown): string[] {
  return Array.isArray(value) ? value.filter((item) => typeof item === 'string') : [];
}

export function keysOf(value: unknown): string[] {
  return isObject(value) ? Object.keys(value) : [];
}

/** Parses a JSON object, allowing comments and trailing commas. */
export function parseJsonObject(text: string): JsonObject {
  const value = parseJson(text);
  if (!isObject(value)) throw new ParseError('invalid JSON: expected an object', 0);
  return value;
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    const faults: JsonFault[] = [];
    const value: unknown = jsonc().parse(text, faults, { allowTrailingComma: true });
    if (!faults[0]) return value;
    const cause = jsonc()
      .printParseErrorCode(faults[0].error)
      .replace(/\B[A-Z]/g, ' $&');
    throw new ParseError(`invalid JSON: ${cause.toLowerCase()}`, faults[0].offset);
  }
}
