import type { Node as JsonNode, ParseError as JsonFault } from 'jsonc-parser';
import { insert, replace, type Edit } from '../core/edits.js';
import { lazyPackage } from '../core/lazy.js';
import { indentAt, lineEndAt } from './lines.js';
import { ParseError } from './parse-error.js';

const jsonc = lazyPackage<typeof import('jsonc-parser')>('jsonc-parser');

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

/** The edits that set one value, in the file's own indentation and line ends. */
export function setJsonValue(text: string, keys: string[], value: unknown): Edit[] {
  const [key = '', ...deeper] = keys;
  const root = jsonc().parseTree(text, [], { allowTrailingComma: true });
  return root ? [setIn(text, root, key, deeper, value)] : [];
}

function setIn(
  text: string,
  object: JsonNode,
  key: string,
  deeper: string[],
  value: unknown,
): Edit {
  const existing = jsonc().findNodeAtLocation(object, [key]);
  const [next, ...rest] = deeper;
  if (next !== undefined && existing?.type === 'object')
    return setIn(text, existing, next, rest, value);

  const last = object.children?.at(-1);
  const isOneLine = last && !/[\r\n]/.test(text.slice(object.offset, last.offset));
  const unit = isOneLine ? '' : (/^[ \t]+(?=")/m.exec(text)?.[0] ?? '  ');
  const outerBreak = lineEndAt(text, object.offset) + indentAt(text, object.offset);
  const lineBreak = last
    ? lineEndAt(text, last.offset) + indentAt(text, last.offset)
    : outerBreak + unit;
  const nested = deeper.reduceRight((inner, name) => ({ [name]: inner }), value);
  const json = JSON.stringify(nested, null, unit).replaceAll('\n', lineBreak);
  if (existing)
    return replace({ start: existing.offset, end: existing.offset + existing.length }, json);
  const entry = `${JSON.stringify(key)}: ${json}`;
  const gap = isOneLine ? ' ' : lineBreak;
  // npm keeps dependencies sorted.
  const later = object.children?.find((property) => String(property.children?.[0]?.value) > key);
  const isDependencies = /ependencies$/.test(String(object.parent?.children?.[0]?.value));
  if (later && isDependencies) return insert(later.offset, `${entry},${gap}`);
  if (last) return insert(last.offset + last.length, `,${gap}${entry}`);
  const isBroken = /[\r\n]/.test(text.slice(object.offset, object.offset + object.length));
  return insert(object.offset + 1, lineBreak + entry + (isBroken ? '' : outerBreak));
}

/** The offset of the value at `keys`, or of the nearest one above it. */
export function jsonOffset(text: string, keys: string[]): number {
  const root = jsonc().parseTree(text, [], { allowTrailingComma: true });
  const node = root && jsonc().findNodeAtLocation(root, keys);
  return node?.offset ?? (keys.length > 0 ? jsonOffset(text, keys.slice(0, -1)) : 0);
}
