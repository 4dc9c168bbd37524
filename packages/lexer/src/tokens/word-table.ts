import { ASCII, codeAt } from '../syntax/characters.js';

/** A map for a few short ASCII words. Most texts are turned away by their first character and length, unhashed. */
export class WordTable<Value> {
  private readonly values: Map<string, Value>;
  /** For each first character, one bit for each length. */
  private readonly lengths = new Uint32Array(ASCII);

  constructor(entries: readonly (readonly [string, Value])[]) {
    this.values = new Map(entries);
    for (const [text] of entries) this.lengths[codeAt(text, 0)] = this.lengthsFor(text) | (1 << text.length);
  }

  private lengthsFor(text: string): number {
    return this.lengths[codeAt(text, 0) % ASCII] ?? 0;
  }

  get(text: string): Value | undefined {
    return text !== '' && this.lengthsFor(text) & (1 << text.length) ? this.values.get(text) : undefined;
  }

  has(text: string): boolean {
    return this.get(text) !== undefined;
  }
}
