import { Lexer } from 'yaml';

type Step = (this: LexerState) => Generator<string, unknown>;

/** What the library keeps private. Were it to change, YAML would only be read strictly again, and a test would tell. */
interface LexerState {
  /** The least indentation at which the current node goes on. */
  indentNext: number;
  parseFlowCollection: Step;
  parseQuotedScalar: Step;
}

/**
 * The specification wants the later lines of `[…]`, `{…}` and quoted text indented. Go's and Ruby's parsers, which
 * Compose and the CI services use, do not.
 */
export function lenientLexer(): Lexer {
  const lexer = new Lexer();
  const state = lexer as unknown as LexerState;
  state.parseFlowCollection = atAnyIndent(state.parseFlowCollection);
  state.parseQuotedScalar = atAnyIndent(state.parseQuotedScalar);
  return lexer;
}

/** Whether a text has more tokens than `most`. Unlike a parse, this takes no memory. */
export function exceedsYamlTokens(text: string, most: number): boolean {
  const tokens = lenientLexer().lex(text);
  for (let count = 0; count <= most; count++) if (tokens.next().done) return false;
  return true;
}

function atAnyIndent(step: Step): Step {
  return function* () {
    const { indentNext } = this;
    this.indentNext = 0;
    const next = yield* step.call(this);
    this.indentNext = indentNext;
    return next;
  };
}
