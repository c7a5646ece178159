import type { Entity } from '../discourse/entities.ts';
import type { Act } from '../discourse/intention.ts';
import type { Value } from '../discourse/values.ts';
import type { Resolution } from '../discourse/zeros.ts';
import { atom, type FeatureStructure, structure, TOP, typeAt } from '../features/structure.ts';
import type { Choice } from '../lexicon/transfer-schema.ts';
import type { Morpheme } from '../lexicon/word.ts';
import type { SemanticNet } from '../memory/net.ts';
import { bareText, isNumber } from '../sentence/phrase.ts';
import { type Node, referringNode, type Sentence } from '../sentence/sentence.ts';
import { flag, has, withFeatures } from '../sentence/sign.ts';
import type { ExampleBase, ExampleMatch } from './examples.ts';
import { clauseBefore, dependentBefore, isDiscourse, linkOf, roleOf } from './roles.ts';
import type { TransferRules } from './transfer.ts';

export interface Translator {
  readonly net: SemanticNet;
  readonly transfer: TransferRules;
  readonly examples: ExampleBase;
}

/** A sentence with all that its dialogue says of it. */
export interface Source {
  readonly sentence: Sentence;
  readonly resolutions: readonly Resolution[];
  readonly values: readonly Value[];
  /** What had been mentioned before it. */
  readonly entities: readonly Entity[];
  readonly act: Act;
  readonly goal: string | null;
  readonly role: string;
  /** The act that it answers, and the kind of value asked for. */
  readonly answers?: string;
  readonly asked?: string;
  /** The names that the speakers have given as their own. */
  readonly names: readonly string[];
}

const FLAGS = ['past', 'negative', 'potential', 'humble', 'respectful', 'prefixed', 'quoted', 'nominalised'];
const ATOMS = ['aspect', 'voice', 'mood', 'inner', 'limit', 'evidence'];

const OTHER_ROLES = ['de', 'e', 'to', 'kara', 'made', 'wa', 'of', 'modifier', 'quantity', 'adverb', 'clause'];

const flagsOf = (names: readonly string[]) =>
  structure(TOP, Object.fromEntries(names.map((name) => [name, flag(true)])));

/** One sentence being translated: its bunsetsu as the transfer rules see them, and the trace of what was decided. */
export class Scene {
  readonly flags = new Set<string>();
  /** The bunsetsu that have had their English, or have been left out on purpose. */
  readonly said = new Set<Node>();
  readonly rules: string[] = [];
  readonly examples: ExampleMatch[] = [];
  /** The fillers and conjunctions that open it, which belong to the whole and not to the clause that they hang on. */
  readonly opening: readonly Node[];
  private readonly described = new Map<Node, FeatureStructure>();
  private readonly briefs = new Map<Node, FeatureStructure>();
  private readonly chosen = new Map<string, Choice>();

  constructor(
    readonly source: Source,
    readonly translator: Translator,
  ) {
    const { nodes, root } = source.sentence;
    this.opening = nodes.slice(
      0,
      nodes.findIndex(
        (node) => !isDiscourse(node) || node === root || node.dependents.some((each) => !isDiscourse(each)),
      ),
    );
  }

  isA({ phrase }: Node, ...concepts: string[]): boolean {
    return concepts.some((concept) => this.translator.net.isA(phrase.concept, concept));
  }

  zero(node: Node, role: string): Resolution | undefined {
    return this.source.resolutions.find((zero) => zero.node === node && zero.role === role && zero.referent);
  }

  /** The choices for a bunsetsu's head word, as a `predicate` or as a `noun`. */
  choice(node: Node, as: 'predicate' | 'noun' | 'adverb'): Choice {
    const { lemma, head } = node.phrase;
    const key = `${node.index} ${as}`;
    // A noun's rules stand under its word, and those for it with the copula or する under the word with です or する.
    const isNoun = /noun|counter|suffix/.test(head.lexeme.pos);
    const ending = as === 'predicate' && isNoun ? (node.phrase.kind === 'verb' ? 'する' : 'です') : '';
    const counter = head.lexeme.pos === 'counter' ? '#' : '';
    const words = [
      ...new Set([counter + lemma + ending, (as === 'predicate' && head.lexeme.plain) || counter + lemma + ending]),
    ];
    this.said.add(node);
    if (!this.chosen.has(key)) this.chosen.set(key, this.choose(words, [`(${as})`], node));
    const choice = this.chosen.get(key) as Choice;
    this.doubt(choice.doubt, node);
    return choice;
  }

  /** The choices for a particle, a link or a suffix of the bunsetsu. */
  choose(words: readonly string[], classes: readonly string[], node: Node): Choice {
    return this.translator.transfer.choose(words, classes, () => this.describe(node), this.rules);
  }

  /** A bunsetsu that a rule leaves out takes its dependents with it. */
  drop(node: Node): void {
    this.said.add(node);
    for (const dependent of node.dependents) this.drop(dependent);
  }

  doubt(reason: string | undefined, { phrase }: Node): void {
    if (reason) this.flags.add(`${reason} ${bareText(phrase)}`);
  }

  unknown(word: Morpheme): void {
    this.flags.add(`unknown word ${word.text.trim()}`);
  }

  private brief(node: Node): FeatureStructure {
    const known = this.briefs.get(node) ?? this.summarise(node);
    this.briefs.set(node, known);
    return known;
  }

  private summarise(node: Node): FeatureStructure {
    const { phrase } = referringNode(node);
    const { lexeme } = phrase.head;
    return structure(phrase.concept, {
      word: atom(lexeme.plain ?? phrase.lemma),
      kind: atom(phrase.kind),
      pos: atom(lexeme.pos),
      mark: atom(node.phrase.mark || 'none'),
      focus: atom(node.phrase.focus || 'none'),
      link: atom(linkOf(node) || 'none'),
      ending: atom(node.phrase.ending),
      paused: flag(node.phrase.paused),
      potential: flag(has(phrase.sign, 'potential')),
      unit: atom(lexeme.unit ?? 'none'),
      number: flag(phrase.content.some(isNumber)),
      owned: flag(node.dependents.some((each) => each.phrase.mark === 'no')),
      since: flag(phrase.morphemes.some(({ lexeme }) => lexeme.mark === 'kara')),
      mass: flag(lexeme.mass),
      one: flag(phrase.head.value === 1),
      aspect: atom(typeAt(phrase.sign, 'aspect') ?? 'none'),
      wh: flag(has(phrase.sign, 'wh')),
      person: atom(lexeme.person ?? 'none'),
      named: flag(this.source.values.some((value) => value.node.phrase === phrase && value.type === 'name')),
      value: atom(this.source.values.find((value) => value.node.phrase === phrase)?.type ?? 'none'),
      prefixed: flag(has(phrase.sign, 'prefixed')),
      spoken: flag(true),
      root: flag(!node.head),
      layers: flagsOf(phrase.layers),
    });
  }

  private describe(node: Node): FeatureStructure {
    const known = this.described.get(node);
    if (known) return known;
    const { phrase, dependents, head } = node;
    const { source } = this;
    const features = new Map(this.brief(node).features);
    const set = (name: string, value?: string | null) => features.set(name, atom(value || 'none'));
    set('word', phrase.head.lexeme.plain ?? phrase.lemma);
    set('kind', phrase.kind);
    set('lemma', phrase.lemma);
    set('as', head ? roleOf(node) : 'root');
    features.set('layers', flagsOf(phrase.layers));
    for (const name of FLAGS) features.set(name, flag(has(phrase.sign, name)));
    for (const name of ATOMS) set(name, typeAt(phrase.sign, name));
    for (const name of ['act', 'goal', 'role', 'answers', 'asked'] as const) set(name, source[name]);
    const outer = phrase.layers.filter(
      (layer) => !/^(explain|moderate|question|confirm|assert|conjecture|past)$/.test(layer),
    );
    set('outer', outer.at(-1));
    set('innermost', outer[0]);
    for (const role of ['ga', 'wo', 'ni', 'no']) {
      const zero = this.zero(node, role);
      const person = zero && !zero.entity ? zero.referent : 'none';
      const filler = { spoken: flag(false), person: atom(person), word: atom(zero?.entity?.lemma ?? 'none') };
      features.set(role, structure(zero ? (zero.entity?.concept ?? 'person') : 'none', filler));
    }
    for (const role of OTHER_ROLES) set(role);
    for (const dependent of dependents) features.set(roleOf(dependent), this.brief(dependent));
    const before = dependentBefore(node);
    const earlier = clauseBefore(node);
    features.set(
      'before',
      before
        ? withFeatures(this.brief(before), [['before', earlier ? this.brief(earlier) : atom('none')]])
        : atom('none'),
    );
    features.set('with', flagsOf(dependents.flatMap(({ phrase: { lemma, focus } }) => [lemma, focus || lemma])));
    features.set(
      'own',
      flag(source.values.some((value) => value.node === node && source.names.includes(String(value.value)))),
    );
    features.set('alone', flag(dependents.every(isDiscourse)));
    features.set('asking', flag(dependents.some((dependent) => has(dependent.phrase.sign, 'wh'))));
    let top = node;
    while (top.head && /^(te|)$/.test(linkOf(top)) && roleOf(top) === 'linked') top = top.head;
    // A clause in て has the tense of the one that it leads to.
    const endsInTe = !top.head && linkOf(top) === 'te' && source.act === 'inform';
    if (top !== node && (endsInTe || has(top.phrase.sign, 'past'))) features.set('past', flag(true));
    features.set('head', head ? this.brief(head) : atom('none'));
    const described = { type: phrase.concept, features };
    this.described.set(node, described);
    return described;
  }
}
