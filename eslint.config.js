import { basename } from 'node:path';
import js from '@eslint/js';
import globals from 'globals';
import ts from 'typescript-eslint';

/** Imports run down this list, type imports too. Folders on one line do not import each other. */
const LAYERS = [
  ['src/cli', 'src/stock'],
  ['src/report'],
  ['src/engine', 'transforms'],
  ['src/ember', 'src/jux', 'src/libraries', 'src/own'],
  ['src/project'],
  ['src/syntax'],
  ['src/core'],
];
const FAMILIES = ['ember', 'jux', 'libraries'];

const forbid = (files, folders) => ({
  files: [files],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            regex: `^(\\.\\./)+(src/)?(${folders.map((folder) => basename(folder)).join('|')})[/.]`,
            message: 'Imports run down the layers in docs/architecture.md.',
          },
        ],
      },
    ],
  },
});
const above = (folder) => {
  const depth = LAYERS.findIndex((layer) => layer.includes(folder));
  const others = LAYERS.slice(0, depth + 1).flat();
  return [...others.filter((other) => other !== folder), 'worker', ...(depth > 0 ? ['index'] : [])];
};

export default ts.config(
  { ignores: ['dist/', '__testfixtures__/', 'examples/'] },
  js.configs.recommended,
  ts.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ['src/**/*.{ts,cts}', 'transforms/**/*.ts'],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-non-null-assertion': 'error',
    },
  },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  LAYERS.flat().map((folder) => forbid(`${folder}/**`, above(folder))),
  // These are handed the transforms, and know no family.
  ['src/engine', 'src/report'].map((folder) =>
    forbid(`${folder}/**`, [...above(folder), 'transforms', 'own', ...FAMILIES]),
  ),
  FAMILIES.map((family) =>
    forbid(`transforms/${family}*/**`, [
      ...above('transforms'),
      ...FAMILIES.filter((other) => other !== family),
    ]),
  ),
);
