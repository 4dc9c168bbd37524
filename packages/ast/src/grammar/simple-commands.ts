import {
  afterRedirect,
  At,
  expectHereDocument,
  Kind,
  type Assignment,
  type Redirect,
  type RedirectOperator,
  type SimpleCommand,
  type Word,
} from '@quahog/lexer';
import type { IOrAlt } from 'chevrotain';
import { ListRules } from './lists.js';

/** Simple commands and redirects. */
export abstract class SimpleCommandRules extends ListRules {
  private readonly commandElement: IOrAlt<Word | Assignment | Redirect>[] = [
    { ALT: () => this.takeNode(Kind.Word) },
    { ALT: () => this.takeNode(Kind.Assignment) },
    { ALT: () => this.call(this.redirect) },
  ];

  /** simple_command: elements */
  protected simpleCommand(): SimpleCommand {
    const first = this.peek();
    const node: SimpleCommand = {
      type: 'SimpleCommand',
      start: first.startOffset,
      end: 0,
      before: this.takeGap(first),
      after: '',
      assignments: [],
      words: [],
      redirects: [],
    };
    while (this.sees(Kind.Assignment)) node.assignments.push(this.takeNode(Kind.Assignment));
    if (this.sees(Kind.Word)) this.takeWords(node.words);
    if (!this.lacks(Kind.Redirect)) this.call(this.commandElements, node);
    node.end = this.end;
    return node;
  }

  /** elements: ((word | assignment | redirect) word*)+. The scanner makes no assignment after the first word. */
  private readonly commandElements = this.RULE('commandElements', (node?: SimpleCommand): void => {
    this.AT_LEAST_ONE(() => {
      const element = this.OR(this.commandElement);
      if (element.type === 'Word') node?.words.push(element);
      else if (element.type === 'Assignment') node?.assignments.push(element);
      else node?.redirects.push(element);
      this.takeWords(node?.words ?? []);
    });
  });

  /** redirect: descriptor? operator word */
  protected readonly redirect = this.RULE('redirect', (): Redirect => {
    const { scanner } = this;
    const resume = afterRedirect(scanner.position);
    const token = this.take(Kind.Redirect);
    const { startOffset: start, before, payload: descriptor } = token;
    const operator = token.image as RedirectOperator;
    const isHereDocument = operator === '<<' || operator === '<<-';

    scanner.position = operator === '<&' || operator === '>&' ? At.duplicate : At.word;
    const target = this.expectWord(token, isHereDocument ? 'a delimiter' : operator === '<<<' ? 'a word' : 'a file');
    scanner.position = resume;

    const node: Redirect = { type: 'Redirect', start, end: this.end, before, operator, target };
    if (descriptor?.startsWith('{')) node.descriptorVariable = descriptor.slice(1, -1);
    else if (descriptor) node.descriptor = Number(descriptor);
    if (token.end - start > operator.length) node.layout = { open: this.textOf(token) };
    if (isHereDocument && target.end > target.start) expectHereDocument(scanner, node);
    return node;
  });
}
