import { InputError } from '../io/errors.ts';
import { LIMITS, refuseOver } from '../io/limits.ts';
import type { Constraints } from './constraints.ts';
import type { ForestNode } from './forest.ts';
import { type Items, NONE } from './items.ts';

/**
 * A rule such as `A[n=[s=?n]] -> A[n=?n]` makes new categories over the same words for ever, and whether a grammar
 * does so cannot be decided. A chain of about a hundred rules, at two nodes a rule, is taken to be endless.
 */
const MAX_HEIGHT = 200;

/** A word or a finished phrase. */
export interface Constituent {
  readonly symbol: number;
  readonly label: number;
  readonly node: ForestNode;
}

/** A reduction under way: the daughters after the dot of `item` have been found. */
export interface Reduction {
  readonly item: number;
  readonly residue: number;
  readonly node: ForestNode;
  /** The reduction with one more daughter, or null where the constraints refuse it. */
  longer?: Map<Constituent, Reduction | null>;
  mothers?: readonly Constituent[];
}

/**
 * Builds the forest nodes that end at one position. There is one node for each label or residue and width, and each
 * alternative is added once, however many stacks find it.
 */
export class Packer {
  private readonly reductions = new Map<number, Reduction>();
  readonly constituents = new Map<number, Constituent>();

  constructor(
    private readonly items: Items,
    private readonly constraints: Constraints,
    private readonly position: number,
    /** Counts over the whole sentence. */
    private readonly work: { steps: number },
  ) {}

  begin(item: number): Reduction {
    const residue = this.constraints.begin(item);
    return this.reductions.get(this.key(residue, 0)) ?? this.addReduction(item, residue, 0, []);
  }

  extend(reduction: Reduction, daughter: Constituent): Reduction | null {
    reduction.longer ??= new Map();
    let longer = reduction.longer.get(daughter);
    if (longer === undefined) {
      refuseOver(LIMITS.ambiguity, ++this.work.steps);
      const residue = this.constraints.consume(reduction.residue, daughter.label);
      longer = residue === NONE ? null : this.join(reduction, daughter, residue);
      reduction.longer.set(daughter, longer);
    }
    return longer;
  }

  finish(reduction: Reduction): readonly Constituent[] {
    reduction.mothers ??= this.constraints.finish(reduction.residue).map((label) => this.mother(reduction, label));
    return reduction.mothers;
  }

  private join({ item, node }: Reduction, daughter: Constituent, residue: number): Reduction {
    const parts = [daughter.node, node];
    const width = daughter.node.width + node.width;
    const known = this.reductions.get(this.key(residue, width));
    known?.node.alternatives.push(parts);
    return known ?? this.addReduction(this.items.previous[item], residue, width, parts);
  }

  private addReduction(item: number, residue: number, width: number, parts: ForestNode[]): Reduction {
    let height = 0;
    for (const part of parts) if (part.width === width) height = Math.max(height, part.height + 1);
    const node = { width, height, alternatives: [parts] };
    const reduction = { item, residue, node, longer: undefined, mothers: undefined };
    this.reductions.set(this.key(residue, width), reduction);
    return reduction;
  }

  private mother({ item, node }: Reduction, label: number): Constituent {
    const { width } = node;
    let mother = this.constituents.get(this.key(label, width));
    if (!mother) {
      const symbol = this.items.category[item];
      const category = this.items.names[symbol];
      const features = this.constraints.features(label);
      const height = node.height + 1;
      if (features && height > MAX_HEIGHT) {
        throw new InputError(`the rules for "${category}" build ever larger features over the same words`);
      }
      mother = { symbol, label, node: { category, features, width, height, alternatives: [] } };
      this.constituents.set(this.key(label, width), mother);
    }
    mother.node.alternatives.push([node]);
    return mother;
  }

  private key(number: number, width: number): number {
    return number * (this.position + 1) + width;
  }
}
