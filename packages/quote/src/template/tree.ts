import { complete, isNode, lineStartOf, parse, reindented, type NodeInit } from '@quahog/ast';
import { isName, type Node, type Script, type Statement } from '@quahog/lexer';
import { word } from '../builders.js';
import { NodeHoles } from './node-holes.js';
import { fillTemplate, textsOfTag } from './sh.js';
import type { TemplateValue } from './template.js';

/** Text is quoted as `sh` quotes it. A node goes in as it is. */
export type TreeValue = string | number | bigint | NodeInit | readonly (string | number | bigint | NodeInit)[];

/** The statement that the template spells, or a `Script` if it spells none or several. */
export function tree<Built extends Statement | Script = Statement | Script>(
  strings: TemplateStringsArray,
  ...values: TreeValue[]
): Built {
  const [first = '', ...rest] = textsOfTag('tree', strings, values);
  const holes = new NodeHoles([first, ...rest, ...values.flat().filter(isText)].join());
  const texts = [first];
  const textValues: TemplateValue[] = [];
  values.forEach((value, index) => {
    const items: unknown[] = [value].flat();
    const [before, after] = [texts.pop() as string, rest[index] as string];
    if (typeof value === 'string' && isAssignedName(before, value, after)) {
      texts.push(before + value + after);
    } else if (items.length > 0 && items.every(isText)) {
      textValues.push(value as TemplateValue);
      texts.push(before, after);
    } else {
      texts.push(before + holes.add(items.map(nodeOf), before) + after);
    }
  });

  const source = fillTemplate(texts, textValues);
  const script = parse(source);
  holes.fill(script, source);
  return withoutMargin(script) as Built;
}

function isText(value: unknown): boolean {
  return typeof value === 'string' || typeof value === 'number' || typeof value === 'bigint';
}

/** With quotes, `name=1` would be a command. */
function isAssignedName(before: string, value: string, after: string): boolean {
  return isName(value) && /(?:^|\s)$/.test(before) && /^\+?=/.test(after);
}

function nodeOf(value: unknown): Node {
  if (isText(value)) return word(String(value));
  if (isNode(value)) return complete(value);
  throw new TypeError(
    `a value in tree must be text, a node or an array of them, not ${value === null ? 'null' : typeof value}`,
  );
}

/** A template of several lines is indented like the JavaScript around it. */
function withoutMargin(script: Script): Statement | Script {
  const margin = lineStartOf(script.body[0]?.before)?.slice(1);
  const { body } = margin ? reindented(script, margin, '') : script;
  if (body[0]) delete body[0].before;
  if (body.length !== 1) return { ...script, body, layout: {} };
  delete body[0]?.after;
  return body[0] as Statement;
}
