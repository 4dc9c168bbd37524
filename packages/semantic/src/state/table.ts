type Level<Item> = readonly (Item | undefined)[];

/**
 * Items by number, in three levels of short lists. A changed table shares every list that did not change. So each command
 * can keep its own table, and two are merged in the time that their differences take.
 */
export type Table<Item> = Level<Level<Level<Item>>>;

export function itemAt<Item>(table: Table<Item>, index: number): Item | undefined {
  return table[index >> 10]?.[(index >> 5) & 31]?.[index & 31];
}

export function withItem<Item>(table: Table<Item>, index: number, item: Item | undefined): Table<Item> {
  const [high, middle] = [index >> 10, (index >> 5) & 31];
  return replaced(table, high, replaced(table[high], middle, replaced(table[high]?.[middle], index & 31, item)));
}

function replaced<Item>(level: Level<Item> = [], index: number, item: Item | undefined): Level<Item> {
  const copy = level.slice();
  copy[index] = item;
  return copy;
}

export function itemsOf<Item>(table: Table<Item>): Item[] {
  return table.flat(2).filter((item): item is NonNullable<typeof item> => item !== undefined) as Item[];
}

type Merge<Item> = (a: Item | undefined, b: Item | undefined) => Item | undefined;

/** `merge` is asked only about items that differ. */
export function mergeTables<Item>(a: Table<Item>, b: Table<Item>, merge: Merge<Item>): Table<Item> {
  return byLevel(byLevel(byLevel(merge)))(a, b);
}

function byLevel<Item>(merge: Merge<Item>) {
  return (a: Level<Item> = [], b: Level<Item> = []): Level<Item> => {
    const merged = a.slice();
    for (let index = 0; index < a.length || index < b.length; index++) {
      if (a[index] !== b[index]) merged[index] = merge(a[index], b[index]);
    }
    return merged;
  };
}
