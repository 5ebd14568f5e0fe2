// How much of each list the text report shows.

export interface Detail {
  /** Whether the tables name each guide, and each deprecation on the road. */
  isItemized: boolean;
  /** How many reasons have their usages listed. The others are only counted. */
  reasons: number;
  usagesPerReason: number;
  /** The length of any other list. */
  rows: number;
}

export const EVERYTHING: Detail = {
  isItemized: true,
  reasons: Infinity,
  usagesPerReason: Infinity,
  rows: Infinity,
};

export const USUAL: Detail = { ...EVERYTHING, usagesPerReason: 3 };

/** A scan is an overview. It takes the first of these that fits two small screens. */
export const SCAN_LINES = 50;
export const SCAN_DETAILS: Detail[] = [
  USUAL,
  { ...USUAL, isItemized: false },
  { isItemized: false, reasons: Infinity, usagesPerReason: 1, rows: 10 },
  { isItemized: false, reasons: 2, usagesPerReason: 1, rows: 5 },
  { isItemized: false, reasons: 1, usagesPerReason: 1, rows: 5 },
  { isItemized: false, reasons: 1, usagesPerReason: 1, rows: 3 },
];

/** The line that ends a list of `count` items of which `shown` were listed. */
export function theRest(count: number, shown: number, noun: string, indent = ''): string[] {
  const hidden = count - shown;
  if (hidden <= 0) return [];
  const more = hidden === 1 ? `is 1 more ${noun}` : `are ${hidden} more ${noun}s`;
  return [`${indent}There ${more}. Add --verbose to see ${hidden === 1 ? 'it' : 'them'}.`];
}
