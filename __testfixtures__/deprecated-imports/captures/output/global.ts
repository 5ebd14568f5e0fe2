import type { Event as Happening } from './lib';

export let both: [Happening, Event];
