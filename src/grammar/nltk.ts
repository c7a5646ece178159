import { Cell } from '../features/cell.ts';
import { FeatureReader } from '../features/reader.ts';
import { Scanner } from '../features/scanner.ts';
import { type FeatureStructure, TOP } from '../features/structure.ts';
import { InputError, type Place } from '../io/errors.ts';
import { readText } from '../io/text.ts';
import { type Grammar, type GrammarSymbol, MOTHER, type Rule } from './grammar.ts';
import { gap, noGap, SLASH } from './slash.ts';

/** A rule ends with its line, unless a backslash joins the next one to it. */
const SPACE = /(?:[^\S\n]|\\[^\S\n]*(?:\n|$))*/y;
const BLANKS_AND_COMMENTS = /(?:\s+|#[^\n]*)/y;
const TERMINAL = /"[^"\n]*"|'[^'\n]*'/y;
const PLAIN_CATEGORY = /[\p{L}\p{N}_/](?:[\p{L}\p{M}\p{N}_/^<>]|-(?!>))*/uy;
const FEATURE_CATEGORY = /[\p{L}\p{N}_](?:[\p{L}\p{M}\p{N}_]|-(?!>))*/uy;
const PROBABILITY = /\[[\d.]+\]/y;
const DIRECTIVE = /%[^\S\n]*\w*/y;
/** Quoted text, formulas and comments, in which a bracket or a slash means nothing. */
const LITERALS = /"[^"\n]*"|'[^'\n]*'|=\s*<(?:->|[^>\n])*>|#[^\n]*/g;

interface Category {
  readonly name: string;
  readonly cell?: Cell;
}

class GrammarReader {
  private readonly scanner: Scanner;
  private readonly hasFeatures: boolean;
  private readonly hasSlashes: boolean;
  private readonly rules: Rule[] = [];
  private start?: { name: string; features?: FeatureStructure; place: Place };

  constructor(
    text: string,
    private readonly file?: string,
  ) {
    this.scanner = new Scanner(text, { file, line: 1 }, SPACE);
    const syntax = /[[/]/.test(text) ? text.replace(LITERALS, '') : '';
    this.hasFeatures = /\.fcfg$/i.test(file ?? '') || syntax.includes('[');
    this.hasSlashes = this.hasFeatures && syntax.includes('/');
  }

  read(): Grammar {
    const { scanner, rules } = this;
    while (scanner.next) {
      if (scanner.skip(BLANKS_AND_COMMENTS)) continue;
      if (scanner.next === '%') this.directive();
      else this.alternatives();
    }
    if (rules.length === 0) throw new InputError('the grammar has no rules', { file: this.file });
    const { start } = this;
    if (!start) return { start: rules[0].lhs, rules, startFeatures: rules[0].features?.features.get(MOTHER) };
    if (!rules.some((rule) => rule.lhs === start.name)) {
      throw new InputError(`the start category "${start.name}" has no rule`, start.place);
    }
    return { start: start.name, rules, startFeatures: start.features };
  }

  private directive(): void {
    const { scanner } = this;
    const position = scanner.position;
    const name = scanner.match(DIRECTIVE)?.slice(1).trim();
    if (name !== 'start') scanner.fail(`unknown directive "%${name}"; the only one is %start`, position);
    scanner.skipSpace();
    const place = scanner.place();
    const category = this.category(this.featureReader(), 'the start category');
    this.start = { name: category.name, features: category.cell?.freeze(), place };
    if (!this.atLineEnd()) scanner.expected('the end of the line');
  }

  private alternatives(): void {
    const { scanner } = this;
    const lhsPosition = scanner.position;
    const place = scanner.place();
    let rhsPosition: number | undefined;
    do {
      // Each alternative has variables of its own, so the left side is read again for each.
      if (rhsPosition !== undefined) rhsPosition = scanner.position;
      scanner.position = lhsPosition;
      const reader = this.featureReader();
      const mother = this.category(reader, 'a category to start a rule');
      if (!scanner.take('->')) scanner.expected(`"->" after "${mother.name}"`);
      rhsPosition ??= scanner.position;
      scanner.position = rhsPosition;
      this.rules.push(this.rule(mother, reader, place));
    } while (scanner.take('|'));
  }

  private rule(mother: Category, reader: FeatureReader | undefined, place: Place): Rule {
    const { scanner } = this;
    const rhs: GrammarSymbol[] = [];
    const cells = mother.cell && new Map([[MOTHER, mother.cell]]);
    for (scanner.skipSpace(); !this.atLineEnd() && scanner.next !== '|'; scanner.skipSpace()) {
      if (scanner.next === '"' || scanner.next === "'") {
        const quoted = scanner.match(TERMINAL) ?? scanner.fail('this quote is never closed');
        rhs.push({ name: quoted.slice(1, -1), terminal: true });
      } else {
        const { name, cell } = this.category(reader, 'a category or a quoted word');
        rhs.push({ name, terminal: false });
        if (cell) cells?.set(String(rhs.length), cell);
      }
    }
    const rule = { lhs: mother.name, rhs, place };
    return cells ? { ...rule, features: Cell.withFeatures(TOP, cells).freeze() } : rule;
  }

  private category(reader: FeatureReader | undefined, wanted: string): Category {
    const name = this.scanner.match(reader ? FEATURE_CATEGORY : PLAIN_CATEGORY) ?? this.failForCategory(wanted);
    reader?.forgetTags();
    const cell = reader && Cell.withFeatures(name, this.featuresAndSlash(reader));
    this.scanner.skipSpace();
    return { name, cell };
  }

  private featuresAndSlash(reader: FeatureReader): Map<string, Cell> {
    const { scanner } = this;
    const features = reader.features();
    if (!scanner.take('/')) return this.hasSlashes ? features.set(SLASH, noGap()) : features;
    const missing =
      reader.optionalVariable() ??
      Cell.typed(scanner.match(FEATURE_CATEGORY) ?? scanner.expected('a category or a variable after "/"'));
    return features.set(SLASH, gap(missing, this.featuresAndSlash(reader)));
  }

  private failForCategory(wanted: string): never {
    const { scanner } = this;
    const position = scanner.position;
    if (scanner.skip(PROBABILITY)) scanner.fail('rule probabilities are not supported; remove them', position);
    if (scanner.next === '[') scanner.fail('features must follow the name of a category, with no space between');
    if (scanner.next === '?') scanner.fail('a category needs a name; a variable can stand only after "=" or "/"');
    return scanner.expected(wanted);
  }

  private featureReader(): FeatureReader | undefined {
    return this.hasFeatures ? new FeatureReader(this.scanner) : undefined;
  }

  private atLineEnd(): boolean {
    const { next } = this.scanner;
    return next === '' || next === '\n' || next === '#';
  }
}

/** Reads NLTK's notation. It is a feature grammar if `file` ends in `.fcfg` or a category has brackets. */
export function parseGrammar(text: string, file?: string): Grammar {
  return new GrammarReader(text.normalize('NFC').replace(/\r\n?/g, '\n'), file).read();
}

export function readGrammar(file: string): Grammar {
  return parseGrammar(readText(file), file);
}
