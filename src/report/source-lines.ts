import { memoizeWeakly } from '../core/lazy.js';
import type { FileHistory } from '../engine/evidence.js';

/** Breaks where `Lines` does, so the numbers are those of the findings. */
export const splitLines = (text: string): string[] => text.split(/\r\n?|\n/);

export const originalLines = memoizeWeakly(({ original }: FileHistory) => splitLines(original));
