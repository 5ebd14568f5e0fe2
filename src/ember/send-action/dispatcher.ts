// The function that an app gets, once, for actions that are known only at run time.
import type { Utility } from '../project/utilities.js';

const TEXT = `// Runs an action that is either a function or a name. A name is sent to \`target\`.
export default function dispatchAction(target, action, ...args) {
  if (typeof action === 'function') {
    action(...args);
  } else if (action && target && target.send) {
    target.send(action, ...args);
  } else if (action && target) {
    target[action](...args);
  }
}
`;

const TYPED_TEXT = `// Runs an action that is either a function or a name. A name is sent to \`target\`.
export default function dispatchAction(target: unknown, action: unknown, ...args: unknown[]): void {
  const methods = target as Record<string, (...args: unknown[]) => unknown> | undefined;

  if (typeof action === 'function') {
    action(...args);
  } else if (action && methods && methods['send']) {
    methods['send'](action, ...args);
  } else if (action && methods) {
    methods[action as string]!(...args);
  }
}
`;

export const DISPATCH_ACTION: Utility = {
  name: 'dispatch-action',
  text: TEXT,
  typedText: TYPED_TEXT,
};
