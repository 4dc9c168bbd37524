import { parse, walk } from '@quahog/ast';
import {
  bareText,
  errorAt,
  expectString,
  ShellError,
  type ErrorCode,
  type Node,
  type Span,
  type Statement,
  type Word,
} from '@quahog/lexer';
import { PLACEHOLDERS, segmentsOf } from './word-parts.js';

/** `{{name}}`, `{{name...}}` or `{{...}}`, whose name is empty. */
export interface Placeholder {
  name: string;
  isMany: boolean;
}

const PLACEHOLDER = /^\{\{(?!\})([A-Za-z_][\w-]*)?(\.\.\.)?\}\}$/;

/** The placeholder that is a whole word. */
export function placeholderOf(word: Word): Placeholder | undefined {
  const [text, name = '', dots] = PLACEHOLDER.exec(bareText(word) ?? '') ?? [];
  return text === undefined ? undefined : { name, isMany: dots !== undefined };
}

/** The text of a pattern or a replacement, parsed and checked for what neither may hold. */
export class Template {
  readonly statements: [Statement, ...Statement[]];

  constructor(
    readonly text: string,
    private readonly role: 'pattern' | 'replacement',
  ) {
    expectString(text, `the ${role}`);
    const [first, ...others] = this.parsed();
    if (!first) {
      const hint =
        role === 'replacement' ? '; delete the match instead, or write : for a command that does nothing' : '';
      throw this.error('empty-command', `there is no command${hint}`, { start: 0, end: text.length });
    }
    this.statements = [first, ...others];
    for (const statement of this.statements) walk(statement, (node, parent) => this.check(node, parent));
  }

  error(code: ErrorCode, message: string, { start, end }: Span): ShellError {
    return errorAt(code, `in the ${this.role}: ${message}`, this.text, start, end);
  }

  private parsed(): Statement[] {
    try {
      return parse(this.text).body;
    } catch (error) {
      if (!(error instanceof ShellError)) throw error;
      throw this.error(error.code, error.message, { start: error.start ?? 0, end: error.end ?? 0 });
    }
  }

  private check(node: Node, parent: Node | undefined): false | undefined {
    if (node.type === 'Invalid') throw this.error(node.code, node.message, node);
    if (node.type === 'Comment') throw this.error('unsupported', 'a comment is not supported', node);
    if (node.type === 'Redirect' && /^<<-?$/.test(node.operator)) {
      throw this.error('unsupported', 'a here-document is not supported', node);
    }
    if (node.type === 'Word' && placeholderOf(node)) return false;
    if (node.type === 'Literal' && parent?.type === 'Word' && node.value.replace(PLACEHOLDERS, '').includes('{{')) {
      const message = 'expected {{name}}, or a whole word {{name...}} or {{...}}; quote any other text that has {{';
      throw this.error('bad-substitution', message, parent);
    }
    if (node.type === 'CommandSubstitution' || node.type === 'ProcessSubstitution' || node.type === 'Parameter') {
      walk(node, { Word: (word) => this.refusePlaceholder(word) });
    }
    return undefined;
  }

  private refusePlaceholder(word: Word): void {
    if (!placeholderOf(word) && !segmentsOf(this.text, word)) return;
    throw this.error('unsupported', 'a placeholder cannot stand inside an expansion', word);
  }
}
