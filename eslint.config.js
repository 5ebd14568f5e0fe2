import js from '@eslint/js';
import globals from 'globals';
import ts from 'typescript-eslint';

/** Imports run one way: cli → engine → transforms → ember → syntax. */
const layer = (files, above) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns: above.map((name) => `**/${name}/**`) }] },
});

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
  layer(['src/engine/**'], ['cli']),
  layer(['transforms/**'], ['cli', 'engine']),
  layer(['src/{ember,jux,libraries}/**'], ['cli', 'engine', 'transforms']),
  layer(['src/syntax/**'], ['cli', 'engine', 'transforms', 'ember', 'jux', 'libraries']),
);
