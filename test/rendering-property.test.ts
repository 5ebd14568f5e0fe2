import fc from 'fast-check';
import { expect, test } from 'vitest';
import { EMBERS, judge } from './support/judge/index.js';
import { behaviour, errorOf, rewrite } from './support/render.js';
import { NAMES, templates } from './support/template-generator.js';
import { emberApp } from './support/workspace.js';

const PAGE = 'app/components/x-page.hbs';
const properties = [...NAMES, 'action', 'input', 'hash'].map((name) => `'${name}': 'own ${name}'`);
const classic = (body = '') =>
  `import Component from '@ember/component';\nexport default Component.extend({${body}});`;
const APP = {
  'package.json': JSON.stringify(emberApp()),
  'app/templates/index.hbs': '{{#x-page given="given"}}block{{/x-page}}',
  'app/components/x-page.js': classic(`${properties}, isOff: false, rows: ['a', 'b'], none: []`),
  'app/helpers/tone.js': `import { helper } from '@ember/component/helper';
    export default helper(() => 'helper tone');`,
  'app/components/x-box.hbs': 'box {{@a}} {{yield "yielded"}}',
  'app/components/x-echo.js': classic(),
  'app/components/x-echo.hbs': '{{@a}}',
};

test('generated templates render the same after all default transforms', async () => {
  await fc.assert(
    fc.asyncProperty(templates, async (source) => {
      const before = await judge({ ...APP, [PAGE]: source }, '3.28', ['/']);
      expect(errorOf(before)).toBeUndefined();
      const { files, report } = await rewrite({ ...APP, [PAGE]: source }, 'migrate');
      expect(report.summary.manual).toBe(0);
      for (const version of EMBERS) {
        const after = await judge(files, version, ['/']);
        expect(behaviour(after), `${version}: ${files[PAGE]}`).toEqual(behaviour(before));
        if (version === '3.28') expect(after.deprecations).toEqual([]);
      }
    }),
    { seed: 328, numRuns: 60 },
  );
});
