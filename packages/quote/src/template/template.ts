import { errorAt, type ShellError } from '@quahog/lexer';

type Scalar = string | number | bigint;

/** An array stands for several words. */
export type TemplateValue = Scalar | readonly Scalar[];

/** Stands in for a value while the template is parsed. It is no name, digit or syntax, so it changes nothing. */
export const HOLE = '\ue000';

/** Shell text with a hole for each value. */
export interface Template {
  source: string;
  /** The value of each hole, by its offset and in source order. */
  values: ReadonlyMap<number, string | string[]>;
}

export function templateOf(texts: readonly string[], values: readonly unknown[]): Template {
  let offset = -1;
  const entries = values.map((value, index) => {
    offset += (texts[index] as string).length + 1;
    return [offset, Array.isArray(value) ? value.map(textOf) : textOf(value)] as const;
  });
  return { source: texts.join(HOLE), values: new Map(entries) };
}

function textOf(value: unknown): string {
  if (typeof value === 'string' || typeof value === 'number' || typeof value === 'bigint') return String(value);
  throw new TypeError(
    `a value in sh must be a string, a number or an array of them, not ${value === null ? 'null' : typeof value}`,
  );
}

/** The offset of each `HOLE` in `text`, which starts at `start`. The template's own text may have this character too. */
export function holesIn(text: string, start: number): number[] {
  return Array.from(text.matchAll(/\ue000/g), ({ index }) => start + index);
}

export function refusal({ source }: Template, offset: number, message: string): ShellError {
  return errorAt('unquotable', message, source, offset, offset + 1);
}
