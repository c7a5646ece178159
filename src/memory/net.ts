import { MultiDirectedGraph } from 'graphology';
import { z } from 'zod';
import type { TypeHierarchy } from '../features/unify.ts';
import { type DataFile, formatVersion, listOf, type Source } from '../io/data-file.ts';
import { InputError } from '../io/errors.ts';
import { didYouMean } from '../io/suggest.ts';

const conceptSchema = z.strictObject({
  is: listOf(z.string()).optional().describe('Its abstractions'),
  roles: z.record(z.string(), z.string()).optional().describe('The concept that fills each of its roles'),
  theme: z.array(z.string()).optional().describe('Makes it a thematic root, which activates these concepts'),
});

export const conceptsSchema = z.strictObject({
  version: formatVersion,
  concepts: z.record(z.string(), conceptSchema).optional(),
});

export type LinkKind = 'is-a' | 'role' | 'theme';
export type NetGraph = MultiDirectedGraph<{ source: Source }, { kind: LinkKind; role?: string }>;

/** The semantic net. Concepts are also the types of feature structures. */
export class SemanticNet implements TypeHierarchy {
  readonly graph: NetGraph = new MultiDirectedGraph();
  private readonly lineages = new Map<string, Map<string, number>>();
  private readonly neighbours: Record<LinkKind, Map<string, string[]>> = {
    'is-a': new Map(),
    role: new Map(),
    theme: new Map(),
  };

  /** A concept listed again gains the later links. `report` hears of each link that is dropped. */
  constructor(files: readonly DataFile<z.infer<typeof conceptsSchema>>[], report: (error: InputError) => void) {
    const listed = files.flatMap(({ data, source }) =>
      Object.entries(data.concepts ?? {}).map(([name, concept]) => {
        const here: Source = (...path) => source('concepts', name, ...path);
        return { name, ...concept, source: here };
      }),
    );
    for (const { name, source } of listed) this.graph.mergeNode(name, { source });
    for (const { name, is = [], roles = {}, theme = [], source } of listed) {
      const link = (to: string, field: string, kind: LinkKind, role?: string) => {
        const problem = this.linkProblem(name, to, kind);
        if (problem) report(new InputError(problem, source(field)));
        else this.graph.addEdge(name, to, { kind, role });
      };
      for (const parent of is) link(parent, 'is', 'is-a');
      for (const [role, filler] of Object.entries(roles)) link(filler, 'roles', 'role', role);
      for (const child of theme) link(child, 'theme', 'theme');
    }
  }

  has(concept: string): boolean {
    return this.graph.hasNode(concept);
  }

  /** What to tell a user who names a concept that is not there. */
  unknown(concept: string): string {
    return `unknown concept "${concept}"; ${didYouMean(concept, this.graph.nodes()) ?? 'add it to knowledge/'}`;
  }

  /** The concepts that `concept` links to. */
  linked(concept: string, kind: LinkKind): readonly string[] {
    const known = this.neighbours[kind];
    return known.get(concept) ?? (known.set(concept, this.targets(concept, kind)).get(concept) as string[]);
  }

  /** The concept and all its abstractions, nearest first, each with its number of is-a steps. */
  lineage(concept: string): ReadonlyMap<string, number> {
    const { lineages } = this;
    // Words pass through here as types too, and there is no end to them.
    if (!lineages.has(concept) && !this.has(concept)) return new Map([[concept, 0]]);
    return lineages.get(concept) ?? (lineages.set(concept, this.climb(concept)).get(concept) as Map<string, number>);
  }

  isA(concept: string, abstraction: string): boolean {
    if (concept === abstraction) return true;
    return (
      this.lineages.get(concept)?.has(abstraction) ?? (this.has(concept) && this.lineage(concept).has(abstraction))
    );
  }

  /** How alike two concepts are, from 0 to 1: the share of their abstractions that they have in common. */
  likeness(a: string, b: string): number {
    const [own, other] = [this.lineage(a), this.lineage(b)];
    let shared = 0;
    for (const concept of own.keys()) shared += Number(other.has(concept));
    return (2 * (shared - 1)) / (own.size + other.size - 2 || 1);
  }

  /** The given concepts and all that are kinds of them. */
  under(concepts: readonly string[]): Set<string> {
    const found = new Set(concepts.filter((concept) => this.has(concept)));
    for (const concept of found)
      this.graph.forEachInEdge(concept, (_, { kind }, child) => {
        if (kind === 'is-a') found.add(child);
      });
    return found;
  }

  /** The abstraction `depth` steps under the root, or the concept itself if it is higher. */
  abstraction(concept: string, depth: number): string {
    const line = [concept];
    for (let parent = this.linked(concept, 'is-a')[0]; parent; parent = this.linked(parent, 'is-a')[0])
      line.unshift(parent);
    return line[depth] ?? concept;
  }

  meet(a: string, b: string): string | undefined {
    if (this.isA(a, b)) return a;
    return this.isA(b, a) ? b : undefined;
  }

  private targets(concept: string, kind: LinkKind): string[] {
    if (!this.has(concept)) return [];
    const edges = this.graph.filterOutEdges(concept, (_, link) => link.kind === kind);
    return edges.map((edge) => this.graph.target(edge));
  }

  private climb(concept: string): Map<string, number> {
    const lineage = new Map([[concept, 0]]);
    for (const [node, steps] of lineage)
      for (const parent of this.targets(node, 'is-a')) if (!lineage.has(parent)) lineage.set(parent, steps + 1);
    return lineage;
  }

  private linkProblem(from: string, to: string, kind: LinkKind): string | undefined {
    if (!this.has(to)) return this.unknown(to);
    if (kind !== 'is-a' || !this.climb(to).has(from)) return undefined;
    return `a cycle in is-a: ${to} is already a kind of ${from}; remove one of the links`;
  }
}
