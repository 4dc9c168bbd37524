// dotenv-expand is pinned to 13. Later versions run `$(…)`, so they must never be given generated text.
import { readFileSync } from 'node:fs';
import util from 'node:util';
import { parseEnv } from '@quahog/quote/env';
import dotenv from 'dotenv';
import dotenvExpand from 'dotenv-expand';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { soup } from '../support/texts.js';

const expanded = (text, env = {}) => dotenvExpand.expand({ parsed: dotenv.parse(text), processEnv: { ...env } }).parsed;

describe('files that the peers agree on', () => {
  const TEXT = [...'ab1 é=:/.,;@-{}$'];
  const value = fc.oneof(
    soup([...TEXT, '\\', 'a"', "a'"], 8),
    soup([...TEXT, ...'"`#\n\\'], 8).map((text) => `'${text}'`),
    soup([...TEXT, ..."'`#\n", '\\n', '\\d'], 8).map((text) => `"${text}"`),
    soup([...TEXT, ...'\'"#\n'], 8).map((text) => `\`${text}\``),
  );
  const entry = fc
    .tuple(
      fc.constantFrom('', 'export '),
      fc.constantFrom('A', 'b_2', 'C.d', 'e-f'),
      value,
      fc.constantFrom('', ' ', ' # c'),
    )
    .map(([prefix, name, text, suffix]) => `${prefix}${name}=${text}${suffix}`);
  const file = fc
    .tuple(
      fc.array(fc.oneof(entry, entry, fc.constantFrom('', '# A=1')), { maxLength: 6 }),
      fc.constantFrom('\n', '\r\n'),
    )
    .map(([lines, end]) =>
      lines
        .map((line) => `${line}\n`)
        .join('')
        .replaceAll('\n', end),
    );

  test('are read the same', () => {
    let compared = 0;
    const agrees = fc.property(file, (text) => {
      const theirs = dotenv.parse(text);
      if (!util.isDeepStrictEqual({ ...util.parseEnv(text) }, theirs)) return;
      compared++;
      expect(parseEnv(text, { expand: false })).toEqual(theirs);
    });
    fc.assert(agrees, { numRuns: 3000 });
    expect(compared).toBeGreaterThan(1500);
  });
});

test('references to earlier variables resolve as with dotenv-expand', () => {
  const referenceTo = (name) => [
    `$${name}/`,
    `\${${name}}`,
    `\${${name}:-d}`,
    `\${${name}:+p}`,
    `\${${name}-d}`,
    `\${U:-\${${name}}}`,
  ];
  const valueFrom = (names) => soup(['a', '/', ':', '${U}', '${U:-d}', '${U+p}', ...names.flatMap(referenceTo)], 4);
  const values = fc.tuple(valueFrom(['OUTER']), valueFrom(['OUTER', 'A']), valueFrom(['A', 'B']));
  const agrees = fc.property(
    values,
    fc.constantFrom('', '"'),
    fc.constantFrom({}, { A: 'outranks' }),
    (texts, quote, more) => {
      const text = texts.map((value, index) => `${'ABC'[index]}=${quote}${index}${value}${quote}`).join('\n');
      const env = { OUTER: 'o', ...more };
      expect(parseEnv(text, { env })).toEqual(expanded(text, env));
    },
  );
  fc.assert(agrees, { numRuns: 2000 });
});

/** The rows of the table under a heading of the manual. Each cell is a code span with `↵` for a line end, or a word. */
function rowsUnder(heading) {
  const page = readFileSync(new URL('../../docs/env.md', import.meta.url), 'utf8');
  const [table] = /^\|.*(?:\n\|.*)*/m.exec(page.slice(page.indexOf(`# ${heading}\n`)));
  const cellOf = (text) =>
    /^(`+) ?(.*?) ?\1$/.exec(text)?.[2].replaceAll('↵', '\n') ?? { empty: '', absent: undefined, error: Error }[text];
  return table
    .split('\n')
    .slice(2)
    .map((row) =>
      row
        .split('|')
        .slice(1, -1)
        .map((cell) => cellOf(cell.trim())),
    );
}

function valueOfA(read, text) {
  try {
    return read(`${text}\n`).A;
  } catch {
    return Error;
  }
}

describe('the differences that the manual lists', () => {
  test.for(rowsUnder('Differences in syntax'))('%j', ([text, ours, theirs, node]) => {
    expect([valueOfA(parseEnv, text), valueOfA(dotenv.parse, text)]).toEqual([ours, theirs]);
    if (process.version.startsWith('v20.20.')) expect(valueOfA(util.parseEnv, text)).toBe(node);
  });

  test.for(rowsUnder('Differences in references'))('%j', ([text, ours, theirs]) => {
    expect([valueOfA(parseEnv, text), valueOfA(expanded, text)]).toEqual([ours, theirs]);
  });
});
