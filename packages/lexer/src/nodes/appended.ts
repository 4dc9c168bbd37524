/**
 * `list` with one more item. Most lists in a tree are short, and V8 gives an array that grows room for 16 more, while
 * one made by a literal has none to spare.
 */
export function appended<Item>(list: Item[], item: Item): Item[] {
  switch (list.length) {
    case 0:
      return [item];
    case 1:
      return [list[0] as Item, item];
    case 2:
      return [list[0] as Item, list[1] as Item, item];
    case 3:
      return [list[0] as Item, list[1] as Item, list[2] as Item, item];
  }
  list.push(item);
  return list;
}
