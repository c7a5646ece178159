import { readFileSync } from 'node:fs';
import { shipped } from '../io/paths.ts';
import type { AcousticModel } from './model.ts';
import { peakOf, type Scorer } from './scorer.ts';

interface Kernel {
  scoreCodebook(parameters: number, blocks: number, frame: number, dimensions: number, densities: number): number;
  mix(weights: number, densities: number, blocks: number): number;
}

/** Gaussians in a block: two vectors of four. */
const BLOCK = 8;
const FLOAT = 4;
const PAGE = 65_536;
/** The constant of the places that fill up a codebook's last block. */
const ABSENT = -1e30;

/** Scores states with the WebAssembly kernel in kernels/gaussians.ts. Each codebook is scored once a frame, when first needed. */
export class SimdScorer implements Scorer {
  private readonly kernel: Kernel;
  private readonly heap: Float32Array;
  private readonly dimensions: number;
  /** For each codebook. Places are in bytes; the frame is at 0. */
  private readonly blocks: Int32Array;
  private readonly parameters: Int32Array;
  private readonly densities: Int32Array;
  private readonly largest: Float32Array;
  private readonly scoredAt: Float64Array;
  /** For each state. */
  private readonly codebookOf: Int32Array;
  private readonly weights: Int32Array;
  private frames = 0;

  constructor({ codebooks, states, dimensions }: Pick<AcousticModel, 'codebooks' | 'states' | 'dimensions'>) {
    let used = 4 * dimensions;
    const reserve = (floats: number) => {
      used += floats;
      return (used - floats) * FLOAT;
    };
    const blockSize = BLOCK * (1 + 2 * dimensions);
    this.dimensions = dimensions;
    this.blocks = Int32Array.from(codebooks, ({ length }) => Math.ceil(length / BLOCK));
    this.parameters = this.blocks.map((blocks) => reserve(blocks * blockSize));
    this.densities = this.blocks.map((blocks) => reserve(blocks * BLOCK));
    this.codebookOf = Int32Array.from(states, ({ codebook }) => codebook);
    this.weights = this.codebookOf.map((codebook) => reserve(this.blocks[codebook] * BLOCK));
    this.largest = new Float32Array(codebooks.length);
    this.scoredAt = new Float64Array(codebooks.length);

    const memory = new WebAssembly.Memory({ initial: Math.ceil((used * FLOAT) / PAGE) });
    const module = new WebAssembly.Module(readFileSync(shipped('dist', 'acoustic', 'gaussians.wasm')));
    this.kernel = new WebAssembly.Instance(module, { env: { memory } }).exports as unknown as Kernel;
    const heap = new Float32Array(memory.buffer);
    this.heap = heap;
    for (const [state, { weights }] of states.entries()) heap.set(weights, this.weights[state] / FLOAT);
    for (const [codebook, gaussians] of codebooks.entries())
      for (let index = 0; index < this.blocks[codebook] * BLOCK; index++) {
        const gaussian = gaussians[index];
        const start = this.parameters[codebook] / FLOAT + Math.floor(index / BLOCK) * blockSize + (index % BLOCK);
        heap[start] = gaussian ? peakOf(gaussian) : ABSENT;
        for (let at = 0; gaussian && at < dimensions; at++) {
          const scale = Math.sqrt(0.5 / gaussian.variance[at]);
          heap[start + BLOCK * (1 + 2 * at)] = scale;
          heap[start + BLOCK * (2 + 2 * at)] = scale * gaussian.mean[at];
        }
      }
  }

  setFrame(features: Float32Array): void {
    for (let at = 0; at < 4 * features.length; at++) this.heap[at] = features[at >> 2];
    this.frames++;
  }

  score(state: number): number {
    const codebook = this.codebookOf[state];
    const blocks = this.blocks[codebook];
    const densities = this.densities[codebook];
    if (this.scoredAt[codebook] !== this.frames) {
      this.scoredAt[codebook] = this.frames;
      this.largest[codebook] = this.kernel.scoreCodebook(
        this.parameters[codebook],
        blocks,
        0,
        this.dimensions,
        densities,
      );
    }
    return this.largest[codebook] + this.kernel.mix(this.weights[state], densities, blocks);
  }
}
