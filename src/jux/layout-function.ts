// The function that a file gets where a value can only be turned into CSS at run time.
import type { Edit } from '../core/edits.js';
import { editorOf } from '../syntax/script/editor.js';
import { isModule } from '../syntax/script/possible-values.js';
import type { Script } from '../syntax/script/script.js';
import { FEATURES, PROPERTIES, type Feature } from './settings.js';

/** `defaultWrap` stands for the default of `.wrap()`, which the option does not have. */
export type LayoutKey = Feature | 'defaultWrap';

export const layoutFunctionName = (script: Script): string =>
  editorOf(script).freeName('layoutCss');

const isTypeScript = ({ path }: Script): boolean => /\.[cmg]?tsx?$/i.test(path);

/** TypeScript rejects a global function that two files declare. */
export const mayDeclareLayoutFunction = (script: Script): boolean =>
  isModule(script) || !isTypeScript(script);

function statementFor(feature: Exclude<Feature, 'direction'>): string[] {
  if (feature === 'wrap') {
    return [
      "if (typeof wrap === 'string') css.push(`flex-wrap: ${wrap};`);",
      "else if (wrap !== undefined) css.push(`flex-wrap: ${wrap ? 'wrap' : 'nowrap'};`);",
    ];
  }
  if (feature === 'align' || feature === 'justify')
    return [`if (${feature}) css.push(\`${PROPERTIES[feature]}: \${keyword(${feature})};\`);`];
  return [
    `if (typeof ${feature} === 'number') css.push(\`${feature}: \${${feature}}px;\`);`,
    `else if (${feature}) css.push(\`${feature}: \${${feature}};\`);`,
  ];
}

/** It takes only the keys in `used`, unless it is a global that other files may share. */
export function declareLayoutFunction(script: Script, used: LayoutKey[]): Edit {
  const has = (key: LayoutKey): boolean => !isModule(script) || used.includes(key);
  const typed = (type: string): string => (isTypeScript(script) ? `: ${type}` : '');
  const features = FEATURES.filter(has);
  const flex = features.filter((feature) => feature !== 'padding');
  const parameters = features.map((feature) =>
    feature === 'wrap' && has('defaultWrap') ? 'defaultWrap, wrap = defaultWrap' : feature,
  );
  const isGiven =
    flex.length > 1
      ? `[${flex.join(', ')}].some((value) => value !== undefined)`
      : `${flex.join('')} !== undefined`;
  const direction = has('direction') ? "${direction || 'column'}" : 'column';
  const display = `display: flex; flex-direction: ${direction};`;
  const keyword = [
    `const keyword = (value${typed('unknown')})${typed('string')} =>`,
    '  String(value)',
    "    .replace(/^(start|end)$/, 'flex-$1')",
    "    .replace(/^(between|around|evenly)$/, 'space-$1');",
  ];
  const body = [
    ...(has('align') || has('justify') ? keyword : []),
    `const css${typed('string[]')} = [];`,
    ...(flex.length > 0
      ? [
          `if (${isGiven}) {`,
          `  css.push(${has('direction') ? `\`${display}\`` : `'${display}'`});`,
          '}',
        ]
      : []),
    ...features.flatMap((feature) => (feature === 'direction' ? [] : statementFor(feature))),
    "return css.join(' ');",
  ];
  const parameter = `{ ${parameters.join(', ')} }${typed('Record<string, unknown>')}`;
  return editorOf(script).declare(
    [
      "// The CSS for a container's layout. What has no value is left out.",
      `function ${layoutFunctionName(script)}(${parameter})${typed('string')} {`,
      ...body.map((line) => `  ${line}`),
      '}',
    ].join('\n'),
  );
}
