import { join } from 'node:path';
import js from '@eslint/js';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import { importDirection } from './import-direction.js';

export default tseslint.config(
  { ignores: ['**/dist/', 'docs/api/'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: { parserOptions: { tsconfigRootDir: join(import.meta.dirname, '..', '..') } },
  },
  { files: ['**/*.js'], languageOptions: { globals: globals.node } },
  // These hand functions to a browser.
  { files: ['apps/demo/e2e/*.js'], languageOptions: { globals: globals.browser } },
  {
    files: ['**/src/**/*.ts'],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      eqeqeq: 'error',
      'no-restricted-syntax': [
        'error',
        {
          selector: 'ExportNamedDeclaration > VariableDeclaration[kind!="const"]',
          message: 'Export constants only: under test, an import does not see a later assignment.',
        },
      ],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  importDirection,
);
