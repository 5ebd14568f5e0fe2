// What a handler can do to the event itself, so that its listeners need no helper for it.
import { code, type Code } from '../../../syntax/script/editor.js';
import type { ListenerPlan } from './plan.js';

export type Effect = 'prevent-default' | 'stop-propagation';

const METHODS: Record<Effect, string> = {
  'prevent-default': 'preventDefault',
  'stop-propagation': 'stopPropagation',
};

/** One use of a function. It has no `listener` where it is handed on as a value. */
export interface Use {
  /** The arguments that come before the event. */
  given: string[];
  listener?: ListenerPlan;
}

/** The effects that some use needs and all of them had, with the event in the same position. */
export function sharedEffects(uses: Use[]): Effect[] {
  const listeners = uses.flatMap(({ listener }) => listener ?? []);
  const counts = new Set(uses.map(({ given }) => given.length));
  if (listeners.length < uses.length || counts.size !== 1) return [];
  const effects: Effect[] = [];
  if (listeners.some((each) => each.needsPrevention) && listeners.every((each) => each.prevented))
    effects.push('prevent-default');
  if (listeners.every((each) => each.stopsPropagation)) effects.push('stop-propagation');
  return effects;
}

export const statementsFor = (effects: Effect[]): Code[] =>
  effects.map((effect) => code`event.${METHODS[effect]}();`);
