// Lets `jscodeshift -t` and `ember-template-recast -t` run one transform.
import type { ASTv1 } from '@glimmer/syntax';
import { collection } from '../../transforms/index.js';
import { familyOptions } from '../engine/options.js';
import { transformSource, type SourceOptions } from '../index.js';
import { kindOf } from '../syntax/source-file.js';

interface JscodeshiftFile {
  path: string;
  source: string;
}

interface RecastEnvironment {
  filePath?: string;
  contents: string;
  syntax: { builders: { text: (chars: string) => ASTv1.TextNode } };
}

type StockTransform = (
  input: JscodeshiftFile | RecastEnvironment,
  api?: { report?: (message: string) => void },
  flags?: Record<string, unknown>,
) => string | { Template: (node: ASTv1.Template) => void };

export function stockTransform(name: string): StockTransform {
  return (input, api, flags = {}) => {
    const path = 'source' in input ? input.path : (input.filePath ?? 'template.hbs');
    const source = 'source' in input ? input.source : input.contents;
    const { output, findings } = kindOf(path)
      ? transformSource(source, { ...ownOptions(flags), path, transforms: [name] })
      : { output: source, findings: [] };
    for (const { line, column, message, advice } of findings.filter(
      ({ status }) => status === 'manual',
    )) {
      const text = `${line}:${column} ${message} ${advice}`;
      if (api?.report) api.report(text);
      else console.warn(`${path}:${text}`);
    }
    if ('source' in input) return output;
    // One text node holds the whole result, so that the runner's printer has nothing to damage.
    return { Template: (node) => void (node.body = [input.syntax.builders.text(output)]) };
  };
}

/** The runner's flags that are ours. */
function ownOptions(flags: Record<string, unknown>): Omit<SourceOptions, 'path'> {
  const version = flags['ember-version'];
  if (typeof version === 'number' && /^\d+(\.[12])?$/.test(String(version))) {
    throw new Error(
      'jscodeshift drops a final zero: give --ember-version with a patch level, such as 3.20.0',
    );
  }
  const entries = familyOptions(collection).flatMap(([key, { flag, parse }]) => {
    const value = flags[flag.replace(/^--| .*/g, '')];
    if (value === true && !flag.includes(' ')) return [[key, value] as const];
    if (typeof value !== 'string' && typeof value !== 'number') return [];
    return [[key, parse ? parse(String(value)) : String(value)] as const];
  });
  return Object.fromEntries(entries);
}
