// npm run bench [-- <app folder>] [--runs 5]. The method is in docs/benchmark.md.
import { execFileSync, spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { buildCorpus, filesIn, multiply, multiplyApps } from './corpus.js';
import { median, runNode } from './measure.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { runs: { type: 'string', default: '5' } },
});
const here = (path) => join(import.meta.dirname, path);
const bin = here(
  `../${JSON.parse(fs.readFileSync(here('../package.json'), 'utf8')).bin.undeprecate}`,
);
const scratch = join(tmpdir(), 'undeprecate-bench');
const [peer, telemetry, original, large, many, work] = [
  'peer',
  'telemetry.json',
  'original',
  'large',
  'many',
  'work',
].map((name) => join(scratch, name));

function copy(from, to) {
  fs.rmSync(to, { recursive: true, force: true });
  fs.cpSync(from, to, { recursive: true, filter: (path) => !/\/(node_modules|\.git)$/.test(path) });
  const installed = join(from, 'node_modules');
  if (fs.existsSync(installed))
    fs.symlinkSync(fs.realpathSync(installed), join(to, 'node_modules'));
}

function installPeer() {
  if (fs.existsSync(join(peer, 'node_modules'))) return;
  fs.mkdirSync(peer, { recursive: true });
  fs.writeFileSync(join(peer, 'package.json'), '{}');
  execFileSync(
    'npm',
    ['install', '--silent', '--ignore-scripts', 'ember-no-implicit-this-codemod@3.0.0'],
    { cwd: peer },
  );
}

/** What the peer's browser step would have found. */
function writeTelemetry(files) {
  const entries = files.flatMap((path) => {
    const [, folder, name] =
      /^app\/(?:templates\/)?(components|helpers)\/(.+)\.\w+$/.exec(path) ?? [];
    return folder
      ? [[`corpus/${folder}/${name}`, { type: folder === 'helpers' ? 'Helper' : 'Component' }]]
      : [];
  });
  fs.writeFileSync(telemetry, JSON.stringify(Object.fromEntries(entries)));
}

function diffSize(from) {
  const { stdout } = spawnSync('git', ['diff', '--no-index', '--shortstat', from, work], {
    encoding: 'utf8',
  });
  const [files, added = 0, removed = 0] = stdout.match(/\d+/g) ?? [];
  return files ? `${files} files, +${added} −${removed}` : '';
}

fs.mkdirSync(scratch, { recursive: true });
const isCorpus = positionals.length === 0;
copy(isCorpus ? buildCorpus(scratch) : resolve(positionals[0]), original);
for (const folder of [large, many]) fs.rmSync(folder, { recursive: true, force: true });
if (isCorpus) {
  multiply(original, large, 10);
  multiplyApps(original, many, 10);
}
installPeer();
const files = filesIn(original);
writeTelemetry(files);
const size = (path) => fs.statSync(join(original, path)).size;
const templates = files.filter((path) => path.endsWith('.hbs')).sort((a, b) => size(a) - size(b));

const TEMPLATE_TRANSFORMS =
  'class-bindings,attrs-to-args,has-block,no-implicit-this,with-to-let,built-in-components';
const NAMES = {
  one: 'no-implicit-this',
  templates: 'the Ember 3 template transforms',
  all: 'migrate --ember-version 7.4',
  tenfold: 'ten times the corpus in one app',
  tenApps: 'ten times the corpus as ten apps',
};

const subjects = {
  peer: { args: [here('peer.cjs'), peer, telemetry], mustChange: true },
  'only parsing the templates': { args: [here('floor.js')] },
  [NAMES.one]: { args: [bin, 'no-implicit-this'], mustChange: true },
  [NAMES.templates]: {
    args: [bin, 'migrate', '--only', TEMPLATE_TRANSFORMS, '--ember-version', '3.28'],
    mustChange: true,
  },
  [NAMES.all]: { args: [bin, 'migrate', '--ember-version', '7.4'], mustChange: true },
  ...(isCorpus && {
    [NAMES.tenfold]: { args: [bin, 'no-implicit-this'], from: large, mustChange: true },
    [NAMES.tenApps]: { args: [bin, 'no-implicit-this'], from: many, mustChange: true },
  }),
  'no-implicit-this, one file': {
    args: [bin, 'no-implicit-this', templates[templates.length >> 1]],
  },
  'node -e 0': { args: ['-e', '0'] },
};

// Rounds take turns, so that a slow spell of the machine hits every subject alike.
for (let round = 0; round <= Number(values.runs); round++) {
  for (const [name, subject] of Object.entries(subjects)) {
    const { args, from = original } = subject;
    copy(from, work);
    // The disk must not still be busy with the copy.
    execFileSync('sync');
    const { seconds, peak, status } = await runNode(args, work, { watchMemory: round === 0 });
    if (round > 0) subject.times.push(seconds);
    else Object.assign(subject, { times: [], peak, diff: diffSize(from) });
    if (subject.mustChange && !subject.diff)
      throw new Error(`${name} changed nothing (exit ${status}), so its time means nothing`);
  }
}

const time = (name) => median(subjects[name].times);
const megabytes = templates.reduce((sum, path) => sum + size(path), 0) / 1e6;
console.log(
  `${templates.length} templates (${megabytes.toFixed(2)} MB), ${files.filter((path) => /\.[jt]s$/.test(path)).length} scripts`,
);
console.log(
  `Node ${process.version}, ${availableParallelism()} cores, ${cpus()[0].model}, median of ${values.runs}\n`,
);
console.log('| Run | Seconds | Peak MB | Diff |\n|---|--:|--:|---|');
for (const [name, { times, peak, diff }] of Object.entries(subjects)) {
  console.log(
    `| ${name} | ${median(times).toFixed(2)} | ${peak ? Math.round(peak) : ''} | ${diff} |`,
  );
}
console.log('\n| Target | Measured | Met |\n|---|--:|---|');
const row = (target, measured, isMet) =>
  console.log(`| ${target} | ${measured} | ${isMet ? 'yes' : 'no'} |`);
for (const [name, wanted] of [
  [NAMES.one, 10],
  [NAMES.templates, 5],
  [NAMES.all, 2],
]) {
  const ratio = time('peer') / time(name);
  row(`${name}: ${wanted}× as fast as the peer`, `${ratio.toFixed(1)}×`, ratio >= wanted);
}
const [oneFile, limit] = [time('no-implicit-this, one file'), 3 * time('node -e 0') + 0.2];
row(
  `one file: under ${Math.round(1000 * limit)} ms (3 × node -e 0 + 200 ms)`,
  `${Math.round(oneFile * 1000)} ms`,
  oneFile < limit,
);
for (const name of isCorpus ? [NAMES.tenfold, NAMES.tenApps] : []) {
  const [growth, { peak }] = [time(name) / time(NAMES.one), subjects[name]];
  row(`${name}: under 11× the time`, `${growth.toFixed(1)}×`, growth < 11);
  row(`${name}: under 600 MB`, `${Math.round(peak)} MB`, peak < 600);
}
