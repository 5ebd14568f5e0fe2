import { execFileSync } from 'node:child_process';
import { chmodSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');

rmSync('dist', { recursive: true, force: true });
execFileSync(process.execPath, [tsc], { stdio: 'inherit' });
chmodSync('dist/lib/src/cli/bin.js', 0o755);

// The stock runners `require` a transform, and expect the function itself.
const { transforms } = await import('../dist/lib/transforms/index.js');
mkdirSync('dist/transforms');
writeFileSync('dist/transforms/package.json', '{ "type": "commonjs" }\n');
for (const { name } of transforms.filter(({ editsOtherFiles }) => !editsOtherFiles)) {
  const code = `module.exports = require('../lib/src/stock/entry.cjs').stockTransform('${name}');\n`;
  writeFileSync(`dist/transforms/${name}.js`, code);
}
