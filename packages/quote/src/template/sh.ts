import { ShellError } from '@quahog/lexer';
import { EXPANSION } from './arguments.js';
import { textsOf } from './backslashes.js';
import { findPlaces } from './places.js';
import { nestedScripts, sourceOf } from './scripts.js';
import { OTHER_SHELLS, type NestedScript } from './shells.js';
import { Speller } from './speller.js';
import { HOLE, holesIn, refusal, templateOf, type Template, type TemplateValue } from './template.js';

/** A command line with each value quoted for the place where it lands. The text around the values is trusted. */
export function sh(strings: TemplateStringsArray, ...values: TemplateValue[]): string {
  return fillTemplate(textsOfTag('sh', strings, values), values);
}

export function textsOfTag(tag: string, strings: TemplateStringsArray, values: readonly unknown[]): string[] {
  const texts = Array.isArray(strings) ? textsOf(strings) : [];
  if (texts.length !== values.length + 1 || texts.some((text) => typeof text !== 'string')) {
    throw new TypeError(`${tag} is a template tag: write ${tag}\`…\``);
  }
  return texts;
}

export function fillTemplate(texts: readonly string[], values: readonly TemplateValue[]): string {
  const spelled = spellValues(templateOf(texts, values));
  return texts.map((text, index) => text + (spelled[index] ?? '')).join('');
}

/** The text for each hole. A value in a nested script is quoted for the inner shell first. */
function spellValues(template: Template): string[] {
  const places = findPlaces(template);
  const commands = new Set(places.flatMap(({ path }) => path.filter((node) => node.type === 'SimpleCommand')));
  const scripts = [...commands].flatMap((command) => nestedScripts(command, template));
  const values = new Map([...template.values, ...scripts.flatMap((script) => spellInScript(script, template))]);
  const speller = new Speller(template);
  return places.map((place) => speller.spell(place, values.get(place.offset) as string | string[]));
}

function spellInScript(script: NestedScript, outer: Template): [offset: number, text: string][] {
  const { reader, words } = script;
  const marks = words.flatMap(({ start, end }) => holesIn(outer.source.slice(start, end), start));
  const offsets = marks.filter((offset) => outer.values.has(offset));
  const [first] = offsets;
  if (first === undefined) return [];
  const refuse = (reason: string) =>
    refusal(outer, first, `${reason}, in the script of \`${reader}\`; pass the value as an argument or a variable`);

  if (OTHER_SHELLS.includes(reader)) throw refuse('POSIX quoting is not safe');
  const source = sourceOf(script);
  const innerMarks = holesIn(source, 0);
  // What an expansion gives is read as code too, and may open a quote.
  if (innerMarks.length !== marks.length || source.slice(0, innerMarks.at(-1)).includes(EXPANSION)) {
    throw refuse('no quoting is safe inside or after an expansion');
  }

  const values = new Map<number, string | string[]>();
  marks.forEach((offset, index) => {
    const value = outer.values.get(offset);
    if (value !== undefined) values.set(innerMarks[index] as number, value);
  });
  try {
    const spelled = spellValues({ source: source.replaceAll(EXPANSION, HOLE), values });
    return spelled.map((text, index) => [offsets[index] as number, text]);
  } catch (error) {
    throw error instanceof ShellError ? refuse(error.message) : error;
  }
}
