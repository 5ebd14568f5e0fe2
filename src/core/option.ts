// An option is declared once, for the command line, the config file, the API and the stock runners.

export type Rule = [expected: string, test: (value: unknown) => boolean];

export interface Option {
  /** As the help shows it, such as `--jobs <n>`. */
  flag: string;
  help: string;
  /** The heading in the help that it stands under. */
  group?: string;
  rule: Rule;
  /** Turns the text of a flag into the option's value. `earlier` is that of a repeated flag. */
  parse?: (text: string, earlier?: string[]) => unknown;
  /** It concerns one run, so the config file cannot hold it. */
  isPerRun?: boolean;
  /** In the config file, it starts at that file's folder. */
  isPath?: boolean;
}

export const FLAG: Rule = ['true or false', (value) => typeof value === 'boolean'];
export const TEXT: Rule = ['a string', (value) => typeof value === 'string' && value !== ''];
export const LIST: Rule = [
  'a list of strings',
  (value) => Array.isArray(value) && value.every((item) => typeof item === 'string' && item !== ''),
];

export function matching(expected: string, pattern: RegExp): Rule {
  return [expected, (value) => typeof value === 'string' && pattern.test(value)];
}

export function parseNames(text: string, earlier: string[] = []): string[] {
  const names = text.split(',').map((name) => name.trim());
  return [...earlier, ...names.filter(Boolean)];
}

export function parseNumber(text: string): number | string {
  return /^\d+$/.test(text) ? Number(text) : text;
}

export const SWEEP_GROUP = 'For migrate and scan:';
