// `${name}`, as in VS Code and MCP configs. A `$` without a brace is text, and so is every backslash.
import { closingBrace, unclosed, type Syntax } from './template.js';

const END_OF_NAME = /:[-+?]|[{}\n]|$/g;

export const braces: Syntax = {
  start: /\$?\$\{/g,
  read({ 0: opening, index: start, input }, reader) {
    const nameStart = start + opening.length;
    END_OF_NAME.lastIndex = nameStart;
    const { 0: next, index: nameEnd } = END_OF_NAME.exec(input) as RegExpExecArray;
    const name = input.slice(nameStart, nameEnd).replace(/^env:/, '');
    const end = nameEnd + next.length;

    if (!reader.fills(name)) return undefined;
    if (opening === '$${') return { type: 'escape', start, end: nameStart, text: '${' };
    // `${{ … }}` belongs to GitHub Actions.
    if (next === '{' && nameEnd === nameStart) return undefined;
    if (next === '' || next === '\n') return unclosed(start);
    if (next === '{' || name === '') {
      const message = 'this `${` needs a name, with no braces in it; write `$${` for a plain `${`';
      return { type: 'malformed', start, end, code: 'bad-substitution', message };
    }
    if (next === '}') return { type: 'variable', start, end, name };
    const close = closingBrace(input, end);
    return close < 0 ? unclosed(start) : reader.conditional(start, name, next, end, close);
  },
};
