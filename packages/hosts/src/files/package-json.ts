import { parseTree, printParseErrorCode, type Node, type ParseError } from 'jsonc-parser';
import type { Excerpt } from '../excerpts/excerpt.js';
import { brokenFile } from '../formats/broken-file.js';
import { jsonString } from '../formats/json.js';
import type { ScriptShell, Snippet } from '../snippets/snippet.js';
import { variableFacts } from '../snippets/variables.js';
import type { Host } from './host.js';
import { packageManagerIn } from './package-manager.js';

/** JSON has no comments, so people write them as scripts with such names. */
const COMMENT_KEY = /^\s*(?:\/\/|#|\/\*|\?|$|[-=*_ ]{3}|[_$]*comments?(?![a-z]))/i;

/** `build:windows` may be written for cmd.exe. */
const WINDOWS_KEY = /[:_-]win(?:32|64|dows)?(?:$|[:_-])/i;

const PLAIN_VARIABLE = /^npm_(?:package_(?:name|version)|lifecycle_event)$/;

/** The emulators have Bash's common syntax, and expand `**` through all folders. */
const SHELLS: Record<Exclude<ScriptShell, 'other'>, Omit<Snippet, 'excerpt'>> = {
  sh: { runner: 'sh' },
  bash: { runner: 'bash' },
  yarn: { runner: 'bash', emulator: 'yarn', shellOptions: ['globstar'] },
  bun: { runner: 'bash', emulator: 'bun' },
  'bun-shell': { runner: 'bash', emulator: 'bun', shellOptions: ['globstar'] },
};

export const packageJson: Host = {
  paths: /(?:^|\/)package\.json$/,
  read(file, assumed, project) {
    const manifest = new Map(propertiesOf(parseJson(file)));
    const manager = packageManagerIn(file.text);
    const shell = assumed ?? project?.scriptShell ?? (manager === 'yarn' || manager === 'bun' ? manager : 'sh');
    if (shell === 'other') return [];
    if (!Object.hasOwn(SHELLS, shell))
      throw new TypeError(`scriptShell must be ${Object.keys(SHELLS).join(', ')} or other`);

    // npm passes on each key of `config`.
    const config = new Map(
      propertiesOf(manifest.get('config')).map(([key, node]) => [`npm_package_config_${key}`, node]),
    );
    const variables = variableFacts((name) => [config.get(name)?.value ?? []].flat().map(String), PLAIN_VARIABLE);
    return propertiesOf(manifest.get('scripts'))
      .filter(([key, value]) => value.type === 'string' && !COMMENT_KEY.test(key))
      .map(([key, value]) => ({
        excerpt: jsonString(file, value),
        ...SHELLS[shell],
        ...variables,
        ...(WINDOWS_KEY.test(key) && { isForWindows: true, mayBeForeign: true }),
      }));
  },
};

/** As strict as npm: no comments and no trailing commas. */
function parseJson(file: Excerpt): Node | undefined {
  const errors: ParseError[] = [];
  const root = parseTree(file.text, errors, { disallowComments: true });
  const [first] = errors;
  if (!first) return root;
  const cause = printParseErrorCode(first.error)
    .replace(/\B[A-Z]/g, ' $&')
    .toLowerCase();
  throw brokenFile(file, { start: first.offset, end: first.offset + first.length }, `this is not valid JSON: ${cause}`);
}

function propertiesOf(node: Node | undefined): [key: string, value: Node][] {
  if (node?.type !== 'object') return [];
  return (node.children ?? []).flatMap(({ children: [key, value] = [] }): [string, Node][] =>
    key && value ? [[String(key.value), value]] : [],
  );
}
