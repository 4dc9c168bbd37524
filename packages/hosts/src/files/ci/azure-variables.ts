import { byPosition, spanOfMatch, type YamlFile } from '@quahog/excerpts';
import type { Span } from '@quahog/lexer';
import { holesBetween, maskHoles } from '../../snippets/holes.js';
import { addValue, environmentOf, type ValuesOf } from '../../snippets/variables.js';

const PLAIN_VARIABLE =
  /^(?:BUILD_(?:BUILDID|SOURCE(?:VERSION|BRANCH(?:NAME)?)|\w+DIRECTORY)|AGENT_(?:OS|\w+DIRECTORY)|SYSTEM_DEFAULTWORKINGDIRECTORY|PIPELINE_WORKSPACE)$/;

/** Programs that are often run with no argument. */
const PROGRAMS = new Set('pwd date nproc whoami hostname uname arch mktemp cat ls id tty env uuidgen'.split(' '));

/**
 * `${{ … }}` and each macro such as `$(Build.BuildId)`. Azure leaves `$(name)` to the shell if it has no such variable,
 * but variables also come from outside the file. So every such name counts as one, unless it is a well-known program.
 */
export function holesIn(text: string): Span[] {
  const expressions = holesBetween(text, '${{', '}}');
  const macros = [...maskHoles(text, expressions).matchAll(/\$\(([\w.-]+)\)/g)].filter(
    ([, name = '']) => !PROGRAMS.has(name),
  );
  return [...expressions, ...macros.map((match) => spanOfMatch(match))].sort(byPosition);
}

/** The environment of a step. `scopes` are the step and the maps around it. */
export function stepEnvironment(
  yaml: YamlFile,
  [step, ...outer]: readonly unknown[],
  known: Map<unknown, Map<string, string[]>>,
): ValuesOf {
  return environmentOf((name) => {
    const own = yaml.text(yaml.get(step, 'env', name));
    const inherited = outer.flatMap((scope) => {
      const variables = known.get(scope) ?? variablesOf(yaml, scope);
      known.set(scope, variables);
      return variables.get(name) ?? [];
    });
    return (own === undefined ? inherited : [own]).map((value) => maskHoles(value, holesIn(value)));
  }, PLAIN_VARIABLE);
}

/** Those of `variables`, a map or a list, and of a matrix. In the environment `a.b` is `A_B`. */
function variablesOf(yaml: YamlFile, scope: unknown): Map<string, string[]> {
  const variables = new Map<string, string[]>();
  const legs = yaml.entries(yaml.get(scope, 'strategy', 'matrix')).map(([, leg]) => leg);
  const declared = yaml.get(scope, 'variables');
  const listed = yaml
    .items(declared)
    .map((item) => [yaml.text(yaml.get(item, 'name')), yaml.get(item, 'value')] as const);
  for (const [name, node] of [...listed, ...[declared, ...legs].flatMap((map) => yaml.entries(map))]) {
    const value = yaml.text(node);
    if (name && value !== undefined) addValue(variables, name.toUpperCase().replaceAll('.', '_'), value);
  }
  return variables;
}
