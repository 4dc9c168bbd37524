/** A node with less source than this is small enough to turn into one string. */
const SMALL_SOURCE = 16_384;

/** Gives `write` the JSON of a tree in pieces. As one string it would take more memory than the tree does. */
export function writeJsonPieces(value: unknown, write: (piece: string) => void): void {
  if (Array.isArray(value)) {
    write('[');
    value.forEach((item, index) => {
      if (index > 0) write(',');
      writeJsonPieces(item, write);
    });
    write(']');
  } else if (isLargeNode(value)) {
    const fields = Object.entries(value).filter(([, field]) => field !== undefined);
    fields.forEach(([name, field], index) => {
      write(`${index > 0 ? ',' : '{'}${JSON.stringify(name)}:`);
      writeJsonPieces(field, write);
    });
    write('}');
  } else {
    write(JSON.stringify(value) ?? 'null');
  }
}

function isLargeNode(value: unknown): value is object {
  const isNode = typeof value === 'object' && value !== null && 'start' in value && 'end' in value;
  return isNode && Number(value.end) - Number(value.start) >= SMALL_SOURCE;
}
