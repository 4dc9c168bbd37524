import { ASCII, codeAt } from './characters.js';

/** A map for a few short words. It goes by the first character, since hashing a new string costs more than all else. */
export class WordTable<Value> {
  private readonly buckets = new Array<{ text: string; value: Value }[] | undefined>(ASCII).fill(undefined);

  constructor(entries: readonly (readonly [string, Value])[]) {
    for (const [text, value] of entries) (this.buckets[codeAt(text, 0)] ??= []).push({ text, value });
  }

  get(text: string): Value | undefined {
    const { length } = text;
    const bucket = length === 0 ? undefined : this.buckets[codeAt(text, 0) % ASCII];
    for (let index = 0; bucket !== undefined && index < bucket.length; index++) {
      const entry = bucket[index] as (typeof bucket)[number];
      if (entry.text.length === length && entry.text === text) return entry.value;
    }
    return undefined;
  }

  has(text: string): boolean {
    return this.get(text) !== undefined;
  }
}
