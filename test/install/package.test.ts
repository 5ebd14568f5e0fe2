// Installs the package outside the checkout, as a user would. It needs the npm registry.
import { execFileSync } from 'node:child_process';
import { cpSync } from 'node:fs';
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
      'use.ts': `import { run, transforms, transformSource, type Report } from 'undeprecate';
      const report: Report = await run({ dryRun: true });
      // @ts-expect-error: with no types, this line would pass.
      report.summary.nothing;
      console.log(transforms.length > 0, transformSource('{{a}}', { path: 'a.hbs', emberVersion: '3.28' }).output);`,
    });
    run(cwd, 'npm', 'install', '--no-audit', '--prefer-offline', source());
    run(cwd, 'npx', '--no', 'undeprecate', 'migrate', '--ember-version', '3.28');
    expect(read('app/templates/index.hbs')).toBe('{{this.title}}');
    run(
      cwd,
      join(ROOT, 'node_modules/.bin/tsc'),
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
