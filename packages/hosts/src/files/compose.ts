import { staticValue } from '@quahog/ast';
import type { Word } from '@quahog/lexer';
import { isPlainText } from './variables.js';
import { HOLE, type LintShell, type Snippet } from '../snippets/snippet.js';
import { standIn } from '../excerpts/concatenate.js';
import { slice, type Excerpt } from '../excerpts/excerpt.js';
import { argumentSnippets, launcherAfter, snippetOf } from './docker/arguments.js';
import { runningOn, shOfImage } from './docker/images.js';
import { interpolated } from './docker/interpolation.js';
import { wordExcerpt, wordsOf } from './docker/words.js';
import type { Host } from './host.js';
import { YamlFile } from '../formats/yaml/document.js';

export const compose: Host = {
  paths: /(?:^|\/)(?:docker-)?compose(?:[.-][^/]*)?\.ya?ml$/,
  read(file, shell) {
    const yaml = new YamlFile(file);
    const services = yaml.roots.flatMap((root) => yaml.entries(yaml.get(root, 'services')));
    const entryPoints = new Map<unknown, string[]>();
    const plainVariableOf = plainVariablesIn(yaml);

    return services.flatMap(([, service]) => {
      const entryPoint = yaml.get(service, 'entrypoint');
      if (!entryPoints.has(entryPoint)) entryPoints.set(entryPoint, argumentsOf(yaml, entryPoint));
      const hooks = ['post_start', 'pre_stop'].map((key) => yaml.get(service, key)).filter((list) => yaml.claim(list));
      const sh = shell ? 'sh' : shOfImage(yaml.text(yaml.get(service, 'image')));
      const isPlainVariable = plainVariableOf(yaml.get(service, 'environment'));
      return [
        ...readCommand(yaml, entryPoint),
        ...readCommand(yaml, yaml.get(service, 'command'), entryPoints.get(entryPoint)),
        ...readHealthCheck(yaml, yaml.get(service, 'healthcheck', 'test'), shell ?? 'sh'),
        ...hooks.flatMap((list) => yaml.items(list)).flatMap((hook) => readCommand(yaml, yaml.get(hook, 'command'))),
      ].map((snippet) => ({ ...runningOn(sh, snippet), isPlainVariable }));
    });
  },
};

/** Makes a test for each `environment`, which is a map or a list of `NAME=value`. Services may share one. */
function plainVariablesIn(yaml: YamlFile): (environment: unknown) => (name: string) => boolean {
  const lists = new Map<unknown, Map<string, string>>();
  return (environment) => (name) => {
    if (!lists.has(environment)) {
      const items = yaml.items(environment).map((item) => (yaml.text(item) ?? '').split(/=(.*)/s));
      lists.set(environment, new Map(items.map(([key = '', value = '']) => [key, value])));
    }
    const value = yaml.text(yaml.get(environment, name)) ?? lists.get(environment)?.get(name) ?? '';
    return isPlainText(value) && !value.includes('$');
  };
}

function argumentsOf(yaml: YamlFile, node: unknown): string[] {
  const line = yaml.text(node);
  return line === undefined ? yaml.items(node).map((item) => yaml.text(item) ?? '') : wordsOf(line).map(textOf);
}

function textOf(word: Word): string {
  return staticValue(word) ?? '';
}

/** The values of a scalar or a list. One that an alias has led to before is a hole. */
function valuesOf(yaml: YamlFile, node: unknown): Excerpt[] {
  return yaml.oneOrMany(node).map((item) => {
    const excerpt = yaml.claim(item, 'value') ? yaml.excerpt(item) : undefined;
    return excerpt ? interpolated(excerpt) : standIn(HOLE, yaml.placeOf(item));
  });
}

/** Unlike a Dockerfile, Compose gives a string to no shell. It only splits it. */
function readCommand(yaml: YamlFile, node: unknown, entryPoint: readonly string[] = []): Snippet[] {
  if (!yaml.claim(node)) return [];
  const values = valuesOf(yaml, node);
  const [line] = values;
  if (!line || yaml.text(node) === undefined) return argumentSnippets(values, entryPoint);

  const words = wordsOf(line.text);
  const { script, mayExpand } = launcherAfter(entryPoint, words.map(textOf));
  const word = script && words[script.index];
  if (!word || word.parts.some((part) => part.type === 'Literal' && /[;&|<>]/.test(part.value))) {
    return [snippetOf(line, 'split', mayExpand)];
  }
  return [
    snippetOf(slice(line, 0, word.start), 'split', mayExpand),
    snippetOf(wordExcerpt(line, word), script.shell),
    snippetOf(slice(line, word.end), 'split', mayExpand),
  ];
}

/** Here a string does go to the container's shell, as does what follows `CMD-SHELL`. */
function readHealthCheck(yaml: YamlFile, node: unknown, shell: LintShell): Snippet[] {
  if (!yaml.claim(node)) return [];
  const values = valuesOf(yaml, node);
  if (yaml.text(node) !== undefined) return values.map((value) => snippetOf(value, shell));
  const [kind, ...args] = values;
  if (kind?.text === 'CMD') return argumentSnippets(args);
  return kind?.text === 'CMD-SHELL' ? args.slice(0, 1).map((value) => snippetOf(value, shell)) : [];
}
