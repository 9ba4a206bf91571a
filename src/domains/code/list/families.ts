// Gathers copies into families, in each of which every copy is like one reference. Ties are broken by content.

import { Flag } from '../analysis/analysed-file';
import type { Piece } from '../search/code-file';
import type { Comparer } from '../search/comparer';
import { comparePieces, overlapOf, type Pair } from '../search/pairs';
import { Shown } from './shown';

/** What a search has found, in no particular order. */
export interface Copies {
  /** Lists of pieces with equal tokens. A unit that is in a pair is here too, with all its equal copies. */
  equal: Piece[][];
  similarUnits: Pair[];
  similarRuns: Pair[];
}

export interface Member {
  piece: Piece;
  /** To the reference. */
  similarity: number;
}

/** The first member is the reference. No two overlap. */
export type Clone = Member[];

/** The pieces with one content. */
interface Node {
  pieces: Piece[];
  links: { node: Node; similarity: number }[];
  /** How well it would do as a reference. */
  weight: number;
  isTaken: boolean;
  /** The last reference that it was compared with. */
  triedWith: Node | undefined;
}

/** `certain` has each equal run, and each similar function with its closest copy. No list may hide those. */
export function familiesOf(
  { equal, similarUnits, similarRuns }: Copies,
  comparer: Comparer,
): { families: Clone[]; certain: Clone[] } {
  const graph = new Graph();
  for (const given of equal) {
    const pieces = given[0].file.tokens.naming ? given.toSorted((a, b) => a.key - b.key) : given;
    const nodes = pieces.map((piece) => graph.add(piece));
    // Under `renamed`, equal tokens are alike only as far as their names correspond.
    for (let i = 1; i < nodes.length; i++) {
      if (nodes[i] !== nodes[0] && nodes[i] !== nodes[i - 1])
        link(nodes[i - 1], nodes[i], comparer.similarity(pieces[i - 1], pieces[i]));
    }
  }
  for (const { a, b, similarity } of similarUnits) link(graph.add(a), graph.add(b), similarity);
  const certain = graph.tidied().flatMap((node) => {
    if (node.pieces.length > 1) return [cloneOf(node, [])];
    return node.links.length > 0 && node.pieces[0].is(Flag.isFunction) ? [cloneOf(node, node.links.slice(0, 1))] : [];
  });
  for (const { a, b, similarity } of similarRuns) link(graph.add(a), graph.add(b), similarity);
  return {
    families: gather(graph.tidied(), comparer).filter((clone) => clone.length > 1),
    certain: certain.filter((clone) => clone.length > 1),
  };
}

class Graph {
  private readonly nodes = new Map<number, Node>();

  add(piece: Piece): Node {
    let node = this.nodes.get(piece.key);
    if (!node)
      this.nodes.set(
        piece.key,
        (node = { pieces: [piece], links: [], weight: 0, isTaken: false, triedWith: undefined }),
      );
    else if (node.pieces[0] !== piece) node.pieces.push(piece);
    return node;
  }

  /** The nodes, with their pieces and links in order, each once. */
  tidied(): Node[] {
    const nodes = [...this.nodes.values()];
    for (const node of nodes) {
      if (node.pieces.length > 1)
        node.pieces = node.pieces.sort(comparePieces).filter((piece, i, all) => piece !== all[i - 1]);
      if (node.links.length > 1)
        node.links = node.links
          .sort((a, b) => b.similarity - a.similarity || keyOfNode(a.node) - keyOfNode(b.node))
          .filter((it, i, all) => i === 0 || it.node !== all[i - 1].node);
    }
    return nodes;
  }
}

function keyOfNode({ pieces }: Node): number {
  return pieces[0].key;
}

function link(a: Node, b: Node, similarity: number): void {
  if (a === b || similarity === 0) return;
  a.links.push({ node: b, similarity });
  b.links.push({ node: a, similarity });
}

/** The best reference that is left takes all that it is like, of the nodes that its members lead to. */
function gather(nodes: Node[], comparer: Comparer): Clone[] {
  for (const node of nodes) node.weight = node.links.reduce((sum, { similarity }) => sum + similarity, 0);
  nodes.sort((a, b) => b.pieces.length - a.pieces.length || b.weight - a.weight || keyOfNode(a) - keyOfNode(b));
  const families: Clone[] = [];
  /** The nodes that are like no reference, by the member that they are most like. */
  const strays = new Map<Node, Node['links']>();
  for (const reference of nodes) {
    if (reference.isTaken) continue;
    reference.isTaken = true;
    const members = membersAround(reference, comparer);
    if (members.length > 0 || reference.pieces.length > 1) families.push(cloneOf(reference, members));
    else if (reference.links.length > 0) {
      const [{ node, similarity }] = reference.links;
      if (!strays.has(node)) strays.set(node, []);
      strays.get(node)!.push({ node: reference, similarity });
    }
  }
  return [...families, ...Array.from(strays, ([reference, members]) => cloneOf(reference, members))];
}

/** Takes the nodes that are like a reference. One that mostly overlaps the family is left for a family of its own. */
function membersAround(reference: Node, comparer: Comparer): Node['links'] {
  const members: Node['links'] = [];
  if (reference.links.every(({ node }) => node.isTaken)) return members;
  const held = new Shown<Node>();
  for (const piece of reference.pieces) held.add(piece, reference);
  for (let i = -1; i < members.length; i++) {
    for (const link of (i < 0 ? reference : members[i].node).links) {
      const { node } = link;
      if (node.isTaken || node.triedWith === reference) continue;
      node.triedWith = reference;
      const free = node.pieces.filter((piece) => held.countIn(piece) === 0);
      if (2 * free.length <= node.pieces.length) continue;
      const similarity = i < 0 ? link.similarity : comparer.similarity(reference.pieces[0], node.pieces[0]);
      if (similarity === 0) continue;
      node.isTaken = true;
      members.push({ node, similarity });
      for (const piece of free) held.add(piece, node);
    }
  }
  return members;
}

function cloneOf(reference: Node, others: Node['links']): Clone {
  const members = reference.pieces.map((piece) => ({ piece, similarity: 1 }));
  for (const { node, similarity } of others) for (const piece of node.pieces) members.push({ piece, similarity });
  return withoutOverlap(members);
}

/** Of pieces that overlap, such as a function and the file around it, the one most like the reference stays. */
export function withoutOverlap([reference, ...others]: Member[]): Clone {
  const apart = [reference];
  for (const member of others.length > 1 ? others.sort((a, b) => comparePieces(a.piece, b.piece)) : others) {
    const last = apart[apart.length - 1];
    if (overlapOf(member.piece, reference.piece) > 0) continue;
    if (overlapOf(member.piece, last.piece) <= 0) apart.push(member);
    else if (member.similarity > last.similarity) apart[apart.length - 1] = member;
  }
  return apart;
}
