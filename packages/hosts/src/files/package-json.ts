import { parseTree, printParseErrorCode, type Node, type ParseError } from 'jsonc-parser';
import type { Excerpt } from '../excerpts/excerpt.js';
import { brokenFile } from '../formats/broken-file.js';
import type { Host } from './host.js';
import { jsonString } from '../formats/json.js';

/** JSON has no comments, so people write them as scripts with such names. */
const COMMENT_KEY = /^\s*(?:\/\/|#|\/\*|\?|$|[-=*_ ]{3}|[_$]*comments?(?![a-z]))/i;

/** `build:windows` is written for cmd.exe. */
const WINDOWS_KEY = /[:_-]win(?:32|64|dows)?(?:$|[:_-])/i;

const PLAIN_VARIABLES = new Set(['npm_package_name', 'npm_package_version', 'npm_lifecycle_event']);

export const packageJson: Host = {
  paths: /(?:^|\/)package\.json$/,
  read(file, runner = 'sh') {
    const scripts = propertiesOf(parseJson(file)).findLast(([key]) => key === 'scripts')?.[1];
    const isPlainVariable = (name: string) => PLAIN_VARIABLES.has(name);
    return propertiesOf(scripts)
      .filter(([key, value]) => value.type === 'string' && !COMMENT_KEY.test(key) && !WINDOWS_KEY.test(key))
      .map(([, value]) => ({ excerpt: jsonString(file, value), runner, isPlainVariable }));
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
