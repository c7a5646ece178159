import { LIMITS } from '../io/limits.ts';
import { Cell, type TypeHierarchy } from './cell.ts';
import type { Scanner } from './scanner.ts';
import { TOP } from './structure.ts';

/** A feature name or an unquoted atom. A hyphen belongs to it unless it starts an arrow. */
export const NAME = /(?:[^\s()<>"'=[\]{},/|?#\\-]|-(?!>))+/y;
/** A formula of NLTK's logic, whose own arrows do not close it. */
export const FORMULA = /<(?:<->|->|[^>\n])*>/y;
export const BOOLEANS: ReadonlyMap<string, string> = new Map([
  ['True', '+'],
  ['False', '-'],
]);

const VARIABLE = /\?(?:[\p{L}\p{M}\p{N}_]|-(?!>))+/uy;
const TAG = /\(\d+\)/y;
const TAG_DEFINITION = /\(\d+\)(?=\s*[^\s,\]])/y;
const QUOTED = /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'/y;
const SIGN = /[+-]/y;
/** NLTK's tuples and sets, such as `(?np + ?vp)`. */
const COLLECTION = /\((?:[^()\n]|\([^()\n]*\))*\)|\{[^{}\n]*\}/y;

/** Reads values in NLTK's notation. All that one reader reads shares its variables. */
export class FeatureReader {
  private readonly variables = new Map<string, Cell>();
  private readonly tags = new Map<string, Cell>();
  private depth = 0;

  constructor(
    private readonly scanner: Scanner,
    private readonly types?: TypeHierarchy,
  ) {}

  value(): Cell {
    if (++this.depth > LIMITS.nesting.most) this.scanner.fail(LIMITS.nesting.problem);
    const value = this.taggedValue();
    this.depth--;
    return value;
  }

  private taggedValue(): Cell {
    const { scanner } = this;
    const start = scanner.position;
    const tag = scanner.match(TAG_DEFINITION);
    if (tag) return this.constrain(this.defineTag(tag, start), this.value(), tag, start);
    const name = scanner.match(VARIABLE);
    if (!name) return this.node();
    const variable = this.variable(name);
    return scanner.take(':') || scanner.next === '[' ? this.constrain(variable, this.node(), name, start) : variable;
  }

  /** A bare variable, if one comes next. */
  optionalVariable(): Cell | undefined {
    const name = this.scanner.match(VARIABLE);
    return name ? this.variable(name) : undefined;
  }

  /** The features between brackets, or none if no bracket comes next. */
  features(): Map<string, Cell> {
    const { scanner } = this;
    const arcs = new Map<string, Cell>();
    if (!scanner.take('[')) return arcs;
    for (scanner.skipSpace(); !scanner.take(']'); scanner.skipSpace()) {
      const start = scanner.position;
      const sign = scanner.match(SIGN);
      const name = scanner.match(NAME) ?? this.quoted() ?? scanner.expected('a feature name or "]"');
      if (arcs.has(name)) scanner.fail(`the feature "${name}" is given twice`, start);
      arcs.set(name, sign ? Cell.typed(sign) : this.assignment(name));
      scanner.skipSpace();
      if (!scanner.take(',') && scanner.next !== ']') scanner.expected('"," or "]"');
    }
    return arcs;
  }

  /** In a rule, variables reach across categories but tags do not. */
  forgetTags(): void {
    this.tags.clear();
  }

  private assignment(name: string): Cell {
    const { scanner } = this;
    scanner.skipSpace();
    const isReference = scanner.take('->');
    if (!isReference && !scanner.take('=')) scanner.expected(`"=" after "${name}"`);
    scanner.skipSpace();
    if (!isReference) return this.value();
    const start = scanner.position;
    const tag = scanner.match(TAG) ?? scanner.expected('a tag such as (1)');
    return this.tags.get(tag) ?? scanner.fail(`no earlier value is tagged ${tag}`, start);
  }

  private node(): Cell {
    const { scanner } = this;
    const name = scanner.match(NAME);
    const type = name ? (BOOLEANS.get(name) ?? name) : (this.quoted() ?? this.opaque());
    if (type === undefined && scanner.next !== '[') scanner.expected('a value');
    return scanner.next === '[' ? Cell.withFeatures(type ?? TOP, this.features()) : Cell.typed(type ?? TOP);
  }

  private quoted(): string | undefined {
    const { scanner } = this;
    if (scanner.next !== '"' && scanner.next !== "'") return undefined;
    const text = scanner.match(QUOTED) ?? scanner.fail('this quote is never closed');
    return text.slice(1, -1).replace(/\\(.)/g, (_, character) => (character === 'n' ? '\n' : character));
  }

  private opaque(): string | undefined {
    const { scanner } = this;
    if (scanner.next === '<') return scanner.match(FORMULA) ?? scanner.fail('this "<" is never closed');
    return scanner.match(COLLECTION);
  }

  private variable(name: string): Cell {
    const cell = this.variables.get(name) ?? Cell.typed(TOP);
    this.variables.set(name, cell);
    return cell;
  }

  private defineTag(tag: string, position: number): Cell {
    if (this.tags.has(tag)) this.scanner.fail(`the tag ${tag} is taken; refer to it with ->${tag}`, position);
    const cell = Cell.typed(TOP);
    this.tags.set(tag, cell);
    this.scanner.skipSpace();
    return cell;
  }

  private constrain(shared: Cell, value: Cell, name: string, position: number): Cell {
    const clash = shared.merge(value, this.types);
    if (!clash) return shared;
    const subject = [name, ...clash.path].join('.');
    return this.scanner.fail(`${subject} cannot be both "${clash.left}" and "${clash.right}"`, position);
  }
}
