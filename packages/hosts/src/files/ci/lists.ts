import type { YamlFile } from '../../formats/yaml/document.js';

/** The items of a list and of the lists in it, which aliases bring in. A list is entered once. */
export function flatten(yaml: YamlFile, node: unknown, entered = new Set<unknown>()): unknown[] {
  if (!yaml.isList(node)) return node === undefined ? [] : [node];
  if (entered.has(node)) return [];
  entered.add(node);
  return yaml.following(node, () => yaml.items(node).flatMap((item) => flatten(yaml, item, entered)));
}
