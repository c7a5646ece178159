import { atom, type FeatureStructure, structure, TOP } from '../features/structure.ts';
import { clash, unify } from '../features/unify.ts';
import type { Constraints } from './constraints.ts';
import { MOTHER } from './grammar.ts';
import { distinguishedRules } from './instances.ts';
import { type Items, NONE } from './items.ts';
import { StructurePool } from './pool.ts';

interface Residue {
  readonly item: number;
  /** The rules that are still possible, each cut down to its mother and the daughters yet to come. */
  readonly rules: readonly FeatureStructure[];
  readonly successors: Map<number, number>;
  mothers?: readonly number[];
}

/** Most failures are a clash of two values one level down, which can be seen without setting up a unification. */
function clashesAtOnce(a: FeatureStructure, b: FeatureStructure): boolean {
  for (const [name, { type }] of a.features) {
    if (type === TOP) continue;
    const other = b.features.get(name)?.type;
    if (other && other !== type) return true;
  }
  return false;
}

function withDaughter(rule: FeatureStructure, place: string, daughter: FeatureStructure): FeatureStructure[] {
  const wanted = rule.features.get(place);
  if (!wanted) return [rule];
  const unified = !clashesAtOnce(wanted, daughter) && unify(rule, structure(TOP, { [place]: daughter }));
  if (!unified) return [];
  return [{ type: TOP, features: new Map([...unified.features].filter(([name]) => name !== place)) }];
}

/** The constraints of a feature grammar. Each step is unified once, however many stacks and sentences take it. */
export class UnificationConstraints implements Constraints {
  private readonly categories = new StructurePool();
  private readonly partialRules = new StructurePool();
  private readonly residues: Residue[] = [];
  private readonly residueOfKey = new Map<string, number>();
  private readonly residueOfItem = new Map<number, number>();

  constructor(
    private readonly items: Items,
    private readonly startFeatures: FeatureStructure = atom(TOP),
  ) {}

  /** How many structures are being remembered. */
  get size(): number {
    return this.categories.structures.length + this.partialRules.structures.length;
  }

  begin(item: number): number {
    let residue = this.residueOfItem.get(item);
    if (residue === undefined) {
      residue = this.intern(item, distinguishedRules(this.items.completed[item] ?? []));
      this.residueOfItem.set(item, residue);
    }
    return residue;
  }

  consume(residue: number, label: number): number {
    const { item, rules, successors } = this.residues[residue];
    let successor = successors.get(label);
    if (successor === undefined) {
      const daughter = this.features(label);
      const place = String(this.items.dot[item]);
      const remaining = daughter ? rules.flatMap((rule) => withDaughter(rule, place, daughter)) : rules;
      successor = remaining.length > 0 ? this.intern(this.items.previous[item], remaining) : NONE;
      successors.set(label, successor);
    }
    return successor;
  }

  finish(residue: number): readonly number[] {
    const entry = this.residues[residue];
    entry.mothers ??= entry.rules.map(
      (rule) => this.items.names.length + this.categories.intern(rule.features.get(MOTHER) ?? atom(TOP)),
    );
    return entry.mothers;
  }

  isSentence(label: number): boolean {
    return !clash(this.startFeatures, this.features(label) ?? atom(TOP));
  }

  features(label: number): FeatureStructure | undefined {
    const symbolCount = this.items.names.length;
    return label < symbolCount ? undefined : this.categories.structures[label - symbolCount];
  }

  private intern(item: number, rules: readonly FeatureStructure[]): number {
    const numbers = [...new Set(rules.map((rule) => this.partialRules.intern(rule)))].sort((a, b) => a - b);
    const key = `${item}:${numbers.join()}`;
    let residue = this.residueOfKey.get(key);
    if (residue === undefined) {
      const pooled = numbers.map((number) => this.partialRules.structures[number]);
      residue = this.residues.push({ item, rules: pooled, successors: new Map() }) - 1;
      this.residueOfKey.set(key, residue);
    }
    return residue;
  }
}
