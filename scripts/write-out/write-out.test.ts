import * as chevrotain from 'chevrotain';
import { transformSync } from 'esbuild';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Engine } from '../../packages/ast/src/engine/written-out.js';
import { lookaheadOf } from './lookahead.js';
import { writeOut } from './write-out.js';

const [A, B, C] = ['A', 'B', 'C'].map((name) => chevrotain.createToken({ name }));
const KINDS = { A, B, C };
const tokenOf = (kind) => chevrotain.createTokenInstance(kind, kind.name, 0, 0, 0, 0, 0, 0);

class Stock extends chevrotain.EmbeddedActionsParser {
  constructor() {
    super([A, B, C], { maxLookahead: 1 });
  }

  run(tokens) {
    this.input = tokens;
    const result = this.start();
    return this.errors.some(({ name }) => name !== 'NotAllInputParsedException') ? 'refused' : result;
  }
}

class WrittenOut extends Engine {
  peek() {
    return this.tokens[0] ?? tokenOf(chevrotain.EOF);
  }

  advance() {
    this.tokens.shift();
  }

  run(tokens) {
    this.tokens = tokens;
    try {
      return this.start();
    } catch (error) {
      expect(error.message).toMatch(/has no rule for/);
      return 'refused';
    }
  }
}

function instanceOf(source, Base) {
  const { code } = transformSync(source, { loader: 'ts' });
  return new Function('Base', 'A', 'B', 'C', `${code}; return new Toy();`)(Base, A, B, C);
}

/** A grammar with these members, on stock Chevrotain and written out. */
function bothOf(members) {
  const source = `class Toy extends Base {\n${members}\nconstructor() { super(); this.performSelfAnalysis(); } }`;
  const stock = instanceOf(source, Stock);
  const code = writeOut('toy.ts', source, lookaheadOf(stock, chevrotain), C.tokenTypeIdx + 1);
  return { stock, code, writtenOut: instanceOf(code, WrittenOut) };
}

const start = (body) => `start = this.RULE('start', () => { const seen = []; ${body}; return seen; });`;
const take = (kind, index = '') => `seen.push(this.CONSUME${index}(${kind}).image)`;

describe('a grammar that is written out does what Chevrotain does', () => {
  test.each([
    ['OR', start(`this.OR([{ ALT: () => ${take('A')} }, { ALT: () => { ${take('B')}; ${take('C')}; } }])`)],
    ['OPTION', start(`seen.push(this.OPTION(() => this.CONSUME(A))?.image); ${take('B')}`)],
    ['MANY', start(`this.MANY(() => ${take('A')}); this.MANY1(() => { ${take('B')}; ${take('A', 1)}; })`)],
    ['AT_LEAST_ONE', start(`this.AT_LEAST_ONE(() => { this.ACTION(() => seen.push(0)); ${take('B')}; })`)],
    [
      'a gate, asked whatever comes next',
      start(`this.MANY(() => ${take('A')}); this.OPTION({ GATE: () => seen.push('?') > 2, DEF: () => ${take('B')} })`),
    ],
    [
      'choices inside choices',
      start(`this.MANY(() => {
        this.OR([
          { ALT: () => this.OR1([{ ALT: () => ${take('A')} }, { ALT: () => ${take('B')} }]) },
          { ALT: () => ${take('C')} },
        ]);
      })`),
    ],
    [
      'SUBRULE, its arguments and LA',
      `start = this.RULE('start', () => this.SUBRULE(this.nested, { ARGS: [0] }));
      nested = this.RULE('nested', (depth: number) => {
        this.CONSUME(A);
        const inner = this.OPTION(() => this.SUBRULE(this.nested, { ARGS: [depth + 1] }));
        return this.ACTION(() => inner ?? [depth, this.LA(1).tokenType.name]);
      });`,
    ],
  ])('%s', (_, members) => {
    const { stock, code, writtenOut } = bothOf(members);
    expect(code).not.toMatch(/\b(?:RULE|SUBRULE|OR|OPTION|MANY|AT_LEAST_ONE|ACTION)\d?\(/);
    const results = new Set();
    fc.assert(
      fc.property(fc.array(fc.constantFrom(...Object.values(KINDS)), { maxLength: 5 }), (kinds) => {
        const expected = stock.run(kinds.map(tokenOf));
        results.add(JSON.stringify(expected));
        expect(writtenOut.run(kinds.map(tokenOf))).toEqual(expected);
      }),
      { numRuns: 300 },
    );
    expect(results.size).toBeGreaterThan(2);
  });
});

test.each([
  ['a separated list', start(`this.MANY_SEP({ SEP: A, DEF: () => ${take('B')} })`), /toy\.ts:2: .* not known/],
  ['a numbered call', start(`this.many(0, () => ${take('B')})`), /not known/],
  ['options of CONSUME', start(`this.CONSUME(A, { LABEL: 'a' })`), /arguments are not known/],
  ['options of a rule', `start = this.RULE('start', () => this.CONSUME(A), {});`, /a name and a function/],
  ['a gate in OR', start(`this.OR([{ GATE: () => true, ALT: () => ${take('A')} }])`), /expected \{ ALT \}/],
  ['a gate in MANY', start(`this.MANY({ GATE: () => true, DEF: () => ${take('A')} })`), /an arrow function/],
  ['alternatives in a variable', start(`const all = [{ ALT: () => ${take('A')} }]; this.OR(all)`), /array literal/],
  ['a return in a loop', start(`this.MANY(() => { return ${take('A')}; })`), /cannot return/],
  ['a loop as a value', start(`seen.push(this.MANY(() => ${take('A')}))`), /must be a statement/],
  ['a second token of lookahead', start('this.LA(2)'), /one token/],
  ['asking about recording', start('seen.push(this.RECORDING_PHASE)'), /called on `this`/],
  ['another name for the parser', start('const $ = this; $.CONSUME(A)'), /called on `this`/],
  ['a choice in a method', `${start('this.more()')} more() { this.OPTION(() => this.CONSUME(A)); }`, /own body/],
  ['a choice that was not recorded', start('if (seen.length) this.OPTION(() => this.CONSUME(A))'), /not recorded/],
  ['an empty branch', start(`this.OR([{ ALT: () => ${take('A')} }, { ALT: () => 0 }])`), /may be empty/],
  ['a rule named like a method', `run = this.RULE('run', () => this.CONSUME(A));`, /hides a method/],
  ['an ambiguity', start(`this.OR([{ ALT: () => ${take('A')} }, { ALT: () => ${take('A', 1)} }])`), /Ambiguous/],
])('%s is refused', (_, members, message) => expect(() => bothOf(members)).toThrow(message));
