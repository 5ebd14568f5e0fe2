// npm run bench [-- <app folder>] [--runs 5]. The method is in docs/benchmark.md.
import { execFileSync, spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { buildCorpus, filesIn, multiply } from './corpus.js';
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
const [peer, telemetry, original, large, work] = [
  'peer',
  'telemetry.json',
  'original',
  'large',
  'work',
].map((name) => join(scratch, name));

function copy(from, to) {
  fs.rmSync(to, { recursive: true, force: true });
  fs.cpSync(from, to, { recursive: true, filter: (path) => !/\/(node_modules|\.git)$/.test(path) });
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
copy(positionals[0] ? resolve(positionals[0]) : buildCorpus(scratch), original);
fs.rmSync(large, { recursive: true, force: true });
multiply(original, large, 10);
installPeer();
const files = filesIn(original);
writeTelemetry(files);
const size = (path) => fs.statSync(join(original, path)).size;
const templates = files.filter((path) => path.endsWith('.hbs')).sort((a, b) => size(a) - size(b));

const subjects = {
  peer: { args: [here('peer.cjs'), peer, telemetry], mustChange: true },
  floor: { args: [here('floor.js')] },
  'no-implicit-this': { args: [bin, 'no-implicit-this'], mustChange: true },
  migrate: { args: [bin, 'migrate'], mustChange: true },
  'no-implicit-this, ten times the corpus': {
    args: [bin, 'no-implicit-this'],
    from: large,
    mustChange: true,
  },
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

const [peerTime, , ours, migrate, tenfold, oneFile, node] = Object.values(subjects).map(
  ({ times }) => median(times),
);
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
for (const [target, measured, isMet] of [
  [
    'no-implicit-this at least 10× as fast as the peer',
    `${(peerTime / ours).toFixed(1)}×`,
    peerTime / ours >= 10,
  ],
  [
    'in less memory',
    `${Math.round((100 * subjects['no-implicit-this'].peak) / subjects.peer.peak)}%`,
    subjects['no-implicit-this'].peak < subjects.peer.peak,
  ],
  [
    'migrate at least 5× as fast as the peer',
    `${(peerTime / migrate).toFixed(1)}×`,
    peerTime / migrate >= 5,
  ],
  [
    `one file in under ${Math.round(3000 * node + 200)} ms (3 × node -e 0 + 200 ms)`,
    `${Math.round(oneFile * 1000)} ms`,
    oneFile < 3 * node + 0.2,
  ],
  [
    'ten times the corpus in at most 11× the time',
    `${(tenfold / ours).toFixed(1)}×`,
    tenfold / ours <= 11,
  ],
]) {
  console.log(`| ${target} | ${measured} | ${isMet ? 'yes' : 'no'} |`);
}
