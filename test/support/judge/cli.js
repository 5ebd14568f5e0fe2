// Tries a project by hand: node test/support/judge/cli.js <folder> --ember 3.28 / "click button"
import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { Command, Option } from 'commander';
import { EMBERS, judge } from './index.js';

function readProject(folder) {
  const paths = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && /\.(js|ts|hbs|json)$/.test(entry.name))
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)).replaceAll('\\', '/'));
  return Object.fromEntries(paths.map((path) => [path, readFileSync(join(folder, path), 'utf8')]));
}

function print({ step, page, url, logs, prevented, preventedInVain, error }) {
  const lines = [
    page.trimEnd(),
    ...logs.map((text) => `LOG ${text}`),
    ...prevented.map((type) => `PREVENTED ${type}`),
    ...preventedInVain.map((type) => `PREVENTED ${type}, which has no default here`),
    error === undefined ? `URL ${url}` : `ERROR ${error}`,
  ];
  console.log(`> ${step}\n${lines.join('\n')}`);
}

const command = new Command('judge')
  .argument('<folder>', 'the project')
  .argument('[steps...]', 'a URL first, then URLs or events such as "click button"', ['/'])
  .addOption(new Option('--ember <version>', 'the one Ember to boot, not all').choices(EMBERS))
  .parse();
const [folder, steps] = command.processedArgs;
const { ember } = command.opts();

try {
  const files = readProject(folder);
  for (const version of ember ? [ember] : EMBERS) {
    const verdict = await judge(files, version, steps);
    console.log(`Ember ${version}`);
    verdict.steps.forEach(print);
    console.log(`Deprecations: ${verdict.deprecations.join(', ') || 'none'}\n`);
    if (verdict.steps.some(({ error }) => error !== undefined)) process.exitCode = 1;
  }
} catch (error) {
  command.error(error.message, { exitCode: 2 });
}
