import { InputError } from '../io/errors.ts';
import { type AcousticModel, type Gaussian, type Hmm, hmmOf, type Mixture, USUAL_ANALYSIS } from './model.ts';

const TOKEN = /\s*(<[^<>\s]*>|~[a-z]|"[^"\n]*"|[^\s<>"]+|\S)/y;
const KIND = /^<([A-Z]+)((?:_[A-Z0])*)>$/;
/** Options that change nothing here, with the number of values that each takes. */
const IGNORED: Record<string, number> = { '<NULLD>': 0, '<DIAGC>': 0, '<HMMSETID>': 1 };

/** Reads HTK's text definitions: macros, tied states and tied mixtures, in one stream of diagonal Gaussians. */
class Definitions {
  private token = '';
  private start = 0;
  private end = 0;
  private kind?: string;
  private dimensions = 0;
  private readonly macros = new Map<string, unknown>();
  private readonly tied = new Map<string, number>();
  private readonly codebooks: Gaussian[][] = [];
  private readonly states: Mixture[] = [];
  private readonly hmms = new Map<string, Hmm>();
  /** Where in the text each mean's numbers stand. */
  private readonly means: { mean: Float32Array; from: number; to: number }[] = [];

  constructor(private readonly text: string) {
    this.next();
  }

  read(): AcousticModel {
    const bodies: Record<string, () => unknown> = {
      '~t': () => this.transitions(),
      '~s': () => this.state(),
      '~m': () => this.gaussian(),
      '~u': () => this.mean(),
      '~v': () => this.variance(),
    };
    while (this.token) {
      const type = this.token;
      if (type !== '~o' && type !== '~h' && !Object.hasOwn(bodies, type)) this.fail('a macro such as ~h');
      this.next();
      if (type === '~o') this.options();
      else if (type === '~h') this.hmms.set(this.name(), this.hmm());
      else this.macros.set(type + this.name(), bodies[type]());
    }
    if (this.kind === undefined) throw new InputError('it does not say what its features are, as <MFCC_E_D_N_Z> would');
    const { kind: qualifiers, codebooks, states, hmms } = this;
    const dimensions = this.dimensions || (codebooks[0]?.[0].mean.length ?? 0);
    return {
      qualifiers,
      dimensions,
      analysis: USUAL_ANALYSIS,
      codebooks,
      states,
      hmms,
      rewrite: (meanOf) => this.rewrite(meanOf),
    };
  }

  private rewrite(meanOf: (mean: Float32Array) => Float32Array): Uint8Array {
    const { text, means } = this;
    const parts = means.map(
      ({ mean, from }, index) =>
        text.slice(means[index - 1]?.to ?? 0, from) +
        [...meanOf(mean)].map((value) => value.toExponential(6)).join(' '),
    );
    return Buffer.from(parts.join('') + text.slice(means.at(-1)?.to ?? 0));
  }

  private next(): string {
    const { token } = this;
    TOKEN.lastIndex = this.end;
    const found = TOKEN.exec(this.text)?.[1] ?? '';
    this.end = found ? TOKEN.lastIndex : this.text.length;
    this.start = this.end - found.length;
    this.token = found[0] === '<' ? found.toUpperCase() : found;
    return token;
  }

  private fail(wanted: string, problem = `expected ${wanted}, not ${this.token.slice(0, 30)}`): never {
    const line = this.text.slice(0, this.start).split('\n').length;
    throw new InputError(this.token || !wanted ? problem : `the model is cut short where ${wanted} should be`, {
      line,
    });
  }

  private takes(token: string): boolean {
    return this.token === token && this.next() === token;
  }

  private expect(token: string): void {
    if (!this.takes(token)) this.fail(token);
  }

  private name(): string {
    return this.next().replaceAll('"', '');
  }

  private number(): number {
    return this.token && Number.isFinite(Number(this.token)) ? Number(this.next()) : this.fail('a number');
  }

  private several<T>(count: number, read: () => T): T[] {
    const items: T[] = [];
    while (items.length < count) items.push(read());
    return items;
  }

  private macro<T>(type: string): T | undefined {
    if (!this.takes(type)) return undefined;
    const name = this.token.replaceAll('"', '');
    if (!this.macros.has(type + name)) this.fail('a name', `${type} "${name}" has not been defined`);
    return this.macros.get(type + this.name()) as T;
  }

  private options(): void {
    while (this.token[0] === '<' && this.token !== '<NUMSTATES>') {
      const [, base, qualifiers = ''] = KIND.exec(this.token) ?? [];
      if (Object.hasOwn(IGNORED, this.token)) this.several(IGNORED[this.next()], () => this.next());
      else if (this.takes('<VECSIZE>')) this.dimensions = this.number();
      else if (this.takes('<STREAMINFO>'))
        this.dimensions = this.number() === 1 ? this.number() : this.fail('', 'only models of one stream are read');
      else if (base !== 'MFCC') this.fail('', `only MFCC features with diagonal variances are read, not ${this.token}`);
      else this.kind = this.next() && qualifiers.replace(/[_KC]/g, '');
    }
  }

  private mean(): Float32Array {
    const shared = this.macro<Float32Array>('~u');
    if (shared) return shared;
    this.expect('<MEAN>');
    const count = this.number();
    const from = this.start;
    let to = from;
    const mean = Float32Array.from(
      this.several(count, () => {
        to = this.end;
        return this.number();
      }),
    );
    this.means.push({ mean, from, to });
    return mean;
  }

  private variance(): Float32Array {
    const shared = this.macro<Float32Array>('~v');
    if (!shared) this.expect('<VARIANCE>');
    return shared ?? Float32Array.from(this.several(this.number(), () => this.number()));
  }

  private gaussian(): Gaussian {
    if (this.takes('<RCLASS>')) this.number();
    const gaussian = this.macro<Gaussian>('~m') ?? { mean: this.mean(), variance: this.variance() };
    if (this.takes('<GCONST>')) this.number();
    return gaussian;
  }

  /** The codebook is the macros NAME1, NAME2 and so on, and `0.1*3` is three equal weights. */
  private tiedMixture(size: number): Mixture {
    const name = this.name();
    if (!this.tied.has(name)) {
      let index = 0;
      const member = () =>
        (this.macros.get(`~m${name}${++index}`) as Gaussian) ??
        this.fail('', `~m "${name}${index}" has not been defined`);
      this.tied.set(name, this.codebooks.push(this.several(size, member)) - 1);
    }
    const weights: number[] = [];
    while (weights.length < size) {
      const [weight, times = 1] = this.token.split('*').map(Number);
      if (
        !this.token ||
        !Number.isFinite(weight) ||
        !(Number.isInteger(times) && times > 0 && times <= size - weights.length)
      )
        this.fail('a weight');
      weights.push(...Array<number>(times).fill(weight));
      this.next();
    }
    return { codebook: this.tied.get(name) as number, weights: Float32Array.from(weights) };
  }

  private state(): number {
    const shared = this.macro<number>('~s');
    if (shared !== undefined) return shared;
    const size = this.takes('<NUMMIXES>') ? this.number() : 1;
    if (this.takes('<SWEIGHTS>')) this.several(this.number(), () => this.number());
    if (this.takes('<STREAM>')) this.number();
    if (this.takes('<TMIX>')) return this.states.push(this.tiedMixture(size)) - 1;
    const [gaussians, weights]: [Gaussian[], number[]] = [[], []];
    do {
      weights.push(this.takes('<MIXTURE>') ? this.several(2, () => this.number())[1] : 1);
      gaussians.push(this.gaussian());
    } while (this.token === '<MIXTURE>');
    return this.states.push({ codebook: this.codebooks.push(gaussians) - 1, weights: Float32Array.from(weights) }) - 1;
  }

  private transitions(): number[][] {
    const shared = this.macro<number[][]>('~t');
    if (shared) return shared;
    this.expect('<TRANSP>');
    const size = this.number();
    return this.several(size, () => this.several(size, () => this.number()));
  }

  private hmm(): Hmm {
    this.expect('<BEGINHMM>');
    this.options();
    this.expect('<NUMSTATES>');
    const count = this.number();
    const states = this.several(count - 2, () => {
      this.expect('<STATE>');
      this.number();
      return this.state();
    });
    const hmm = hmmOf(states, this.transitions());
    this.expect('<ENDHMM>');
    return hmm;
  }
}

export const parseHmmdefs = (text: string): AcousticModel => new Definitions(text).read();
