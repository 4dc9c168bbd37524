import { Kind, type ArrayValue } from '@quahog/lexer';
import * as build from '../building/index.js';
import { ListRules } from './lists.js';

/** The inside of Bash's `name=(…)`. */
export abstract class ArrayRules extends ListRules {
  /** array: array_items (STRAY array_items)* */
  protected readonly array = this.RULE('array', (): ArrayValue['elements'] => {
    const elements = this.SUBRULE(this.arrayItems);
    this.MANY(() => {
      const stray = this.CONSUME(Kind.Stray);
      const rest = this.SUBRULE1(this.arrayItems);
      this.ACTION(() => build.resume(elements, stray, rest));
    });
    return elements;
  });

  /** array_items: (WORD | ARRAY_ENTRY | COMMENT | newline)* */
  private readonly arrayItems = this.RULE('arrayItems', (): ArrayValue['elements'] => {
    const elements: ArrayValue['elements'] = [];
    this.MANY(() => {
      const token = this.OR([
        { ALT: () => this.CONSUME(Kind.Word) },
        { ALT: () => this.CONSUME(Kind.ArrayEntry) },
        { ALT: () => this.CONSUME(Kind.Comment) },
        { ALT: () => this.SUBRULE(this.newline) },
      ]);
      this.ACTION(() => token && elements.push(build.nodeOf<(typeof elements)[number]>(token)));
    });
    this.ACTION(() => this.markStrayInArray());
    return elements;
  });
}
