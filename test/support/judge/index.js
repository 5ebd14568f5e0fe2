// Boots a whole project in real Ember, without a build, and tells what each step showed.
import { Browser } from './browser.js';
import { buildOf } from './builds.js';
import { installLoader } from './loader.js';
import { pageOf } from './page.js';
import { layOut } from './project.js';
import { perform } from './steps.js';

export { EMBERS } from './builds.js';

/** Code that may change Ember or the window for the next project. */
const LEAVES_TRACES =
  /\b(reopen(?!Class\(\{\s*positionalParams)\w*|prototype|window|document|globalThis|self|jquery|onerror|register\w+Handler)\b|\bEmber\.[\w.]+ =|\$\(/;

const idle = new Map();

async function visitAll(browser, project, steps) {
  const { window } = browser;
  const { config } = project;
  const rootElement = window.document.body.appendChild(window.document.createElement('div'));
  const location = config.locationType ? undefined : 'none';
  let app, instance;

  async function visit(url) {
    if (!app) {
      const App = installLoader(browser, project)(`${config.modulePrefix}/app`).default;
      app = App.create({ ...config.APP, autoboot: false, rootElement });
      await app.boot();
      instance = app.buildInstance();
      await instance.boot({ location, rootElement });
    }
    await instance.visit(url);
  }

  const results = [];
  for (const step of steps) {
    let events = { prevented: [], preventedInVain: [] };
    try {
      // A visit is not awaited: after an error in rendering, Ember may never end it.
      if (step.startsWith('/')) visit(step).catch(browser.fail);
      else events = perform(step, rootElement);
    } catch (error) {
      browser.fail(error);
    }
    await browser.settled();
    const [error] = browser.errors;
    const url = error === undefined ? instance?.lookup('service:router').currentURL : undefined;
    const logs = browser.logs.splice(0);
    results.push({ step, page: pageOf(rootElement), url, logs, ...events, error });
    if (error !== undefined) break;
  }
  return { results, tearDown: () => browser.ember('@ember/runloop').run(app, 'destroy') };
}

/**
 * Runs `steps` on the project that `files` holds, by path, and stops at the first error.
 * Gives `{ step, page, url, logs, prevented, preventedInVain, error }` for each step, and the ids
 * of the deprecations that were raised.
 */
export async function judge(files, version, steps) {
  if (!steps[0]?.startsWith('/')) throw new Error('The first step must be a URL, such as "/".');
  const project = layOut(files, version);
  const key = JSON.stringify([version, project.env]);
  const browser = idle.get(key) ?? new Browser(await buildOf(version), project.env);
  idle.delete(key);

  process.on('unhandledRejection', browser.fail);
  try {
    const { results, tearDown } = await visitAll(browser, project, steps);
    const deprecations = [...browser.deprecations].sort();
    const isClean = () => browser.errors.length === 0 && !browser.hasTimers;
    const scripts = [...project.modules.values()].map(({ script }) => script?.text ?? '');
    const isReusable = isClean() && !scripts.some((text) => LEAVES_TRACES.test(text));
    if (isReusable) {
      tearDown();
      await browser.settled();
    }
    if (isReusable && isClean()) idle.set(key, browser.reset());
    else browser.window.close();
    return { steps: results, deprecations };
  } finally {
    process.off('unhandledRejection', browser.fail);
  }
}
