// Renders a project's files in real Ember, and migrates those same files.
import { run } from '../../src/index.js';
import { loadEmber } from './ember.js';
import { emberApp, workspace } from './workspace.js';

const FEATURES = 'config/optional-features.json';
const embers = new Map();

export const BASE_FILES = {
  'package.json': emberApp('3.28.0', { '@ember/optional-features': '2' }),
  [FEATURES]: '{ "template-only-glimmer-components": true }',
};

function emberFor(version, files) {
  const templateOnly = version !== '3.28' || files[FEATURES].includes('true');
  const key = `${version} ${templateOnly}`;
  if (!embers.has(key)) embers.set(key, loadEmber(version, { templateOnly }));
  return embers.get(key);
}

/** Runs one of the tests' own small modules. Their imports are all Ember's. */
function evaluate(source, Ember) {
  const body = source.replace(/^import .*$/gm, '').replace('export default', 'return');
  const { Component, Controller, Route, Helper } = Ember;
  const imports = { Component, Controller, Route, helper: Helper.helper };
  return new Function(...Object.keys(imports), body)(...Object.values(imports));
}

/** Attributes and classes as sets, without generated ids and Glimmer's markers. */
function serialize(node) {
  if (node.nodeType === node.TEXT_NODE) return node.data;
  if (node.nodeType !== node.ELEMENT_NODE) return '';
  const attributes = [...node.attributes]
    .filter(({ name, value }) => name !== 'class' && !/^ember\d+$/.test(value))
    .map(({ name, value }) => `${name}=${value}`);
  const classes = [...node.classList].map((name) => `.${name}`);
  const state = node.matches('input, textarea') ? [`:${node.value}:${node.checked}`] : [];
  const head = [node.localName, ...[...attributes, ...classes].sort(), ...state].join(' ');
  return `<${head}>${[...node.childNodes].map(serialize).join('')}</>`;
}

function routes() {
  this.route('post', { path: '/posts/:post_id' }, function () {
    this.route('comment', { path: '/:comment_id' });
  });
}

/** `act` may do something to the page before it is read. */
export async function render(version, files, act = () => {}) {
  const { Ember, visit } = emberFor(version, files);
  const app = { templates: {}, registrations: {}, routes };
  for (const [path, text] of Object.entries(files)) {
    const [, type, name] = /^app\/(\w+)s\/(.+)\.\w+$/.exec(path) ?? [];
    if (type === 'template') app.templates[name] = text;
    else if (type) app.registrations[`${type}:${name}`] = evaluate(text, Ember);
  }
  const { result, deprecations } = await visit(app, (root) => {
    Ember.run(() => act(root));
    return [...root.childNodes].map(serialize).join('');
  });
  return { dom: result, deprecations: [...deprecations] };
}

/** The files after the named transforms, or else after all default ones. */
export async function migrate(files, transforms?) {
  const { cwd, tree } = workspace(files);
  const report = await run({ cwd, transforms });
  if (report.errors.length > 0) throw new Error(JSON.stringify(report.errors));
  return { files: tree(), report };
}

/** A block tag alone on a line takes that line with it, and an element's tag does not. */
export const looseSpace = (dom) => dom.replace(/\s+/g, ' ').replace(/ ?(<[^>]*>) ?/g, '$1');
