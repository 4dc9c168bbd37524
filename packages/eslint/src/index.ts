import { version } from '../../../package.json';
import { lintCommand } from './rules/lint-command.js';
import { noUnquotedValue } from './rules/no-unquoted-value.js';

// These shapes fit ESLint's own types without naming them, so that the published types do not need ESLint installed.
interface PluginRule {
  create(context: unknown): Record<string, (node: unknown) => void>;
}

interface Plugin {
  meta: { name: string; version: string };
  rules: Record<'lint-command' | 'no-unquoted-value', PluginRule>;
  configs: {
    recommended: { name: string; plugins: Record<string, Omit<Plugin, 'configs'>>; rules: Record<string, 'error'> };
  };
}

const plugin: Plugin = {
  meta: { name: 'quahog', version },
  rules: { 'lint-command': lintCommand as PluginRule, 'no-unquoted-value': noUnquotedValue as PluginRule },
  configs: {
    recommended: {
      name: 'quahog/recommended',
      // ESLint refuses two different objects under one plugin name, so this has to be the plugin itself.
      get plugins() {
        return { quahog: plugin };
      },
      rules: { 'quahog/lint-command': 'error', 'quahog/no-unquoted-value': 'error' },
    },
  },
};

export default plugin;
