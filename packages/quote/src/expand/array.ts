/** `name`, or the element `name[index]`. */
export interface Variable {
  name: string;
  index?: bigint;
}

export function nameOf({ name, index }: Variable): string {
  return index === undefined ? name : `${name}[${index}]`;
}

/** One of Bash's indexed arrays. It may have gaps, and an index has 64 bits. */
export class IndexedArray {
  private readonly elements = new Map<bigint, string>();
  /** One past the highest index. A negative index counts back from here. */
  end = 0n;

  constructor(items: readonly (string | undefined)[]) {
    items.forEach((item, index) => item !== undefined && this.set(BigInt(index), item));
  }

  /** The index from the start, which is still negative if `index` reaches back too far. */
  resolve(index: bigint): bigint {
    return index < 0n ? this.end + index : index;
  }

  get(index: bigint): string | undefined {
    return this.elements.get(this.resolve(index));
  }

  set(index: bigint, value: string): void {
    this.elements.set(this.resolve(index), value);
    if (index >= this.end) this.end = index + 1n;
  }

  indexes(): bigint[] {
    return [...this.elements.keys()].sort((a, b) => (a < b ? -1 : 1));
  }

  values(): string[] {
    return this.indexes().map((index) => this.elements.get(index) as string);
  }
}
