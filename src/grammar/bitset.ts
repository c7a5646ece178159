/** A set of the integers below a fixed size. */
export class BitSet {
  private readonly words: Int32Array;

  constructor(size: number) {
    this.words = new Int32Array((size + 31) >>> 5);
  }

  has(member: number): boolean {
    return (this.words[member >>> 5] & (1 << member)) !== 0;
  }

  add(member: number): void {
    this.words[member >>> 5] |= 1 << member;
  }

  addAll({ words }: BitSet): void {
    for (let index = 0; index < words.length; index++) this.words[index] |= words[index];
  }

  members(): number[] {
    const members: number[] = [];
    for (let index = 0; index < this.words.length; index++) {
      for (let word = this.words[index]; word !== 0; word &= word - 1) {
        members.push(index * 32 + 31 - Math.clz32(word & -word));
      }
    }
    return members;
  }
}

/** A graph over the integers, as the successors of each. */
export type Relation = readonly (readonly number[])[];

/** The seeds and all that can be reached from them. */
export function reachable(relation: Relation, seeds: readonly number[]): BitSet {
  const reached = new BitSet(relation.length);
  const pending = [...seeds];
  for (const seed of seeds) reached.add(seed);
  for (let member = pending.pop(); member !== undefined; member = pending.pop()) {
    for (const successor of relation[member]) {
      if (reached.has(successor)) continue;
      reached.add(successor);
      pending.push(successor);
    }
  }
  return reached;
}
