// The small helpers that a rewrite may add to an app.

export interface HelperSource {
  /** The first that is free is taken. */
  names: string[];
  js: string;
  ts?: string;
  /** Addons whose helper of the first name does the same. */
  addons?: string[];
  /** Code that does all this helper does, and that an app may have under its name. */
  wider?: string;
  /** For an app with ember-concurrency, whose tasks `(action)` took in place of functions. */
  withTasks?: string;
}

const IMPORT = `import { helper } from '@ember/component/helper';\n\n`;

/** `body` marks what only TypeScript has with «…». */
function written(comment: string, body: string): Pick<HelperSource, 'js' | 'ts'> {
  const text = `${IMPORT}// ${comment}\n${body}\n`;
  return { js: text.replace(/«.*?»/g, ''), ts: text.replace(/[«»]/g, '') };
}

const untyped = (comment: string, body: string): Pick<HelperSource, 'js'> => ({
  js: written(comment, body).js,
});

const calling = (method: string): string =>
  `export default helper(([handler]«: [((event: Event) => unknown)?]») => (event«: Event») => {
  event.${method}();
  if (handler) {
    handler(event);
  }
});`;

const CALL_ACTION = untyped(
  'Makes a listener that calls `action`, a function or a name, on `target` without the event.',
  `export default helper(([target, action, ...given]) => (...args) => {
  let values = [...given, ...args.slice(0, -1)];
  if (typeof action === 'function') {
    action.call(target, ...values);
  } else if (target.send) {
    target.send(action, ...values);
  } else {
    target[action](...values);
  }
});`,
);

const SOURCES = {
  /** `(prevent-default handler)`. The handler is optional, and gets the event. */
  'prevent-default': {
    names: ['prevent-default', 'with-default-prevented'],
    addons: ['ember-event-helpers', 'ember-on-modifier'],
    ...written(
      "Makes a listener that prevents the browser's default, and then calls `handler`.",
      calling('preventDefault'),
    ),
  },
  /** `(stop-propagation handler)`. The handler is optional, and gets the event. */
  'stop-propagation': {
    names: ['stop-propagation', 'with-propagation-stopped'],
    addons: ['ember-event-helpers'],
    ...written(
      'Makes a listener that keeps the event from bubbling, and then calls `handler`.',
      calling('stopPropagation'),
    ),
  },
  /** `(pick "target.value" handler)`. */
  pick: {
    names: ['pick', 'pick-value', 'with-picked-value'],
    addons: ['ember-composable-helpers', '@nullvoxpopuli/ember-composable-helpers'],
    ...pick(),
  },
  /** `(without-event handler)`. */
  'without-event': {
    names: ['without-event', 'with-no-arguments'],
    ...written(
      'Makes a listener that calls `handler` with no arguments.',
      `export default helper(([handler]«: [() => unknown]») => () => {
  handler();
});`,
    ),
  },
  /** `(unless-modified handler)`. */
  'unless-modified': {
    names: ['unless-modified', 'unless-modifier-key'],
    ...written(
      'Makes a listener that ignores an event with a modifier key or a secondary button.',
      `export default helper(([handler]«: [(event: Event) => unknown]») => (event«: MouseEvent») => {
  let isModified = event.shiftKey || event.metaKey || event.altKey || event.ctrlKey;
  if (!isModified && !event.button) {
    handler(event);
  }
});`,
    ),
  },
  /** `(send-to this "save" post)`. */
  'send-to': {
    names: ['send-to', 'send-action-to'],
    ...untyped(
      'Makes a listener that sends an action to `target` without the event. It may bubble to routes.',
      `export default helper(([target, name, ...given]) => (...args) => {
  target.send(name, ...given, ...args.slice(0, -1));
});`,
    ),
    wider: CALL_ACTION.js,
  },
  /** `(call-action this this.nameOrFunction post)`. */
  'call-action': { names: ['call-action', 'run-action'], ...CALL_ACTION },
  /** `(bind-action this "save" post)`. */
  'bind-action': {
    names: ['bind-action', 'bound-action'],
    ...untyped(
      'Binds a function, or the action of that name, to `target`.',
      `export default helper(([target, action, ...given]) => (...args) => {
  let handler = typeof action === 'string' ? target.actions[action] : action;
  return handler.call(target, ...given, ...args);
});`,
    ),
    withTasks: written(
      'Binds a function, or the action of that name, to `target`. A task is performed.',
      `export default helper(([target, action, ...given]) => (...args) => {
  let handler = typeof action === 'string' ? target.actions[action] : action;
  let values = [...given, ...args];
  return typeof handler === 'function' ? handler.apply(target, values) : handler.perform(...values);
});`,
    ).js,
  },
  /** `(stop-click)`. */
  'stop-click': {
    names: ['stop-click'],
    ...written(
      'Keeps a plain click on a link from reaching the elements around it.',
      `export default helper(() => (event«: MouseEvent») => {
  let isModified = event.shiftKey || event.metaKey || event.altKey || event.ctrlKey;
  if (!isModified && !event.button) {
    event.stopPropagation();
  }
});`,
    ),
  },
  /** `(bound-class value "name")`, written for Ember 1.13. */
  'bound-class': {
    names: ['bound-class'],
    js: `import Ember from 'ember';

// True gives the name as the class, and any other truthy value gives itself.
export default Ember.Helper.helper(function (params) {
  var value = params[0];
  var name = params[1];
  return value === true ? name : value || '';
});
`,
  },
} satisfies Record<string, HelperSource>;

function pick(): Pick<HelperSource, 'js' | 'ts'> {
  const { js, ts } = written(
    'Makes a function that calls `handler` with the value at `path` in its first argument.',
    `export default helper(([path, handler]«: [string, (...args: never[]) => unknown]») => (...args«: object[]») => {
  let values = args.map((arg, index) => (index === 0 ? get(arg, path) : arg));
  return handler(...«(»values« as never[])»);
});`,
  );
  const withGet = (text = ''): string =>
    text.replace('\n\n', `\nimport { get } from '@ember/object';\n\n`);
  return { js: withGet(js), ts: withGet(ts) };
}

export type HelperPurpose = keyof typeof SOURCES;
export const HELPER_SOURCES: Record<HelperPurpose, HelperSource> = SOURCES;
