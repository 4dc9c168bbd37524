/** Computes a fact once for each node. A word or a command can hold many values, and each of them asks. */
export function cached<Key extends object, Fact>(compute: (node: Key) => Fact): (node: Key) => Fact {
  const facts = new WeakMap<Key, Fact>();
  return (node) => {
    if (!facts.has(node)) facts.set(node, compute(node));
    return facts.get(node) as Fact;
  };
}
