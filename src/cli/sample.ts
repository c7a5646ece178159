import { type Random, seededRandom } from '../learning/random.ts';
import { print, printable } from './output.ts';

export interface SampleOptions {
  readonly domain: string;
  readonly grammar?: string;
  readonly count: number;
  readonly seed: number;
  readonly json?: boolean;
}

type Draw = (random: Random) => { text: string; kana?: string };

async function fromGrammar(file: string): Promise<Draw> {
  const { readGrammar } = await import('../grammar/nltk.ts');
  const { GrammarSampler } = await import('../authoring/grammar-sampler.ts');
  const sampler = new GrammarSampler(readGrammar(file), file);
  return (random) => ({ text: sampler.sentence(random).join(' ') });
}

async function fromDomain(nameOrFolder: string): Promise<Draw> {
  const { loadDomain } = await import('../domain/domain.ts');
  const { DomainSampler } = await import('../authoring/domain-sampler.ts');
  const sampler = new DomainSampler(loadDomain(nameOrFolder));
  return (random) => sampler.sentence(random);
}

export async function sampleCommand({ domain, grammar, count, seed, json }: SampleOptions): Promise<void> {
  const draw = await (grammar === undefined ? fromDomain(domain) : fromGrammar(grammar));
  for (let number = 1; number <= count; number++) {
    const sentence = draw(seededRandom(seed, number));
    print(json ? JSON.stringify(sentence) : Object.values(sentence).map(printable).join('\t'));
    // Lets a closed pipe or Ctrl-C be noticed.
    await new Promise(setImmediate);
  }
}
