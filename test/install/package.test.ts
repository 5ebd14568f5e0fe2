// Installs the package outside the checkout, as a user would. It needs the npm registry.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT, workspace } from '../support/workspace.js';

const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' });

const SOURCES = {
  'a tarball'() {
    const { cwd } = workspace();
    return join(cwd, run(ROOT, 'npm', 'pack', '--silent', '--pack-destination', cwd).trim());
  },
  'a git URL'() {
    const repository = workspace();
    const files = run(
      ROOT,
      'git',
      'ls-files',
      '--cached',
      '--others',
      '--exclude-standard',
      '-z',
      ':(exclude)__testfixtures__',
    );
    for (const file of files.split('\0').filter(Boolean))
      cpSync(join(ROOT, file), repository.path(file));
    repository.commitAll();
    return `git+file://${repository.cwd}`;
  },
};

test.each(Object.entries(SOURCES))(
  'installed from %s, the command runs and the API has types',
  (_name, source) => {
    const { cwd, read } = workspace({
      'package.json': { name: 'user', type: 'module' },
      'app/templates/index.hbs': '{{title}}',
      'lib/tab.ts': `export class Tab {
        /** @deprecated Use close instead. */
        shut() {}
        close() {}
      }`,
      'lib/page.ts': "import { Tab } from './tab';\nnew Tab().shut();\n",
      'mods/shout.ts': `import type { API, FileInfo } from 'jscodeshift';
      export default ({ source }: FileInfo, { j }: API): string =>
        j(source).find(j.Identifier, { name: 'say' }).replaceWith(j.identifier('shout')).toSource();`,
      'mods/bold.cjs': `module.exports = () => ({ ElementNode(node) { node.tag = 'strong'; } });
      module.exports.type = 'hbs';`,
      'own/a.js': "\tsay('a')\r\n",
      'own/a.hbs': '<b>\\{{a}}</b>',
      'use.ts': `import { run, transforms, transformSource, type Report } from 'undeprecate';
      const report: Report = await run({ dryRun: true });
      // @ts-expect-error: with no types, this line would pass.
      report.summary.nothing;
      console.log(transforms.length > 0, transformSource('{{a}}', { path: 'a.hbs', emberVersion: '3.28' }).output);`,
    });
    run(cwd, 'npm', 'install', '--no-audit', '--prefer-offline', source());
    const target = ['--ember-version', '3.28'];
    const page = run(cwd, 'npx', '--no', 'undeprecate', 'scan', ...target, '--format', 'html');
    expect(page).toContain('"+{{this.title}}"');
    expect(page).toContain(read('node_modules/undeprecate/dist/page/main.js'));
    run(cwd, 'npx', '--no', 'undeprecate', 'migrate', ...target);
    expect(read('app/templates/index.hbs')).toBe('{{this.title}}');
    run(cwd, 'npx', '--no', 'undeprecate', 'deprecated-imports', 'lib', '--accept', 'Tab.shut');
    expect(read('lib/page.ts')).toContain('new Tab().close();');
    run(
      cwd,
      'npx',
      '--no',
      '--',
      'undeprecate',
      '-t',
      'mods/shout.ts',
      '-t',
      'mods/bold.cjs',
      'own',
    );
    expect(read('own/a.js')).toBe("\tshout('a')\r\n");
    expect(read('own/a.hbs')).toBe('<strong>\\{{a}}</strong>');
    // Any `tsc` of ours would come before a global one, or take the place of the user's own.
    expect(existsSync(join(cwd, 'node_modules/.bin/tsc'))).toBe(false);
    expect(existsSync(join(cwd, 'node_modules/typescript'))).toBe(false);
    expect(read('node_modules/undeprecate/dist/typescript/LICENSE')).toContain('Apache License');
    run(
      cwd,
      process.execPath,
      join(ROOT, 'node_modules/typescript/bin/tsc'),
      '--strict',
      '--module',
      'nodenext',
      '--target',
      'es2022',
      'use.ts',
    );
    expect(run(cwd, process.execPath, 'use.js')).toBe('true {{this.a}}\n');
  },
  600_000,
);

test('our own lint, build and type check run on TypeScript 6', () => {
  const require = createRequire(join(ROOT, 'package.json'));
  const linter = createRequire(require.resolve('@typescript-eslint/typescript-estree'));
  expect(linter('typescript/package.json').version).toMatch(/^6\./);
  expect(require('typescript/package.json').version).toMatch(/^6\./);
  expect(run(ROOT, 'npm', 'run', '--silent', 'typecheck', '--', '--version')).toMatch(
    /^Version 6\./,
  );
});

test('the binaries that we install fit the client that we bundle', () => {
  const require = createRequire(join(ROOT, 'package.json'));
  const versions = new Set(Object.values(require('./package.json').optionalDependencies));
  expect([...versions]).toEqual([require('typescript-7/package.json').version]);
});
