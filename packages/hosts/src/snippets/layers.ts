import { parse, walk } from '@quahog/ast';
import { byPosition } from '@quahog/excerpts';
import { ShellError, type CommandSubstitution, type Script, type Span } from '@quahog/lexer';

/** Nothing for text that is too deep. Whoever reads the snippet next reports that, with its place in the file. */
export function parseWithinLimits(text: string): Script | undefined {
  try {
    return parse(text, { tolerant: true, maxLength: Infinity });
  } catch (error) {
    if (error instanceof ShellError) return undefined;
    throw error;
  }
}

interface Layers {
  /** The text with what stands in quotes, comments and here-documents blanked out. */
  unquoted: string;
  /** The same, but with what stands in double quotes. */
  expanded: string;
  backquoted: CommandSubstitution[];
  isBroken: boolean;
}

/** Takes a text apart by how it is quoted. */
export function layersOf(text: string): Layers | undefined {
  const script = parseWithinLimits(text);
  if (!script) return undefined;
  const [literal, doubleQuoted, backquoted]: [Span[], Span[], CommandSubstitution[]] = [[], [], []];
  const inside = ({ start, end }: Span) => ({ start: start + 1, end: end - 1 });
  walk(script, (node) => {
    if (node.type === 'HereDocument' || node.type === 'Comment') literal.push(node);
    if (node.type === 'SingleQuoted' || node.type === 'AnsiCQuoted') literal.push(inside(node));
    if (node.type === 'DoubleQuoted') doubleQuoted.push(inside(node));
    if (node.type === 'CommandSubstitution' && node.backquoted) backquoted.push(node);
    return node.type === 'HereDocument' ? false : undefined;
  });
  const expanded = blankedOut(text, literal);
  return { unquoted: blankedOut(expanded, doubleQuoted), expanded, backquoted, isBroken: script.errors.length > 0 };
}

function blankedOut(text: string, spans: readonly Span[]): string {
  let result = '';
  for (const { start, end } of spans.toSorted(byPosition)) {
    if (end > Math.max(start, result.length)) result = (result + text.slice(result.length, start)).padEnd(end, '\0');
  }
  return result + text.slice(result.length);
}

/** For telling whether a text is a fragment: one that does not parse alone, but may once its host has completed it. */
export function hasSyntaxError(text: string): boolean {
  return (parseWithinLimits(text)?.errors.length ?? 0) > 0;
}
