/** A node and all that can be reached from it, such as a file and what it imports in the end. */
export function reachableFrom<Node>(start: Node, next: (node: Node) => Iterable<Node>): Set<Node> {
  const reached = new Set([start]);
  for (const node of reached) for (const each of next(node)) reached.add(each);
  return reached;
}
