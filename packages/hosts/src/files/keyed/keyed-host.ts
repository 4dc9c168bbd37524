import { decoded, guessFormat, openData, type DataFile, type Encode, type Excerpt } from '@quahog/excerpts';
import { HOLE } from '@quahog/semantic';
import { maskedHolesIn } from '../../snippets/holes.js';
import { amend, type LintShell, type Snippet, type SnippetShell } from '../../snippets/snippet.js';
import { environmentOf } from '../../snippets/variables.js';
import { inOneShell, refusedMap } from '../ci/items.js';
import { argumentSnippets } from '../docker/arguments.js';
import { runningOn, systemOf } from '../docker/images.js';
import type { Host } from '../host.js';
import { matchesOf, scopesOf, type Step } from './paths.js';

/** The surroundings of a command in its file. */
export interface Setting {
  data: DataFile;
  /** The maps and lists around it, innermost first. */
  scopes: readonly unknown[];
  /** The text at a path in the innermost scope that has one. */
  nearest(...path: string[]): string | undefined;
  assumed: LintShell | undefined;
}

/** A kind of JSON or YAML file whose commands stand at fixed keys. */
export interface KeyedKind extends Omit<Host, 'read'> {
  keys: readonly (readonly Step[])[];
  /** What a list at such a key holds: commands with a shell each, commands that one shell runs, or arguments. */
  list: 'commands' | 'one shell' | 'arguments';
  /** Nothing where the commands cannot be read. */
  shell(setting: Setting): SnippetShell | undefined;
  options?(setting: Setting): string[];
  /** The image that tells which program `sh` is. */
  image?(setting: Setting): string | undefined;
  /** The keys of the maps that set variables. */
  environment?: readonly string[];
  /** Matches the variables that the platform sets to one plain word. */
  plainVariables?: RegExp;
  template?: Template;
}

/** What a host fills in before a shell gets the text. */
export interface Template {
  /** A global pattern. Each match is a hole, except that `$$` is a dollar. */
  marks: RegExp;
  encode?: Encode;
}

export function withoutTemplate(excerpt: Excerpt, template: Template | undefined): Excerpt {
  return template ? decoded(excerpt, template.marks, meaningOf, template.encode) : excerpt;
}

const meaningOf = (mark: string) => (mark === '$$' ? '$' : HOLE);

export function keyedHost(kind: KeyedKind): Host {
  return {
    ...kind,
    read(file, assumed, { path = '' } = {}) {
      const data = openData(file, guessFormat(path, file.text));
      return kind.keys
        .flatMap((key) => matchesOf(data, key))
        .flatMap((match) => {
          const scopes = scopesOf(match);
          const nearest = (...path: string[]) =>
            scopes.flatMap((scope) => data.text(data.get(scope, ...path)) ?? [])[0];
          return readNode(file, match.node, kind, { data, scopes, nearest, assumed });
        });
    },
  };
}

function readNode(file: Excerpt, node: unknown, kind: KeyedKind, setting: Setting): Snippet[] {
  const { data, nearest, assumed } = setting;
  const { template, environment = [] } = kind;
  const shell = data.claim(node, 'keys') && kind.shell(setting);
  if (!shell) return [];
  const items = data.oneOrMany(node);
  const excerpts = items
    .flatMap((item) => (data.isString(item) && data.take(item)) || [])
    .map((excerpt) => withoutTemplate(excerpt, template));

  const valuesOf = environmentOf(
    (name) =>
      environment
        .flatMap((key) => nearest(key, name) ?? [])
        .map((value) => (template ? value.replace(template.marks, meaningOf) : value)),
    kind.plainVariables,
  );
  const start = { options: kind.options?.(setting), valuesOf };
  const scripts = excerpts.map((excerpt) => ({ excerpt, holes: maskedHolesIn(excerpt.text), shell, start }));
  const onSystem = (snippet: Snippet) =>
    kind.image ? runningOn(systemOf(kind.image(setting), assumed), snippet) : snippet;

  if (!data.isList(node)) return scripts.map(onSystem);
  if (kind.list === 'arguments') {
    const args = excerpts.length === items.length ? argumentSnippets(excerpts) : [];
    return args.map((snippet) => amend(onSystem(snippet), { start: { valuesOf } }));
  }
  const refused = items.flatMap((item) => refusedMap(file, data, item) ?? []);
  return [...(kind.list === 'one shell' ? inOneShell(scripts) : scripts).map(onSystem), ...refused];
}
