import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';

/** The resident memory of a process and all below it, in MB. */
function memoryOf(root) {
  const rows = execFileSync('ps', ['-A', '-o', 'pid=,ppid=,rss='], { encoding: 'utf8' })
    .trim()
    .split('\n')
    .map((row) => row.trim().split(/\s+/).map(Number));
  const family = new Set([root]);
  for (const member of family)
    for (const [pid, parent] of rows) if (parent === member) family.add(pid);
  return rows.reduce((sum, [pid, , rss]) => sum + (family.has(pid) ? rss : 0), 0) / 1024;
}

/** Watching memory costs time, so a run gives one figure or the other. */
export async function runNode(args, cwd, { watchMemory = false } = {}) {
  const start = performance.now();
  const child = spawn(process.execPath, args, { cwd, stdio: 'ignore' });
  let peak = 0;
  const watcher =
    watchMemory && setInterval(() => (peak = Math.max(peak, memoryOf(child.pid))), 40);
  const [status] = await once(child, 'exit');
  clearInterval(watcher);
  return { status, seconds: (performance.now() - start) / 1000, peak };
}

export function median(values) {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];
}
