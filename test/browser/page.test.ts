// The page of `scan --format html`, opened from a file in Chromium.
import { spawnSync } from 'node:child_process';
import { createServer } from 'node:http';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { launchBrowser } from '../support/browser.js';
import { BIN, emberApp, workspace } from '../support/workspace.js';

const APP = {
  'package.json': emberApp(),
  'app/templates/index.hbs': '{{title}}\n{{partial "gone"}}\n{{! undeprecate-ignore }}\n{{old}}\n',
  'app/components/x-a.js':
    "import Component from '@ember/component';\nexport default Component.extend({\n  actions: { go() {} },\n});\n",
  'app/components/x-a.hbs': '<button {{action "go"}}></button>\n',
};
const TITLE = 'app/templates/index.hbs:1:3';
const PARTIAL = 'app/templates/index.hbs:2:3';
const ACTION = 'app/components/x-a.hbs:1:9';

let browser;
beforeAll(async () => void (browser = await launchBrowser()), 120_000);
afterAll(() => browser?.close());

async function open(files, pageOptions = {}, flags = []) {
  const { cwd, path, write } = workspace(files);
  const args = [BIN, 'scan', '--format', 'html', ...flags];
  write('report.html', spawnSync(process.execPath, args, { cwd, maxBuffer: Infinity }).stdout);
  const page = await browser.newPage(pageOptions);
  onTestFinished(() => page.close());
  const url = pathToFileURL(path('report.html')).href;
  /** Errors, dialogs, and requests for anything but the page itself. */
  const incidents = [];
  page.on('request', (request) => request.url() === url || incidents.push(request.url()));
  page.on('console', (message) => incidents.push(message.text()));
  page.on('pageerror', (error) => incidents.push(error.message));
  page.on('dialog', (dialog) => void (incidents.push(dialog.message()), dialog.dismiss()));
  await page.goto(url);
  const texts = (selector) => page.locator(selector).allTextContents();
  return { page, incidents, texts, places: () => texts('.place') };
}

test('each filter narrows the list, and they combine', async () => {
  const { page, places, incidents } = await open(APP);
  const choose = (label, option) =>
    page.getByLabel(label, { exact: true }).selectOption({ label: option });
  expect(await places()).toEqual([PARTIAL, TITLE, ACTION]);
  for (const [label, option, expected] of [
    ['Status', 'Needs a person', [PARTIAL]],
    ['Status', 'Kept', ['app/templates/index.hbs:4:3']],
    ['Blocks', 'Ember 6', [ACTION]],
    ['Deprecation or transform', 'no-implicit-this', [TITLE]],
    ['Deprecation or transform', 'ember.partial', [PARTIAL]],
    ['Folder', 'app/components', [ACTION]],
  ]) {
    await choose(label, option);
    expect(await places()).toEqual(expected);
    await page.getByRole('button', { name: 'Clear' }).click();
  }
  await page.getByLabel('Search').fill('INDEX.hbs');
  expect(await places()).toEqual([PARTIAL, TITLE]);
  await choose('Status', 'Automatic');
  expect(await places()).toEqual([TITLE]);
  await page.getByLabel('Search').fill('nowhere');
  expect(await page.getByRole('status').textContent()).toBe('The filters match 0 findings.');
  expect(incidents).toEqual([]);
});

test('the keyboard leads from the charts to a finding, with its remedy and its diff', async () => {
  const { page, places, texts } = await open(APP);
  await page.getByRole('button', { name: /^Ember 6/ }).press('Enter');
  expect(await places()).toEqual([ACTION]);
  expect((await texts('dd'))[1]).toBe('Run undeprecate migrate --ember-version 5.12 to fix it.');

  await page.getByRole('button', { name: /^app\/templates/ }).press('Enter');
  // Five filters, Clear, the first finding and its link come before the second finding.
  for (let step = 0; step < 9; step++) await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await page.waitForSelector('.diff');
  expect(await texts('.diff .row')).toEqual(['1-{{title}}', '+{{this.title}}']);
});

test("users' code and file names stay text", async () => {
  const code = `{{a}} <script>alert(1)</script><!-- <script> \u2028 --><img src="x" onerror="alert(2)"> $& &lt;`;
  const file = `app/templates/<img src=x onerror=alert(3)>/"'<!--&amp;\u202e.hbs`;
  const { page, places, texts, incidents } = await open({
    'package.json': emberApp(),
    [file]: code,
    'app/templates/<img src=y>.hbs': '{{a}}</b>',
  });
  expect(await places()).toEqual([`${file.replace('\u202e', '\\u202e')}:1:3`]);
  expect(await texts('.here code')).toEqual([code]);
  expect(await texts('.added code')).toEqual([code.replace('{{a}}', '{{this.a}}')]);
  expect((await texts('#errors li'))[0]).toContain('<img src=y>.hbs:1:');
  expect([await page.locator('img').count(), await page.locator('script').count()]).toEqual([0, 2]);
  expect(incidents).toEqual([]);
});

test('the policy of the page stops a request and markup from a string', async () => {
  const requests = [];
  const server = createServer((request, response) =>
    response.end(String(requests.push(request.url))),
  );
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void server.close());
  const { page } = await open(APP);
  const load = (url) =>
    fetch(url, { mode: 'no-cors' }).then(
      () => 'loaded',
      () => 'stopped',
    );
  expect(await page.evaluate(load, `http://127.0.0.1:${server.address().port}/`)).toBe('stopped');
  expect(requests).toEqual([]);
  await expect(page.evaluate("document.body.innerHTML = '<b></b>'")).rejects.toThrow('TrustedHTML');
});

test('20,000 findings are shown a page at a time', async () => {
  const files = Array.from({ length: 200 }, (_, index) => [
    `app/templates/page${index}.hbs`,
    '{{title}}\n'.repeat(100),
  ]);
  const { page, places, incidents } = await open(
    { 'package.json': emberApp(), ...Object.fromEntries(files) },
    {},
    ['--only', 'no-implicit-this'],
  );
  expect(await page.getByRole('status').textContent()).toContain('20,000 findings');
  await page.getByRole('button', { name: 'Next' }).click();
  const shown = await places();
  expect([shown.length, shown[0]]).toEqual([50, 'app/templates/page0.hbs:51:3']);
  expect(await page.locator('*').count()).toBeLessThan(1000);
  await page.getByLabel('Search').fill('page199.hbs:100:');
  expect(await places()).toEqual(['app/templates/page199.hbs:100:3']);
  expect(incidents).toEqual([]);
});

test('it follows the colour scheme, and a long line does not widen a narrow window', async () => {
  const long = { [`app/templates/${'x'.repeat(120)}.hbs`]: `${'y'.repeat(9000)}{{partial "z"}}` };
  const { page } = await open({ ...APP, ...long }, { viewport: { width: 320, height: 600 } });
  await page.getByLabel('Search').fill('xxx');
  expect(await page.locator('.here mark').textContent()).toBe('partial');
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(320);
  const background = () => page.evaluate('getComputedStyle(document.body).backgroundColor');
  const light = await background();
  await page.emulateMedia({ colorScheme: 'dark' });
  expect(await background()).not.toBe(light);
});

test.each([
  ['nothing to change', emberApp('7.4.0'), ['The road to Ember 7']],
  ['no Ember', { name: 'plain' }, []],
])('a project with %s gets a page that says so', async (_name, manifest, headings) => {
  const { texts, incidents } = await open({ 'package.json': manifest, 'src/a.js': 'let a;' });
  expect((await texts('header'))[0]).toContain('found nothing to change');
  expect([await texts('h2'), incidents]).toEqual([headings, []]);
});
