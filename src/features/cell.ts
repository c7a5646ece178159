import { type FeatureStructure, NO_FEATURES, TOP } from './structure.ts';

export interface TypeHierarchy {
  /** The most general type below both, if there is one. Never asked about equal types or `TOP`. */
  meet(a: string, b: string): string | undefined;
}

/** Two types that met at `path` and have no common subtype. */
export interface Clash {
  path: string[];
  left: string;
  right: string;
}

export function meet(a: string, b: string, types?: TypeHierarchy): string | undefined {
  if (a === b || b === TOP) return a;
  return a === TOP ? b : types?.meet(a, b);
}

type Cells = Map<FeatureStructure, Cell>;

/**
 * A mutable stand-in for a node, merged with others by union-find. A cell looks at the features of its node only
 * when it must, so a unification that fails early has touched little, and nothing is copied before it succeeds.
 */
export class Cell {
  private mergedInto: Cell | undefined = undefined;
  private arcs: Map<string, Cell> | undefined = undefined;
  private frozen: FeatureStructure | undefined = undefined;

  private constructor(
    private type: string,
    private readonly unopened: FeatureStructure['features'],
    /** The cells of the structure that this one belongs to. */
    private readonly family?: Cells,
  ) {}

  static typed(type: string): Cell {
    return new Cell(type, NO_FEATURES);
  }

  static withFeatures(type: string, arcs: Map<string, Cell>): Cell {
    const cell = Cell.typed(type);
    if (arcs.size > 0) cell.arcs = arcs;
    return cell;
  }

  static of(node: FeatureStructure, family: Cells = new Map()): Cell {
    let cell = family.get(node);
    if (!cell) {
      cell = new Cell(node.type, node.features, family);
      family.set(node, cell);
    }
    return cell;
  }

  /** Makes the two cells one. After a clash they are half merged and of no further use. */
  merge(other: Cell, types?: TypeHierarchy): Clash | undefined {
    const left = this.representative();
    const right = other.representative();
    if (left === right) return undefined;
    const type = meet(left.type, right.type, types);
    if (type === undefined) return { path: [], left: left.type, right: right.type };
    const [kept, dropped] = left.isLeaf() ? [right, left] : [left, right];
    kept.type = type;
    // Joined before their features are, so that a cycle finds them already equal.
    dropped.mergedInto = kept;
    return dropped.isLeaf() ? undefined : kept.mergeArcs(dropped.open(), types);
  }

  /** The finished structure. No merge may follow. */
  freeze(): FeatureStructure {
    const cell = this.representative();
    if (cell.frozen) return cell.frozen;
    if (cell.isLeaf()) {
      cell.frozen = { type: cell.type, features: NO_FEATURES };
      return cell.frozen;
    }
    const features = new Map<string, FeatureStructure>();
    cell.frozen = { type: cell.type, features };
    if (cell.arcs) for (const [name, value] of cell.arcs) features.set(name, value.freeze());
    else for (const [name, value] of cell.unopened) features.set(name, Cell.of(value, cell.family).freeze());
    return cell.frozen;
  }

  private mergeArcs(incoming: Map<string, Cell>, types?: TypeHierarchy): Clash | undefined {
    for (const [name, value] of incoming) {
      // Through a cycle, merging one feature can merge this very cell into another.
      const arcs = this.representative().open();
      const own = arcs.get(name);
      if (!own) arcs.set(name, value);
      const clash = own?.merge(value, types);
      if (clash) {
        clash.path.unshift(name);
        return clash;
      }
    }
    return undefined;
  }

  private representative(): Cell {
    let cell: Cell = this;
    while (cell.mergedInto) cell = cell.mergedInto;
    return cell;
  }

  private isLeaf(): boolean {
    return !this.arcs && this.unopened.size === 0;
  }

  private open(): Map<string, Cell> {
    if (!this.arcs) {
      this.arcs = new Map();
      for (const [name, value] of this.unopened) this.arcs.set(name, Cell.of(value, this.family));
    }
    return this.arcs;
  }
}
