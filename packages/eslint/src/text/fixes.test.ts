// Each fix is applied, and the JavaScript is then evaluated with an `exec` that only keeps its argument.
import { runInNewContext } from 'node:vm';
import { Linter } from 'eslint';
import { expect, test } from 'vitest';
import { only } from '../../../../test/support/eslint.js';
import { templateExcerpt } from './spelling.js';

const HEAD = "const { exec } = require('child_process'); const value = 'v';\n";

function commandOf(code) {
  const commands = [];
  runInNewContext(code, { require: () => ({ exec: (command) => commands.push(command) }) });
  return commands[0];
}

/** The command after each fix or suggestion, applied alone. */
function fixedCommands(call) {
  const code = HEAD + call;
  return new Linter()
    .verify(code, only('lint-command'))
    .flatMap(({ fix, suggestions = [] }) => (fix ? [fix] : suggestions.map((suggestion) => suggestion.fix)))
    .map(({ range: [start, end], text }) => commandOf(code.slice(0, start) + text + code.slice(end)));
}

test.each([
  ['exec("rm $a")', ['rm "$a"']],
  ["exec('rm \\x24a \\\n b')", ['rm "$a"  b']],
  ["exec('find . -name *.js')", ["find . -name '*.js'"]],
  ['exec(`rm \\${a} ${value}`)', ['rm "${a}" v']],
  ['exec(`a=\\`b\\``)', ['a=$(b)']],
  ['exec(String.raw`rm $a \\n`)', ['rm "$a" \\n']],
  ["let line = 'rm'; line += ' $a'; exec(line)", ['rm "$a"']],
  ['exec(`rm $a/${value}/b`)', ['rm "$a"/v/b']],
  // The quotes would stand in different strings, or the text depends on a condition.
  ["exec('rm $' + 'a')", []],
  ["let line = 'rm $a'; if (value) line += 'b'; exec(line)", []],
])('%s', (call, expected) => expect(fixedCommands(call)).toEqual(expected));

test.each([
  ['$a', false, { start: 1, end: 1, text: '{' }],
  ['a{', false, { start: 0, end: 1, text: '$' }],
  ['$a{', false, { start: 1, end: 2, text: '' }],
  ['a', true, { start: 0, end: 1, text: '`' }],
  ['a', true, { start: 0, end: 1, text: '${a}' }],
  ['a', true, { start: 1, end: 1, text: '\\' }],
  ['\\`', true, { start: 0, end: 1, text: '' }],
  ['\\`', true, { start: 1, end: 1, text: '"' }],
])('an edit that would break the template `%s` is refused (raw: %s, %j)', (text, isRaw, edit) => {
  const file = `\`${text}\``;
  const quasi = { range: [0, file.length], tail: true, value: { cooked: text } };
  expect(templateExcerpt(file, quasi, isRaw).write([edit])).toBeUndefined();
});
