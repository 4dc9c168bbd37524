import type { YamlFile } from './document.js';

/** Makes a test for whether any text in or under a node matches `pattern`. It looks at each node once. */
export function mentions(yaml: YamlFile, pattern: RegExp): (node: unknown) => boolean {
  const known = new Map<unknown, boolean>();
  return function test(node): boolean {
    if (!known.has(node)) {
      // Set first, because an alias may lead back here.
      known.set(node, false);
      const children = [...yaml.items(node), ...yaml.entries(node).map(([, value]) => value)];
      known.set(node, pattern.test(yaml.text(node) ?? '') || yaml.following(node, () => children.some(test)));
    }
    return known.get(node) === true;
  };
}
