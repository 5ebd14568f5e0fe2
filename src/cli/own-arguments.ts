// A command line with `-t`: the options that are not ours go to the user's transform.
import { attempt } from '../core/attempt.js';
import { UsageError } from '../core/usage-error.js';

const TRANSFORM_FLAG = /^(-t|--transform)(=|$)/;

/** Handing these on would drop what the user asked for, in silence. */
const RUNNER_FLAGS: Record<string, string> = {
  'ignore-pattern': 'Use --ignore.',
  'ignore-config': 'Use --ignore.',
  gitignore: 'Files that git ignores are always passed over.',
  cpus: 'Use --jobs.',
  c: 'Use --jobs.',
  'run-in-band': 'Use --jobs 1.',
  print: 'Use --dry-run to see the changes.',
  p: 'Use --dry-run to see the changes.',
  stdin: 'Give the paths as arguments.',
  'fail-on-error': 'The exit code is always 2 if a file fails.',
  dryrun: 'Use --dry-run.',
  dryRun: 'Use --dry-run.',
};

export interface SplitArguments {
  ours: string[];
  transformOptions?: Record<string, unknown>;
  /** An option that took the next word as its value, which may have been meant as a path. */
  greedy?: string;
}

/** `takesValue` is undefined for a flag that is not ours. The rest is read as jscodeshift reads it. */
export function splitArguments(
  argv: string[],
  takesValue: (flag: string) => boolean | undefined,
): SplitArguments {
  if (!argv.some((word) => TRANSFORM_FLAG.test(word))) return { ours: argv };
  const result: SplitArguments = { ours: [] };
  const values = new Map<string, unknown[]>();
  const rest = [...argv];
  for (let word; (word = rest.shift()) !== undefined;) {
    const [, flag, inline] = /^(--?[^-=][^=]*)(?:=(.*))?$/s.exec(word) ?? [];
    const isValued = flag === undefined ? false : takesValue(flag);
    if (word === '--') result.ours.push(word, ...rest.splice(0));
    else if (flag === undefined) result.ours.push(word);
    else if (isValued !== undefined) {
      const value = inline ?? (isValued ? rest.shift() : undefined);
      if (value === undefined) result.ours.push(flag);
      else result.ours.push(...(isValued ? [flag, value] : [word]));
    } else {
      const key = flag.replace(/^--?(no-)?/, '');
      if (Object.hasOwn(RUNNER_FLAGS, key))
        throw new UsageError(`${flag} is not an option of undeprecate. ${RUNNER_FLAGS[key]}`);
      const isNegated = flag.startsWith('--no-');
      const isFollowed = inline === undefined && !isNegated && /^[^-]/.test(rest[0] ?? '');
      const text = isFollowed ? rest.shift() : inline;
      if (isFollowed) result.greedy = `${flag} ${text}`;
      values.set(key, [...(values.get(key) ?? []), text === undefined ? !isNegated : read(text)]);
    }
  }
  const entries = [...values].map(([key, all]) => [key, all.length > 1 ? all : all[0]] as const);
  return entries.length > 0 ? { ...result, transformOptions: Object.fromEntries(entries) } : result;
}

function read(text: string): unknown {
  return (attempt(() => ({ value: JSON.parse(text) as unknown })) ?? { value: text }).value;
}
