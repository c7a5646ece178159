import type { WordGroup } from '../lattice/language-model.ts';
import type { Language } from '../lattice/path-search.ts';
import { EDGE } from '../phonology/phones.ts';
import { withRoom } from './columns.ts';
import { Contexts } from './contexts.ts';
import type { Pronunciations } from './pronunciations.ts';

/** In place of a word: the exit from the entrance. */
export const NO_WORD = -1;
/** Groups larger than this get a tree of their own instead of a copy in each context. */
const LARGEST_INLINE_GROUP = 12;
/** The share of a drop in look-ahead that is put off to the next phone, so that no one step prunes a rare word. */
const SMOOTHING = 0.25;
const FIRST_CAPACITY = 1 << 14;
const INTEGER_COLUMNS = ['firstChild', 'firstExit', 'exitEnd', 'context', 'firstEntry', 'entryEnd', 'depth'] as const;

/**
 * The phone level of the LR automaton. In each context, the words of the categories that the parser predicts form a
 * prefix tree, whose branches are the phones predicted next. Nodes are built when the search first needs them.
 */
export class Network {
  readonly contexts = new Contexts();
  size = 0;
  phone = new Uint8Array(FIRST_CAPACITY);
  /** The best language score of any word through the node. */
  lookahead = new Float64Array(FIRST_CAPACITY);
  /** Children are consecutive nodes, best first. -1 until the node is expanded. */
  firstChild = new Int32Array(FIRST_CAPACITY);
  childCount = new Uint8Array(FIRST_CAPACITY);
  /**
   * The words that end at a node are homonyms, and one hypothesis until the second pass. Its exits are the best of
   * them for each configuration that they lead to, each with the score that look-ahead has not yet added.
   */
  firstExit = new Int32Array(FIRST_CAPACITY);
  exitEnd = new Int32Array(FIRST_CAPACITY);
  /** Whether any word can follow one that ends at the node. If not, its end matters only at the end of the input. */
  goesOn = new Uint8Array(FIRST_CAPACITY);
  readonly exitWord: number[] = [];
  readonly exitContext: number[] = [];
  readonly exitScore: number[] = [];
  /** A node before the first word, which takes any noise that the input starts with. */
  readonly entrance: number;
  /** A node's words are a range of its context's entries, which are sorted by phones. */
  private context = new Int32Array(FIRST_CAPACITY);
  private firstEntry = new Int32Array(FIRST_CAPACITY);
  private entryEnd = new Int32Array(FIRST_CAPACITY);
  private depth = new Int32Array(FIRST_CAPACITY);
  private entryWord = new Int32Array(FIRST_CAPACITY);
  private entryScore = new Float64Array(FIRST_CAPACITY);
  private entries = 0;
  private readonly allowed: Map<WordGroup, number[]>[] = [];

  constructor(
    readonly pronunciations: Pronunciations,
    private readonly language: Language,
  ) {
    const { parser, model } = language;
    this.entrance = this.addNode(EDGE, 0, 0, 0, 0, 0);
    this.firstChild[this.entrance] = 0;
    this.goesOn[this.entrance] = 1;
    this.exitEnd[this.entrance] = this.addExit(NO_WORD, this.contexts.idOf(parser.start, model.narrow(model.start)), 0);
  }

  /** Works out the tree and the links of a context. */
  open(context: number): void {
    const { contexts, pronunciations } = this;
    const { parser, model, modelWeight, wordBonus, phraseBonus } = this.language;
    const [configuration, history, group] = [
      contexts.configuration[context],
      contexts.history[context],
      contexts.group[context],
    ];
    const backoff = model.backoff(history);
    const links: [number, number][] = [];
    let words: readonly number[] = [];
    if (group) words = this.allowedOf(group, configuration);
    else if (!backoff)
      words = parser.predicted(configuration).flatMap((category) => pronunciations.inCategory(category));
    else if (parser.predicted(configuration).length) {
      links.push([contexts.idOf(configuration, backoff.state), modelWeight * backoff.score]);
      words = model.expected(history).flatMap((members) => {
        const allowed = this.allowedOf(members, configuration);
        if (allowed.length <= LARGEST_INLINE_GROUP) return allowed;
        const sample = pronunciations.words[allowed[allowed.length - 1]];
        const gain = model.step(history, sample) - model.step(model.blank, sample);
        links.push([contexts.idOf(configuration, model.blank, members), modelWeight * gain]);
        return [];
      });
    }
    if (!group && phraseBonus !== undefined && configuration !== parser.start && parser.accepts(configuration))
      links.push([contexts.idOf(parser.start, history), phraseBonus]);
    contexts.setLinks(context, links);

    const first = this.entries;
    this.entryWord = withRoom(this.entryWord, first + words.length);
    this.entryScore = withRoom(this.entryScore, first + words.length);
    for (const word of Int32Array.from(words).sort()) {
      this.entryWord[this.entries] = word;
      this.entryScore[this.entries++] = modelWeight * model.step(history, pronunciations.words[word]) + wordBonus;
    }
    const root = this.addNode(EDGE, 0, context, first, this.entries, 0);
    this.expand(root);
    contexts.root[context] = root;
  }

  /** Splits the words through a node by their next phone. */
  expand(node: number): void {
    const [end, depth, lookahead] = [this.entryEnd[node], this.depth[node], this.lookahead[node]];
    const phoneOf = (entry: number) => this.pronunciations.words[this.entryWord[entry]].phones[depth] ?? EDGE;
    const branches: { phone: number; best: number; from: number; to: number }[] = [];
    for (let from = this.firstEntry[node], to = from; from < end; from = to) {
      const phone = phoneOf(from);
      let best = -Infinity;
      for (; to < end && phoneOf(to) === phone; to++) best = Math.max(best, this.entryScore[to]);
      if (phone !== EDGE) branches.push({ phone, best, from, to });
      else if (depth) this.addExits(node, from, to);
    }
    this.firstChild[node] = this.size;
    this.childCount[node] = branches.length;
    for (const { phone, best, from, to } of branches.sort((a, b) => b.best - a.best))
      this.addNode(phone, best + SMOOTHING * (lookahead - best), this.context[node], from, to, depth + 1);
  }

  private allowedOf(group: WordGroup, configuration: number): number[] {
    const { parser } = this.language;
    const filter = () =>
      group.flatMap((word) =>
        parser.shift(configuration, word.category) < 0 ? [] : this.pronunciations.indexOf(word),
      );
    if (group.length <= LARGEST_INLINE_GROUP) return filter();
    this.allowed[configuration] ??= new Map();
    const known = this.allowed[configuration];
    return known.get(group) ?? (known.set(group, filter()).get(group) as number[]);
  }

  private addExits(node: number, from: number, to: number): void {
    const { contexts, entryScore, entryWord } = this;
    const { parser, model } = this.language;
    const context = this.context[node];
    const reached = new Set<number>();
    this.firstExit[node] = this.exitWord.length;
    for (const entry of Array.from({ length: to - from }, (_, i) => from + i).sort(
      (a, b) => entryScore[b] - entryScore[a],
    )) {
      const word = this.pronunciations.words[entryWord[entry]];
      const configuration = parser.shift(contexts.configuration[context], word.category);
      if (reached.has(configuration)) continue;
      reached.add(configuration);
      if (this.language.phraseBonus !== undefined || parser.predicted(configuration).length) this.goesOn[node] = 1;
      model.step(contexts.history[context], word);
      const next = contexts.idOf(configuration, model.narrow(model.next));
      this.exitEnd[node] = this.addExit(entryWord[entry], next, entryScore[entry] - this.lookahead[node]);
    }
  }

  private addExit(word: number, context: number, score: number): number {
    this.exitContext.push(context);
    this.exitScore.push(score);
    return this.exitWord.push(word);
  }

  private addNode(phone: number, lookahead: number, context: number, from: number, to: number, depth: number): number {
    const node = this.size++;
    if (node === this.phone.length) {
      for (const name of INTEGER_COLUMNS) this[name] = withRoom(this[name], this.size);
      this.phone = withRoom(this.phone, this.size);
      this.childCount = withRoom(this.childCount, this.size);
      this.goesOn = withRoom(this.goesOn, this.size);
      this.lookahead = withRoom(this.lookahead, this.size);
    }
    this.phone[node] = phone;
    this.lookahead[node] = lookahead;
    this.firstChild[node] = -1;
    this.context[node] = context;
    this.firstEntry[node] = from;
    this.entryEnd[node] = to;
    this.depth[node] = depth;
    return node;
  }
}
