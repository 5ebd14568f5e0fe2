import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BASE_FILES, migrate, render } from './support/render.js';
import { NAMES, templates } from './support/template-generator.js';

const PAGE = 'app/templates/components/x-page.hbs';
const properties = [...NAMES, 'action', 'input', 'hash'].map((name) => `'${name}': 'own ${name}'`);
const classic = (body = '') =>
  `import Component from '@ember/component';\nexport default Component.extend({${body}});`;
const APP = {
  ...BASE_FILES,
  'app/templates/index.hbs': '{{#x-page given="given"}}block{{/x-page}}',
  'app/components/x-page.js': classic(`${properties}, isOff: false, rows: ['a', 'b'], none: []`),
  'app/helpers/tone.js': 'export default helper(() => "helper tone");',
  'app/templates/components/x-box.hbs': 'box {{@a}} {{yield "yielded"}}',
  'app/components/x-echo.js': classic(),
  'app/templates/components/x-echo.hbs': '{{@a}}',
};

test('generated templates render the same after all default transforms', async () => {
  await fc.assert(
    fc.asyncProperty(templates, async (source) => {
      const before = await render('3.28', { ...APP, [PAGE]: source });
      const { files, report } = await migrate({ ...APP, [PAGE]: source });
      expect(report.summary.manual).toBe(0);
      expect(await render('3.28', files), files[PAGE]).toEqual({
        dom: before.dom,
        deprecations: [],
      });
      expect((await render('5.12', files)).dom, files[PAGE]).toBe(before.dom);
    }),
    { seed: 328, numRuns: 80 },
  );
});
