import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { run } from '../src/index.js';
import { FIXTURES } from './support/fixtures.js';
import { workspace } from './support/workspace.js';

const MANIFEST = readFileSync(
  join(FIXTURES, 'custom-elements/frameworks/input/elements.json'),
  'utf8',
);
const CSS = 'k-tab[shut], k-tab > [slot=icon] { color: red; }';

async function migrate(files, options = {}) {
  const { cwd } = workspace({ 'elements.json': MANIFEST, 'z.css': CSS, ...files });
  const request = { cwd, transforms: ['custom-elements'], manifest: 'elements.json', ...options };
  const report = await run(request);
  const held = report.findings.filter(({ reason }) => reason === 'held-back');
  return { ...report, held: held.map(({ message }) => message) };
}

test.each([
  ['a.astro', '<k-tab shut={a} />'],
  ['a.astro', '<k-tab {shut} />'],
  ['a.erb', '<k-tab <%= "shut" if a %>>'],
  ['a.twig', '<k-tab {% if a > 1 %}shut{% endif %}>'],
  ['a.mdx', '<k-tab\n  shut\n/>'],
  ['a.pug', 'k-tab(shut)'],
  ['a.py', 'page = "<k-tab shut>"'],
  ['a.html', '<k-tab [(shut)]="a"></k-tab>'],
  ['a.html', '<!-- undeprecate-ignore -->\n<k-tab shut></k-tab>'],
  ['a.html', `<k-tab onclick="event.target.shut = true"></k-tab>`],
  ['a.html', `<k-tab onclick="this.shut = true"></k-tab>`],
  ['a.vue', '<template><k-tab v-model:shut="a" /></template>'],
  ['a.vue', '<template><k-tab ref="a" @click="$refs.a.shut = true" /></template>'],
  ['a.vue', '<template><i slot="icon" /></template>'],
  ['a.vue', '<template lang="pug">\nk-tab(:shut="a")\n</template>'],
  ['a.jsx', 'const Tab = (props) => <k-tab {...props} />;'],
  ['a.js', `const page = '<k-tab shut>' + body;`],
  ['a.js', `element.setAttribute('shut', '');`],
  ['a.js', `h('k-tab', { shut: true });`],
  ['a.js', `let a = document.createElement('k-tab'); a = b; a.shut = true;`],
  ['a.js', `const page = '<k-tab shut>'; )`],
])('%s holds back a selector with %s', async (path, text) => {
  const { held } = await migrate({ [path]: text });
  expect(held).toEqual([expect.stringContaining(`Held back by ${path}:`)]);
});

test.each([
  ['a.scss', '.tab { &[shut] { color: red; } }'],
  ['a.scss', 'k-tab { &-x[shut] { color: red; } }'],
  ['a.scss', '#{$tag}[shut] { color: red; }'],
  ['a.scss', 'k-tab { @extend k-tab[shut]; }'],
  ['a.scss', 'k-tab[shut] {'],
  ['a.less', '@{tag}[shut] { color: red; }'],
  ['a.styl', 'k-tab\n  &[shut]\n    color red'],
  ['a.js', `const selector = 'k-tab[shut]';`],
  ['a.js', 'a.querySelector(`${tag}[shut]`);'],
  ['a.js', `a.matches('[shut]');`],
  ['a.js', `cy.get('.tab[shut]');`],
])('%s holds back markup with %s', async (path, text) => {
  const { held, changedFiles } = await migrate({
    [path]: text,
    'z.css': '',
    'z.html': '<k-tab shut>',
  });
  expect([held, changedFiles]).toEqual([[expect.stringContaining(`Held back by ${path}:`)], []]);
});

test('a file outside the paths holds, and an ignored one does not', async () => {
  const files = { 'a.html': '<k-tab shut></k-tab>' };
  expect((await migrate(files, { paths: ['z.css'] })).held).toHaveLength(1);
  expect((await migrate(files, { ignore: ['a.html'] })).held).toEqual([]);
});

test('only a partial accept waives a hold', async () => {
  const files = { 'a.php': '<k-tab shut>' };
  expect((await migrate(files, { accept: ['k-tab.shut'] })).held).toHaveLength(1);
  expect(await migrate(files, { accept: ['partial:shut'] })).toMatchObject({
    held: [],
    notices: [],
  });
});

test('markup that is left does not hold other markup', async () => {
  const files = { 'a.php': '<k-tab shut>', 'a.html': '<k-tab shut>', 'z.css': '' };
  expect((await migrate(files)).changedFiles).toEqual(['a.html']);
});

test('binaries and lockfiles are not read', async () => {
  const files = { 'a.png': '\0<k-tab shut>', 'pnpm-lock.yaml': '<k-tab shut>', 'z.css': '' };
  expect(await migrate(files)).toMatchObject({ findings: [], errors: [] });
});
