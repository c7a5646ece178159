import type { WordGroup } from '../lattice/language-model.ts';
import type { Language } from '../lattice/path-search.ts';
import type { Token, Word } from '../lexicon/word.ts';
import { EDGE } from '../phonology/phones.ts';

/** Where a hypothesis stands between words: a parser configuration and a history. */
export interface Context {
  readonly id: number;
  readonly configuration: number;
  readonly history: number;
  /** Set for the tree of a large group of words, which all the histories that predict the group share. */
  readonly group?: WordGroup;
  /** The root of the tree of the words that it predicts; -1 until it is opened. */
  root: number;
  /** Contexts reached without a word: a shorter history, a group, the next phrase. They form no cycle. */
  links: { readonly context: Context; readonly score: number }[];
}

export interface WordEnd {
  /** Every word that sounds like this. They are one hypothesis until the second pass. */
  readonly homonyms: readonly Token[];
  /** The best of them for each configuration that they lead to, with the score that look-ahead has not yet added. */
  readonly exits: readonly { readonly context: Context; readonly score: number; readonly word?: Word }[];
}

interface Entry {
  readonly word: Word;
  readonly score: number;
}

/** Groups larger than this get a tree of their own instead of a copy in each context. */
const LARGEST_INLINE_GROUP = 12;
/** The share of a drop in look-ahead that is put off to the next phone, so that no one step prunes a rare word. */
const SMOOTHING = Number(process.env.SM ?? 0.25);
const FIRST_CAPACITY = 1 << 16;

function grown<T extends Uint8Array | Int32Array | Float64Array>(array: T): T {
  const larger = new (array.constructor as new (length: number) => T)(array.length * 2);
  larger.set(array);
  return larger;
}

/**
 * The phone level of the LR automaton. In each context, the words of the categories that the parser predicts form a
 * prefix tree, whose branches are the phones predicted next. Nodes are built when the search first needs them.
 */
export class Network {
  size = 0;
  phone = new Uint8Array(FIRST_CAPACITY);
  /** The best language score of any word through the node. */
  lookahead = new Float64Array(FIRST_CAPACITY);
  /** Children are consecutive nodes, best first. -1 until the node is expanded. */
  firstChild = new Int32Array(FIRST_CAPACITY);
  childCount = new Uint8Array(FIRST_CAPACITY);
  readonly ends: (WordEnd | undefined)[] = [];
  /** A node before the first word, which takes any noise that the input starts with. */
  readonly entrance: number;
  private readonly pending: ({ context: Context; entries: Entry[]; depth: number } | undefined)[] = [];
  private readonly contexts = new Map<string, Context>();
  private readonly groups = new Map<WordGroup, number>();
  private readonly homonyms = new Map<string, Token[]>();
  private readonly byCategory = new Map<string, Word[]>();

  constructor(
    words: readonly Word[],
    private readonly language: Language,
  ) {
    const add = <T>(map: Map<string, T[]>, key: string, item: T) => map.get(key)?.push(item) ?? map.set(key, [item]);
    for (const word of words) {
      add(this.homonyms, String.fromCharCode(...word.phones), { words: [word] });
      add(this.byCategory, word.category, word);
    }
    const { parser, model } = language;
    this.entrance = this.addNode(EDGE, 0);
    this.firstChild[this.entrance] = 0;
    const context = this.context(parser.start, model.narrow(model.start));
    this.ends[this.entrance] = { homonyms: [{ words: [] }], exits: [{ context, score: 0 }] };
  }

  /** Works out the tree and the links of a context. */
  open(context: Context): void {
    const { parser, model, modelWeight, phraseBonus } = this.language;
    const { configuration, history, group } = context;
    const predicted = new Set(parser.predicted(configuration));
    const backoff = model.backoff(history);
    const link = (to: Context, score: number) => context.links.push({ context: to, score });
    let words: Word[] = [];
    if (group) words = group.filter((word) => predicted.has(word.category));
    else if (!backoff) words = [...predicted].flatMap((category) => this.byCategory.get(category) ?? []);
    else if (predicted.size) {
      link(this.context(configuration, backoff.state), modelWeight * backoff.score);
      for (const members of model.expected(history)) {
        const allowed = members.filter((word) => predicted.has(word.category));
        if (allowed.length <= LARGEST_INLINE_GROUP) words.push(...allowed);
        else {
          const sample = allowed[allowed.length - 1];
          const gain = model.step(history, sample) - model.step(model.blank, sample);
          link(this.context(configuration, model.blank, members), modelWeight * gain);
        }
      }
    }
    if (!group && phraseBonus !== undefined && configuration !== parser.start && parser.accepts(configuration))
      link(this.context(parser.start, history), phraseBonus);
    const entries = words.map((word) => ({
      word,
      score: modelWeight * model.step(history, word) + this.language.wordBonus,
    }));
    context.root = this.addNode(EDGE, 0);
    this.pending[context.root] = { context, entries, depth: 0 };
    this.expand(context.root);
  }

  /** Splits the words through a node by their next phone. */
  expand(node: number): void {
    const { context, entries, depth } = this.pending[node] as { context: Context; entries: Entry[]; depth: number };
    this.pending[node] = undefined;
    const ending: Entry[] = [];
    const branches = new Map<number, { best: number; entries: Entry[] }>();
    for (const entry of entries) {
      const phone = entry.word.phones[depth];
      const branch = branches.get(phone);
      if (phone === undefined) ending.push(entry);
      else if (!branch) branches.set(phone, { best: entry.score, entries: [entry] });
      else {
        branch.best = Math.max(branch.best, entry.score);
        branch.entries.push(entry);
      }
    }
    if (ending.length && depth) this.ends[node] = this.wordEnd(context, ending, this.lookahead[node]);
    this.firstChild[node] = this.size;
    this.childCount[node] = branches.size;
    for (const [phone, branch] of [...branches].sort((a, b) => b[1].best - a[1].best)) {
      const child = this.addNode(phone, branch.best + SMOOTHING * (this.lookahead[node] - branch.best));
      this.pending[child] = { context, entries: branch.entries, depth: depth + 1 };
    }
  }

  private wordEnd({ configuration, history }: Context, entries: readonly Entry[], added: number): WordEnd {
    const { parser, model } = this.language;
    const exits = new Map<number, WordEnd['exits'][number]>();
    for (const { word, score } of entries.toSorted((a, b) => b.score - a.score)) {
      const reached = parser.shift(configuration, word.category);
      if (exits.has(reached)) continue;
      model.step(history, word);
      exits.set(reached, { context: this.context(reached, model.narrow(model.next)), score: score - added, word });
    }
    const homonyms = this.homonyms.get(String.fromCharCode(...entries[0].word.phones)) as Token[];
    return { homonyms, exits: [...exits.values()] };
  }

  private context(configuration: number, history: number, group?: WordGroup): Context {
    if (group && !this.groups.has(group)) this.groups.set(group, this.groups.size);
    const key = `${configuration} ${history} ${group ? this.groups.get(group) : ''}`;
    let context = this.contexts.get(key);
    if (!context) {
      context = { id: this.contexts.size, configuration, history, group, root: -1, links: [] };
      this.contexts.set(key, context);
    }
    return context;
  }

  private addNode(phone: number, lookahead: number): number {
    if (this.size === this.phone.length) {
      this.phone = grown(this.phone);
      this.lookahead = grown(this.lookahead);
      this.firstChild = grown(this.firstChild);
      this.childCount = grown(this.childCount);
    }
    this.phone[this.size] = phone;
    this.lookahead[this.size] = lookahead;
    this.firstChild[this.size] = -1;
    this.ends.push(undefined);
    this.pending.push(undefined);
    return this.size++;
  }
}
