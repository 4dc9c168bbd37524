import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

const LAYERS = ['lexer', 'ast', 'quote', 'compat', 'hosts', 'codemod', 'lint', 'eslint', 'cli'];

/** A package may import only the packages before it, and only by their names. */
const layering = LAYERS.map((name, index) => ({
  files: [`packages/${name}/src/**/*.ts`],
  ignores: ['**/*.test.ts'],
  rules: {
    'no-restricted-imports': [
      'error',
      { patterns: [...LAYERS.slice(index).map((later) => `@quahog/${later}`), '**/src/**'] },
    ],
  },
}));

export default [
  { ignores: ['**/dist', 'coverage', 'diagrams'] },
  js.configs.recommended,
  ...typescript.configs.strict,
  {
    languageOptions: { globals: globals.node },
    // Control characters are this project's subject matter.
    rules: { 'no-control-regex': 'off' },
  },
  ...layering,
];
