import type { Happening } from './lib';

export let both: [Happening, Event];
