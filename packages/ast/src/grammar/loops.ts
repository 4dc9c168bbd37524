import {
  At,
  Kind,
  type ArithmeticFor,
  type For,
  type Layout,
  type Select,
  type Statement,
  type Token,
  type TokenKind,
  type Until,
  type While,
  type Word,
} from '@quahog/lexer';
import { BranchRules } from './branches.js';

const CONDITION_ENDS = [Kind.Do, Kind.Done];

type LoopLayout = Layout<'open' | 'in' | 'separator' | 'do' | 'close'>;

/** `while`, `until`, `for` and `select`. */
export abstract class LoopRules extends BranchRules {
  /** while_command: ('while' | 'until') list do_group */
  protected readonly whileCommand = this.RULE('whileCommand', (): While | Until => {
    const open = this.takeEither(Kind.While, Kind.Until);
    const layout = { open: this.textOf(open) };
    const condition = this.body(open, CONDITION_ENDS);
    const body = this.loopBody(open, layout, Kind.Do, Kind.Done);
    const type = open.tokenType === Kind.While ? 'While' : 'Until';
    const { startOffset: start, before } = open;
    return { type, start, end: this.end, before, after: '', condition, body, redirects: [], layout };
  });

  /** for_command: 'for' (arithmetic_loop | word_loop) */
  protected readonly forCommand = this.RULE('forCommand', (): For | Select | ArithmeticFor => {
    const open = this.take(Kind.For);
    this.scanner.position = At.forName;
    if (this.lacks(Kind.ForHeader)) this.requireWord(open, 'a name or `((…))`');
    return this.OR<For | Select | ArithmeticFor>([
      { ALT: () => this.call(this.arithmeticLoop, open) },
      { ALT: () => this.call(this.wordLoop, open) },
    ]);
  });

  /** select_command: 'select' word_loop */
  protected readonly selectCommand = this.RULE('selectCommand', (): For | Select => {
    const open = this.take(Kind.Select);
    this.scanner.position = At.word;
    return this.call(this.wordLoop, open);
  });

  /** word_loop: word (';' | linebreak 'in' word* ';'?)? for_body */
  private readonly wordLoop = this.RULE('wordLoop', (open: Token = this.peek()): For | Select => {
    const layout: LoopLayout = { open: this.textOf(open) };
    const name = this.expectWord(open, 'a name');
    this.scanner.position = At.command;
    this.separator(layout);
    this.skipLines();
    const words = this.OPTION({
      GATE: () => layout.separator === undefined,
      DEF: () => {
        const list: Word[] = [];
        layout.in = this.written(this.take(Kind.In));
        this.scanner.position = At.word;
        this.takeWords(list);
        this.separator(layout);
        return list;
      },
    });
    const body = this.call(this.forBody, open, layout);
    const type = open.tokenType === Kind.For ? 'For' : 'Select';
    const { startOffset: start, before } = open;
    return {
      type,
      start,
      end: this.end,
      before,
      after: '',
      name,
      ...(words && { words }),
      body,
      redirects: [],
      layout,
    };
  });

  /** arithmetic_loop: '((' init ';' test ';' update '))' ';'? for_body */
  private readonly arithmeticLoop = this.RULE('arithmeticLoop', (open: Token): ArithmeticFor => {
    const header = this.take(Kind.ForHeader);
    const layout: LoopLayout = {};
    this.scanner.position = At.command;
    this.separator(layout);
    const body = this.call(this.forBody, open, layout);
    return this.ACTION(() => {
      const { init, test, update, open: opening, close: headerClose } = header.payload;
      const headerOpen = this.written({ ...header, image: opening, end: header.startOffset + opening.length });
      return {
        type: 'ArithmeticFor',
        start: open.startOffset,
        end: this.end,
        before: open.before,
        after: '',
        init,
        test,
        update,
        body,
        redirects: [],
        layout: { open: this.textOf(open), headerOpen, headerClose, ...layout },
      };
    });
  });

  private separator(layout: LoopLayout): void {
    this.ifAt(Kind.Semicolon, () => (layout.separator = this.written(this.take(Kind.Semicolon))));
  }

  /** for_body: linebreak ('{' list '}' | do_group) */
  private readonly forBody = this.RULE('forBody', (open: Token, layout: LoopLayout = {}): Statement[] => {
    this.skipLines();
    if (this.lacks(Kind.OpenBrace)) this.require(Kind.Do, open);
    return this.OR([
      { ALT: () => this.loopBody(open, layout, Kind.Do, Kind.Done) },
      { ALT: () => this.loopBody(open, layout, Kind.OpenBrace, Kind.CloseBrace) },
    ]);
  });

  /** do_group: 'do' list 'done' */
  private loopBody(
    loop: Token,
    layout: LoopLayout,
    opener: TokenKind<undefined>,
    closer: TokenKind<undefined>,
  ): Statement[] {
    const keyword = this.expect(opener, loop);
    layout.do = this.written(keyword);
    const body = this.body(keyword, [closer]);
    layout.close = this.written(this.expect(closer, loop));
    return body;
  }
}
