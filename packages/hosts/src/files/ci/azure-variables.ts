import { byPosition, spanOfMatch, SpanSet, type YamlFile } from '@quahog/excerpts';
import type { Span } from '@quahog/lexer';
import { HOLE } from '@quahog/semantic';
import { holesBetween, maskHoles } from '../../snippets/holes.js';
import { addValue, environmentOf, type ValuesOf } from '../../snippets/variables.js';

const PLAIN_VARIABLE =
  /^(?:BUILD_(?:BUILDID|SOURCE(?:VERSION|BRANCH(?:NAME)?)|\w+DIRECTORY)|AGENT_(?:OS|\w+DIRECTORY)|SYSTEM_DEFAULTWORKINGDIRECTORY|PIPELINE_WORKSPACE)$/;

/** Programs that are often run with no argument. */
const PROGRAMS = new Set('pwd date nproc whoami hostname uname arch mktemp cat ls id tty env uuidgen'.split(' '));

const MACRO = new RegExp(String.raw`\$\(([\w.${HOLE}-]+)\)`, 'g');

/** The variables of a pipeline. `scopes` are always a step and the maps around it. */
export class Variables {
  private readonly byScope = new Map<unknown, Map<string, string[]>>();
  private readonly setBySteps: ReadonlySet<string>;

  constructor(
    private readonly yaml: YamlFile,
    text: string,
  ) {
    const commands = text.matchAll(/task\.setvariable variable=([\w.]+)/gi);
    this.setBySteps = new Set(Array.from(commands, ([, name = '']) => inEnvironment(name)));
  }

  /**
   * `${{ … }}` and each macro such as `$(Build.BuildId)`. Azure leaves `$(name)` to the shell if it has no such variable,
   * but variables also come from outside the file. So every such name counts as one, except that of a well-known
   * program which the file does not declare.
   */
  holesIn(text: string, scopes: readonly unknown[]): Span[] {
    const isDeclared = (name: string) => this.setBySteps.has(name) || this.valuesOf(name, scopes).length > 0;
    const expressions = holesBetween(text, '${{', '}}');
    const macros = [...maskHoles(text, expressions).matchAll(MACRO)]
      .filter(([, name = '']) => !PROGRAMS.has(name) || isDeclared(inEnvironment(name)))
      .map((match) => spanOfMatch(match));
    const inMacros = new SpanSet(macros);
    return [...expressions.filter((span) => !inMacros.overlaps(span)), ...macros].sort(byPosition);
  }

  environmentOf(scopes: readonly unknown[]): ValuesOf {
    const { yaml } = this;
    return environmentOf((name) => {
      const own = settingsAt(yaml, scopes[0], 'env', name).flatMap((node) => yaml.text(node) ?? []);
      const values = own.length > 0 ? own : this.valuesOf(name, scopes);
      return values.map((value) => maskHoles(value, this.holesIn(value, scopes)));
    }, PLAIN_VARIABLE);
  }

  private valuesOf(name: string, scopes: readonly unknown[]): string[] {
    return scopes.slice(1).flatMap((scope) => {
      const variables = this.byScope.get(scope) ?? declaredIn(this.yaml, scope);
      this.byScope.set(scope, variables);
      return variables.get(name) ?? [];
    });
  }
}

/** Those of `variables`, a map or a list, and of a matrix. */
function declaredIn(yaml: YamlFile, scope: unknown): Map<string, string[]> {
  const variables = new Map<string, string[]>();
  const legs = settingsAt(yaml, scope, 'strategy', 'matrix').flatMap((matrix) => entriesOf(yaml, matrix));
  const maps = [...settingsAt(yaml, scope, 'variables'), ...legs.map(([, leg]) => leg)];
  for (const map of maps.flatMap((node) => branchesOf(yaml, node))) {
    const named = yaml.get(map, 'value') !== undefined && yaml.text(yaml.get(map, 'name'));
    for (const [name, node] of named ? [[named, yaml.get(map, 'value')] as const] : yaml.entries(map)) {
      const value = yaml.text(node);
      if (value !== undefined) addValue(variables, inEnvironment(name), value);
    }
  }
  return variables;
}

function inEnvironment(name: string): string {
  return name.toUpperCase().replaceAll('.', '_');
}

/** What a path of keys leads to, in any branch of the `${{ if … }}` keys on the way. */
export function settingsAt(yaml: YamlFile, node: unknown, ...path: readonly string[]): unknown[] {
  return path.reduce(
    (nodes, key) => nodes.flatMap((map) => branchesOf(yaml, map)).flatMap((map) => yaml.get(map, key) ?? []),
    [node],
  );
}

function entriesOf(yaml: YamlFile, node: unknown): [string, unknown][] {
  return branchesOf(yaml, node).flatMap((map) => yaml.entries(map));
}

/** Aliases may let any number of steps read the same branches again. */
const MOST_BRANCHES = 256;

/** A node, the items of a list, and what keys such as `${{ if … }}` insert into them. */
function branchesOf(yaml: YamlFile, node: unknown): unknown[] {
  const nodes = new Set([node]);
  for (const each of nodes) {
    const inserted = yaml.entries(each).flatMap(([key, value]) => (key.startsWith('${{') ? [value] : []));
    for (const inner of [...yaml.items(each), ...inserted]) if (nodes.size < MOST_BRANCHES) nodes.add(inner);
  }
  return [...nodes];
}
