import { type FeatureStructure, TOP } from '../features/structure.ts';
import { InputError } from '../io/errors.ts';

/** Rules that double a structure at each step would fill the memory long before their chain looked endless. */
const MAX_NODES = 10_000;

/** Numbers feature structures, so that those that say the same get the same number. */
export class StructurePool {
  readonly structures: FeatureStructure[] = [];
  private readonly numbers = new Map<string, number>();
  private readonly names = new Map<string, number>();

  intern(structure: FeatureStructure): number {
    const key = this.keyOf(structure);
    let number = this.numbers.get(key);
    if (number === undefined) {
      number = this.structures.push(structure) - 1;
      this.numbers.set(key, number);
    }
    return number;
  }

  /** Equal atoms count as the same whether or not they are one node, as in NLTK, where they are plain values. */
  private keyOf(root: FeatureStructure): string {
    const codes: number[] = [];
    const visited = new Map<FeatureStructure, number>();
    const write = (node: FeatureStructure): void => {
      if (node.features.size > 0 || node.type === TOP) {
        const earlier = visited.get(node);
        if (earlier !== undefined) {
          codes.push(-earlier);
          return;
        }
        visited.set(node, visited.size + 1);
        if (visited.size > MAX_NODES) throw new InputError(`the rules build features of more than ${MAX_NODES} nodes`);
      }
      codes.push(this.code(node.type), node.features.size);
      if (node.features.size === 0) return;
      for (const [name, value] of [...node.features].sort(([a], [b]) => (a < b ? -1 : 1))) {
        codes.push(this.code(name));
        write(value);
      }
    };
    write(root);
    return codes.join();
  }

  private code(name: string): number {
    let code = this.names.get(name);
    if (code === undefined) {
      code = this.names.size;
      this.names.set(name, code);
    }
    return code;
  }
}
