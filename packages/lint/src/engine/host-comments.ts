import { lastStartingBy, linesOf, SpanSet } from '@quahog/excerpts';
import { rulesListed, type IsDisabled } from './directives.js';
import type { ActiveRule } from './settings.js';
import type { Tree } from './tree.js';

/** A value in quotes, in which a `#` is text, or else a comment. */
const QUOTED_OR_COMMENT =
  /(?<![\w\\])(?:"(?:[^"\\]|\\.){0,999}"|'[^']{0,999}')|(?<=^|\s)#(\s*(?:quahog|shellcheck)\s[^]*)/g;

/** A line that a directive stands above or ends, with the lines indented under it. */
interface Block {
  indent: number;
  /** YAML lets a list stand at the indentation of its key. */
  isKey: boolean;
  rules: ReadonlySet<string>;
}

/** What `disable-file` switches off, and `disable` in the comments of the file around the commands. */
export function disabledInHost(text: string, trees: readonly Tree[], active: readonly ActiveRule[]): IsDisabled {
  const hasOwnComments = !isAllShell(text, trees);
  if (!text.includes(hasOwnComments ? 'disable' : 'disable-file=') || !/quahog|shellcheck/.test(text))
    return () => false;
  const strings = stringsIn(trees);
  const everywhere = new Set<string>();
  const lines: { start: number; rules?: ReadonlySet<string> }[] = [];
  const blocks: Block[] = [];
  let above: { indent: number; rules: string[] }[] = [];

  for (const line of linesOf(text)) {
    const content = line.text.trimStart();
    if (content === '') continue;
    const indent = line.text.length - content.length;
    const directive = [...content.matchAll(QUOTED_OR_COMMENT)].find(([, words]) => words !== undefined);
    const comment = (directive && !strings.has(line.start + indent + directive.index) && directive[1]) || '';
    for (const rule of rulesListed(comment, 'disable-file', active)) everywhere.add(rule);
    if (!hasOwnComments) continue;

    const listed = rulesListed(comment, 'disable', active);
    if (content.startsWith('#')) {
      above.push({ indent, rules: listed });
      continue;
    }
    const isItem = content.startsWith('-');
    while (isClosedBy(blocks.at(-1), indent, isItem)) blocks.pop();
    // A comment that is indented further is the last line of the script before.
    const own = [...above.flatMap((other) => (other.indent <= indent ? other.rules : [])), ...listed];
    if (own.length > 0)
      blocks.push({ indent, isKey: !isItem, rules: new Set([...(blocks.at(-1)?.rules ?? []), ...own]) });
    lines.push({ start: line.start, rules: blocks.at(-1)?.rules });
    above = [];
  }
  return (rule, offset) => everywhere.has(rule) || (lines[lastStartingBy(lines, offset)]?.rules?.has(rule) ?? false);
}

/** In a script, every comment is the shell's. */
function isAllShell(text: string, [first]: readonly Tree[]): boolean {
  const own = first?.snippet.excerpt.text;
  return own === text || own === text.replace(/^\ufeff/, '');
}

function stringsIn(trees: readonly Tree[]): SpanSet {
  const types = ['SingleQuoted', 'DoubleQuoted', 'AnsiCQuoted', 'HereDocument'] as const;
  const sound = trees.filter(({ script }) => script.errors.length === 0);
  return new SpanSet(sound.flatMap((tree) => types.flatMap((type) => tree.all(type).map((node) => tree.locate(node)))));
}

function isClosedBy(block: Block | undefined, indent: number, isItem: boolean): boolean {
  return block !== undefined && (indent < block.indent || (indent === block.indent && !(block.isKey && isItem)));
}
