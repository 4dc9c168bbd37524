import { Linter } from 'eslint';
import plugin from '../../packages/eslint/src/index.js';

/** A config with one rule of the plugin. */
export const only = (rule, ...options) => ({
  plugins: { quahog: plugin },
  rules: { [`quahog/${rule}`]: ['error', ...options] },
});

/** The text that each report points at. */
export function reported(code, config, filename) {
  const lines = code.split('\n');
  return new Linter()
    .verify(code, config, filename)
    .map(({ fatal, message, line, column, endColumn }) =>
      fatal ? message : lines[line - 1].slice(column - 1, endColumn - 1),
    );
}
