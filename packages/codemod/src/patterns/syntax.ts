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

/** `{{name}}`, `{{name...}}` or `{{...}}`, whose name is empty. */
export interface Placeholder {
  name: string;
  isMany: boolean;
  /** The `--name=` of `--name={{value}}`, where the placeholder is only an option's value. */
  option: string;
}

const PLACEHOLDER = /^(-[\w.:-]+=)?\{\{(?!\})([A-Za-z_][\w-]*)?(\.\.\.)?\}\}$/;

export function placeholderOf(word: Word): Placeholder | undefined {
  const [text, option = '', name = '', dots] = PLACEHOLDER.exec(bareText(word) ?? '') ?? [];
  return text === undefined || (option && dots) ? undefined : { name, isMany: dots !== undefined, option };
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
      const hint = role === 'replacement' ? '; write : for a command that does nothing' : '';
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
    if (node.type === 'Literal' && parent?.type === 'Word' && node.value.includes('{{')) {
      const message = 'expected {{name}}, {{name...}}, {{...}} or --option={{name}}; quote any other text that has {{';
      throw this.error('bad-substitution', message, parent);
    }
    if (node.type === 'CommandSubstitution' || node.type === 'ProcessSubstitution' || node.type === 'Parameter') {
      walk(node, { Word: (word) => this.refusePlaceholder(word) });
    }
    return undefined;
  }

  private refusePlaceholder(word: Word): void {
    if (placeholderOf(word)) throw this.error('unsupported', 'a placeholder cannot stand inside another word', word);
  }
}
