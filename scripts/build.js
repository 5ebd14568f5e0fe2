// Bundles the source, since loading its many small modules would take longer than most runs.
import { execFileSync } from 'node:child_process';
import { chmodSync, copyFileSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { build } from 'esbuild';

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
const shared = { outdir: 'dist', platform: 'node', target: 'node20.19' };

rmSync('dist', { recursive: true, force: true });
execFileSync(process.execPath, [tsc], { stdio: 'inherit' });
await build({
  ...shared,
  entryPoints: {
    adapter: 'src/stock/adapter.ts',
    bin: 'src/cli/bin.ts',
    index: 'src/index.ts',
    registry: 'transforms/index.ts',
    worker: 'src/worker.ts',
  },
  bundle: true,
  format: 'esm',
  packages: 'external',
  splitting: true,
});
await build({ ...shared, entryPoints: ['src/stock/entry.cts'], outExtension: { '.js': '.cjs' } });
// The HTML report holds these two in full.
await build({
  outdir: 'dist/page',
  entryPoints: ['src/report/html/page/main.ts', 'src/report/html/page/style.css'],
  bundle: true,
  minify: true,
  target: 'es2023',
});
// The native checker's client is bundled, so that installing us brings no second `tsc`.
await build({
  ...shared,
  outdir: 'dist/typescript',
  entryPoints: { sync: 'typescript-7/sync', ast: 'typescript-7/ast' },
  outExtension: { '.js': '.cjs' },
  bundle: true,
  define: { 'import.meta.url': 'moduleUrl' },
  banner: {
    js: "'use strict'; const moduleUrl = require('node:url').pathToFileURL(__filename).href;",
  },
  logOverride: { 'empty-import-meta': 'silent' },
});
for (const name of ['LICENSE', 'NOTICE.txt'])
  copyFileSync(`node_modules/typescript-7/${name}`, `dist/typescript/${name}`);
chmodSync('dist/bin.js', 0o755);

// The stock runners `require` a transform, and expect the function itself.
const { transforms } = await import('../dist/registry.js');
mkdirSync('dist/transforms');
writeFileSync('dist/transforms/package.json', '{ "type": "commonjs" }\n');
for (const { name } of transforms.filter(({ kind }) => !['spanning', 'package'].includes(kind))) {
  const code = `module.exports = require('../entry.cjs').stockTransform('${name}');\n`;
  writeFileSync(`dist/transforms/${name}.js`, code);
}
