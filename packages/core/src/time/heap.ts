export interface HeapNode {
  readonly at: number;
  /** Breaks ties, first come first served. Set by the heap. */
  order: number;
  /** The node's place in its heap, or -1. Set by the heap. */
  index: number;
}

/** Nodes by earliest `at`. Any node can be removed in logarithmic time. */
export class Heap<Node extends HeapNode> {
  readonly nodes: Node[] = [];
  #added = 0;

  add(node: Node): void {
    node.order = this.#added++;
    this.#place(node, this.nodes.push(node) - 1);
  }

  /** Does nothing if the node is not in this heap. */
  remove(node: Node): void {
    const { index } = node;
    if (index < 0 || this.nodes[index] !== node) return;
    const last = this.nodes.pop() as Node;
    node.index = -1;
    if (last !== node) this.#place(last, index);
  }

  /** Puts `node` in the empty place `index`, and moves it up or down to where it belongs. */
  #place(node: Node, index: number): void {
    this.nodes[index] = node;
    node.index = index;
    for (let parent = this.#parentOf(node); parent && before(node, parent); parent = this.#parentOf(node)) {
      this.#swap(node, parent);
    }
    for (
      let child = this.#earlierChildOf(node);
      child && before(child, node);
      child = this.#earlierChildOf(node)
    ) {
      this.#swap(node, child);
    }
  }

  #parentOf({ index }: Node): Node | undefined {
    return index > 0 ? this.nodes[(index - 1) >> 1] : undefined;
  }

  #earlierChildOf({ index }: Node): Node | undefined {
    const left = this.nodes[2 * index + 1];
    const right = this.nodes[2 * index + 2];
    return right && before(right, left as Node) ? right : left;
  }

  #swap(a: Node, b: Node): void {
    const { index } = a;
    a.index = b.index;
    b.index = index;
    this.nodes[a.index] = a;
    this.nodes[b.index] = b;
  }
}

function before(a: HeapNode, b: HeapNode): boolean {
  return a.at < b.at || (a.at === b.at && a.order < b.order);
}
