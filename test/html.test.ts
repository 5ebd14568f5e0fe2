// What the page is given. test/browser has what a browser makes of it.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { applyEdits } from '../src/core/edits.js';
import { changedRegions } from '../src/report/html/regions.js';
import { emberApp, workspace } from './support/workspace.js';

const INDEX = 'app/templates/index.hbs';

function scanned(files) {
  const { cli } = workspace({ 'package.json': emberApp(), ...files });
  const { stdout: html } = cli('scan', '--format', 'html');
  const data = JSON.parse(/id="data">(.*?)<\/script>/.exec(html)[1]);
  const found = (transform) =>
    data.findings
      .filter((finding) => finding.transform === transform)
      .map((each) => ({ ...each, rows: each.changes?.flatMap((at) => data.changes[at].rows) }));
  return { html, data, found };
}

test('each finding has its own change, with the lines that belong to it', () => {
  const { found } = scanned({
    [INDEX]: '{{a}}\r\n{{b}}\r\n{{#link-to "x"}}\r\n  Go\r\n{{/link-to}}\r\n',
  });
  expect(found('no-implicit-this')).toMatchObject([
    { status: 'automatic', major: 4, rows: ['-{{a}}', '+{{this.a}}'] },
    { status: 'automatic', major: 4, rows: ['-{{b}}', '+{{this.b}}'] },
  ]);
  expect(found('built-in-components')[0].rows).toEqual([
    '-{{#link-to "x"}}',
    '+<LinkTo @route="x">',
    '-{{/link-to}}',
    '+</LinkTo>',
  ]);
});

test('a usage that goes later has the change, the move or the advice of that later run', () => {
  const { found, data } = scanned({
    'app/components/x-a.js':
      "import Component from '@ember/component';\nexport default Component.extend({\n  actions: { go() {} },\n});\n",
    'app/templates/components/x-a.hbs': '<p>\n<button {{action "go"}}></button>\n</p>\n',
    [INDEX]: '<button {{action this.go on=this.event}}></button>',
  });
  const [automatic, manual] = found('action-to-on');
  expect(automatic).toMatchObject({ status: 'automatic', major: 6, isLater: true });
  expect(automatic.rows).toEqual([
    '-<button {{action "go"}}></button>',
    expect.stringMatching(/^\+<button \{\{on "click" /),
  ]);
  expect(data.files[automatic.file].lines[2]).toBe('<button {{action "go"}}></button>');
  expect(found('co-locate-templates')).toMatchObject([{ movedTo: 'app/components/x-a.hbs' }]);
  expect(manual).toMatchObject({ status: 'manual', major: 6, advice: expect.any(String) });
  expect(manual.reason).not.toBe('goes-later');
  for (const { major, usages } of data.road.steps)
    expect(data.findings.filter((each) => each.major === major)).toHaveLength(usages);
});

test("the page is ASCII, and the user's text cannot end its data", () => {
  const line = '{{a}} <script></script><!-- é\u2028\x9b -->';
  const { html, data } = scanned({ [INDEX]: line });
  expect(data.files[0].lines[1]).toBe(line);
  expect(html).toMatch(/^[\n -~]*$/);
  expect(html.match(/<\/script|<!--/gi)).toEqual(['</script', '</script']);
});

test.each([['migrate'], ['no-implicit-this'], ['list']])('%s refuses --format html', (command) => {
  const { cli, read } = workspace({ 'package.json': emberApp(), [INDEX]: '{{a}}' });
  const { status, stdout, stderr } = cli(command, '--format', 'html');
  expect([status, stdout, read(INDEX)]).toEqual([2, '', '{{a}}']);
  expect(stderr).toContain('Only scan has the format html.');
});

test('the regions of any steps are whole lines, and turn the original into the result', () => {
  const text = (maxLength) => fc.string({ unit: fc.constantFrom('a', 'b', '\n'), maxLength });
  const round = fc.array(fc.tuple(fc.nat(8), fc.nat(4), text(4)), { maxLength: 5 });
  const property = fc.property(text(40), fc.array(round, { maxLength: 4 }), (original, rounds) => {
    let current = original;
    const steps = rounds.map((cuts) => {
      let end = 0;
      const edits = cuts.map(([skipped, length, inserted]) => {
        const start = Math.min(end + skipped, current.length);
        end = Math.min(start + length, current.length);
        return { start, end, text: inserted };
      });
      current = applyEdits(current, edits);
      return { transform: 't', edits, text: current };
    });
    const { regions } = changedRegions({ original, steps });
    const edits = regions.map(({ before, after }) => ({
      ...before,
      text: current.slice(after.start, after.end),
    }));
    expect(applyEdits(original, edits)).toBe(current);
    for (const { start, end } of edits)
      expect([original[start - 1] ?? '\n', original[end] ?? '\n']).toEqual(['\n', '\n']);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});
