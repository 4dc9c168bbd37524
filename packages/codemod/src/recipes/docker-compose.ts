import type { RuleMatch } from '../patterns/index.js';
import { looksFor, skip, type Recipe } from './recipe.js';

/** Compose 2 leaves these to `docker` itself, or has dropped them. */
const OLD_OPTION = /^(?:-H|-c|--host|--context|--log-level|--tls\w*|--skip-hostname-check)(?:=|$)/;
const OLD_COMMANDS = ['bundle', 'migrate-to-labels'];
const TAKES_VALUE = /^(?:-f|-p|--file|--project-name|--project-directory|--profile|--env-file|--ansi)$/;

export const dockerCompose: Recipe = {
  summary: 'from docker-compose to docker compose',
  mentions: ['docker-compose'],
  notes: [
    'Install the Compose plugin wherever docker-compose is installed now.',
    'Compose 2 names a container project-web-1, not project_web_1. Check what refers to one by name.',
  ],
  prepare: () => (file) => {
    if (looksFor('docker-compose', file) || /\bdocker compose version\b/.test(file.text)) {
      return [{ match: 'docker-compose {{...}}', replace: () => skip('this file tests which Compose is installed') }];
    }
    return [
      { match: 'docker-compose --version', replace: 'docker compose version' },
      { match: 'docker-compose -v', replace: 'docker compose version' },
      { match: 'docker-compose {{args...}}', replace },
    ];
  },
};

function replace({ captures: { args = [] }, via }: RuleMatch): string {
  if (['uvx', 'pipx', 'pipenv', 'poetry', 'uv'].includes(via.at(-1) ?? '')) skip('here it is a Python package');
  const command = args.findIndex(
    ({ text }, at) => !text.startsWith('-') && !TAKES_VALUE.test(args[at - 1]?.text ?? ''),
  );
  const old = args
    .slice(0, command < 0 ? undefined : command + 1)
    .find(({ text }) => OLD_OPTION.test(text) || OLD_COMMANDS.includes(text));
  return old ? skip(`docker compose has no ${old.text}`) : 'docker compose {{args...}}';
}
