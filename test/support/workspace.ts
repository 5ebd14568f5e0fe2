// Throw-away folders, and the built command line to run in them.
import { execFileSync, spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { onTestFinished } from 'vitest';

export const ROOT = join(import.meta.dirname, '../..');
const MANIFEST = JSON.parse(fs.readFileSync(join(ROOT, 'package.json'), 'utf8'));
export const BIN = join(ROOT, MANIFEST.bin.undeprecate);

/** A folder that holds `files` until the test ends. An object is written as JSON. */
export function workspace(files = {}) {
  const cwd = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'undeprecate-')));
  onTestFinished(() => fs.rmSync(cwd, { recursive: true, force: true }));
  const path = (name) => join(cwd, name);
  function write(name, content) {
    const isRaw = typeof content === 'string' || Buffer.isBuffer(content);
    fs.mkdirSync(dirname(path(name)), { recursive: true });
    fs.writeFileSync(path(name), isRaw ? content : JSON.stringify(content, null, 2));
  }
  for (const [name, content] of Object.entries(files)) write(name, content);

  const git = (...args) => execFileSync('git', args, { cwd, encoding: 'utf8', stdio: 'pipe' });
  return {
    cwd,
    path,
    write,
    git,
    read: (name) => fs.readFileSync(path(name), 'utf8'),
    tree: () => readTree(cwd),
    cli: (...args) => spawnSync(process.execPath, [BIN, ...args], { cwd, encoding: 'utf8' }),
    rawOutput: (...args) => spawnSync(process.execPath, [BIN, ...args], { cwd }).stdout,
    commitAll() {
      git('init', '--quiet');
      git('config', 'user.name', 'Test');
      git('config', 'user.email', 'test@example.com');
      git('add', '--all');
      git('commit', '--quiet', '--message', 'Start');
    },
  };
}

/** Every file below `folder`. Latin-1 gives one character a byte, so equal text is equal bytes. */
export function readTree(folder) {
  const entries = fs
    .readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .map((path) => [relative(folder, path).replaceAll('\\', '/'), fs.readFileSync(path, 'latin1')]);
  return Object.fromEntries(entries.filter(([name]) => !name.startsWith('.git/')));
}

export function emberApp(version = '3.28.0', dependencies = {}) {
  return { name: 'shop', devDependencies: { 'ember-source': version, ...dependencies } };
}
