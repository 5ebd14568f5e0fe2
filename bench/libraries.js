// node bench/libraries.js <project> [paths…] [--runs 3]. The method is in docs/benchmark.md.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { parseArgs } from 'node:util';
import { median } from './measure.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { runs: { type: 'string', default: '3' }, verbose: { type: 'boolean' } },
});
const [folder, ...given] = positionals;
if (!folder || !fs.existsSync(folder) || !(Number(values.runs) >= 1)) {
  console.error('Usage: node bench/libraries.js <project> [paths…] [--runs 3] [--verbose]');
  process.exit(2);
}
const cwd = fs.realpathSync(folder);
const paths = given.length > 0 ? given : ['.'];
const here = (path) => join(import.meta.dirname, path);
const scratch = fs.mkdtempSync(join(tmpdir(), 'undeprecate-bench-'));
process.on('exit', () => fs.rmSync(scratch, { recursive: true, force: true }));

const config = join(scratch, 'eslint.config.mjs');
fs.writeFileSync(
  config,
  `import tseslint from ${JSON.stringify(import.meta.resolve('typescript-eslint'))};
export default [{
  files: ['**/*.{ts,tsx,mts,cts}'],
  plugins: { ts: tseslint.plugin },
  languageOptions: {
    parser: tseslint.parser,
    parserOptions: { projectService: true, tsconfigRootDir: ${JSON.stringify(cwd)} },
  },
  rules: { 'ts/no-deprecated': 'warn' },
}];`,
);

/** Notes the CPU seconds of a process and all below it. Only Linux shows them. */
function sampleCpu(root, seconds) {
  const pids = fs.existsSync('/proc/self/stat') ? fs.readdirSync('/proc').map(Number) : [];
  for (const pid of pids.filter(Boolean)) {
    try {
      const fields = fs.readFileSync(`/proc/${pid}/stat`, 'utf8').replace(/.*\) /s, '').split(' ');
      if (pid === root || seconds.has(Number(fields[1])))
        seconds.set(pid, (Number(fields[11]) + Number(fields[12])) / 100);
    } catch {
      // It has ended.
    }
  }
}

async function measure(args) {
  const output = join(scratch, 'output.json');
  const stdout = fs.openSync(output, 'w');
  const start = performance.now();
  const child = spawn(process.execPath, args, { cwd, stdio: ['ignore', stdout, 'pipe'] });
  let errors = '';
  child.stderr.on('data', (chunk) => (errors += chunk));
  const cpu = new Map();
  const watcher = setInterval(() => sampleCpu(child.pid, cpu), 100);
  await once(child, 'close');
  const seconds = (performance.now() - start) / 1000;
  clearInterval(watcher);
  fs.closeSync(stdout);
  const text = fs.readFileSync(output, 'utf8');
  if (!text) throw new Error(`${args[0]} gave no report:\n${errors}`);
  return { seconds, cpu: [...cpu.values()].reduce((a, b) => a + b, 0), report: JSON.parse(text) };
}

const subjects = [
  {
    name: 'deprecated-imports',
    args: [here('../dist/bin.js'), 'deprecated-imports', '--all-packages', '--dry-run', '--json'],
    places: ({ findings }) =>
      findings.map(({ file, line, column, message }) => [`${file}:${line}:${column}`, message]),
    unread: ({ errors }) => errors.length,
  },
  {
    name: 'no-deprecated',
    args: [
      here('../node_modules/eslint/bin/eslint.js'),
      '-c',
      config,
      '--no-inline-config',
      '-f',
      'json',
    ],
    places: (files) =>
      files.flatMap(({ filePath, messages }) =>
        messages
          .filter(({ ruleId }) => ruleId)
          .map(({ line, column, message }) => [
            `${relative(cwd, filePath)}:${line}:${column}`,
            message,
          ]),
      ),
    unread: (files) => files.filter(({ fatalErrorCount }) => fatalErrorCount > 0).length,
  },
].map((subject) => ({ ...subject, runs: [] }));

for (let round = 0; round < Number(values.runs); round++)
  for (const { args, runs } of subjects) runs.push(await measure([...args, ...paths]));

const results = subjects.map(({ name, runs, places, unread }) => ({
  name,
  seconds: median(runs.map(({ seconds }) => seconds)),
  cpu: median(runs.map(({ cpu }) => cpu)),
  found: new Map(places(runs[0].report)),
  unread: unread(runs[0].report),
}));
const [ours, peer] = results;
const alone = ({ found }) =>
  [...found].filter(([place]) => !ours.found.has(place) || !peer.found.has(place));

console.log('| Tool | Seconds | CPU seconds | Found | Found by it alone | Files not read |');
console.log('|---|--:|--:|--:|--:|--:|');
for (const each of results) {
  const cells = [each.seconds.toFixed(1), each.cpu ? each.cpu.toFixed(1) : '', each.found.size];
  console.log(`| ${[each.name, ...cells, alone(each).length, each.unread].join(' | ')} |`);
}
const ratio = (key) => `${(peer[key] / ours[key]).toFixed(1)}×`;
console.log(`\n${ratio('seconds')} as fast${ours.cpu ? `, and ${ratio('cpu')} by CPU time` : ''}.`);
for (const each of values.verbose ? results : [peer])
  for (const [place, message] of alone(each))
    console.log(`Only ${each.name}: ${place} ${message.split('\n')[0].slice(0, 80)}`);
