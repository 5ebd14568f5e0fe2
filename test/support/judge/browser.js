// A jsdom window with one Ember in it, which records what the app logs, raises and throws.
import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import { JSDOM, VirtualConsole } from 'jsdom';

/** A timer that is set for longer than this is not waited for. */
const LONGEST_TIMER = 1000;
const PATIENCE = 10_000;

const show = (value) =>
  typeof value === 'object' && value !== null && value.toString() === '[object Object]'
    ? JSON.stringify(value)
    : String(value);

export class Browser {
  logs = [];
  errors = [];
  deprecations = new Set();
  #timers = new Map();
  #libraries = new Map();

  constructor(build, env) {
    const virtualConsole = new VirtualConsole().on('jsdomError', (error) => {
      // jsdom neither follows a link nor sends a form, and says so.
      if (error.type !== 'not implemented') this.fail(error.detail ?? error);
    });
    const options = { runScripts: 'outside-only', url: 'http://localhost/', virtualConsole };
    const dom = new JSDOM('<body></body>', options);
    this.build = build;
    this.window = dom.window;
    this.run = (script) => script.runInContext(dom.getInternalVMContext());
    this.window.EmberENV = structuredClone(env);
    this.window.LOG = (...values) => void this.logs.push(values.map(show).join(' '));
    // A link on Ember 7 asks for this class, which jsdom lacks.
    this.window.SVGAElement ??= class {};
    this.#watchTimers();
    if (env._JQUERY_INTEGRATION) this.library('jquery');

    this.ember = this.run(build.runtime)().find;
    // On 3.28 this is what extends the prototypes.
    if (build.version === '3.28') this.ember('ember');
    this.ember('@ember/debug').registerDeprecationHandler((_message, { id }) =>
      this.deprecations.add(id),
    );
    this.ember('@ember/-internals/error-handling').setOnerror(this.fail);
  }

  fail = (error) => void this.errors.push(String(error?.message ?? error));

  library(name) {
    const script = this.build.libraries[name];
    if (script && !this.#libraries.has(name)) {
      const factory = this.run(script);
      this.#libraries.set(
        name,
        name === 'jquery' ? { default: this.window.jQuery } : factory(this.ember),
      );
    }
    return this.#libraries.get(name);
  }

  #watchTimers() {
    const { window } = this;
    const { setTimeout, clearTimeout } = window;
    window.setTimeout = (callback, delay = 0, ...args) => {
      const id = setTimeout(() => {
        this.#timers.delete(id);
        callback(...args);
      }, delay);
      this.#timers.set(id, delay);
      return id;
    };
    window.clearTimeout = window.cancelAnimationFrame = (id) => {
      this.#timers.delete(id);
      clearTimeout(id);
    };
    window.requestAnimationFrame = (callback) => window.setTimeout(callback);
  }

  /** Waits until no promise, run loop or short timer is left to run. */
  async settled() {
    const deadline = Date.now() + PATIENCE;
    await nextTurn();
    while ([...this.#timers.values()].some((delay) => delay <= LONGEST_TIMER)) {
      if (Date.now() > deadline) return this.fail('The page never settles.');
      await sleep(1);
    }
  }

  /** Makes the window ready for another project. */
  reset() {
    this.window.document.body.replaceChildren();
    this.window.history.replaceState(null, '', '/');
    this.logs.length = 0;
    this.deprecations.clear();
    return this;
  }

  get hasTimers() {
    return this.#timers.size > 0;
  }
}
