import { Cursor, Fault } from './cursor';
import { canChain, PRECEDENCE, SIGN_PRECEDENCE, TYPE_OPERATORS } from './operators';
import { parseKindTest, parseSequenceType, parseSingleType, startsKindTest } from './parse-types';
import { isComment, MAX_EXPRESSION_DEPTH, scan, tooDeepAt, type Token } from './tokens';
import type { BindingNode, Expression, Span, StepNode } from './tree';

const AXES = new Set(
  `child descendant attribute self descendant-or-self following-sibling following namespace
   parent ancestor preceding-sibling preceding ancestor-or-self`.split(/\s+/),
);
const NO_FUNCTIONS = new Set(['if', 'item', 'empty-sequence', 'typeswitch']);
/** A chain of operators or of `else if` deepens a tree without a bracket, and whatever walks a tree recurses. */
const MAX_CHAIN = 1000;
const NONE: readonly Expression[] = Object.freeze([]);

class Parser {
  private depth = 0;

  constructor(private readonly cursor: Cursor) {}

  whole(): Expression {
    const root = this.sequence();
    return this.cursor.peek() ? this.cursor.fail('an operator is missing') : root;
  }

  private deepen(): void {
    if (++this.depth > MAX_CHAIN) this.cursor.fail(`it chains more than ${MAX_CHAIN} operations`);
  }

  private list(): Expression[] {
    const items = [this.single()];
    while (this.cursor.accept(',')) items.push(this.single());
    return items;
  }

  private sequence(): Expression {
    const { start } = this.cursor;
    const items = this.list();
    return items.length === 1 ? items[0]! : { type: 'sequence', items, start, end: this.cursor.end };
  }

  private single(): Expression {
    const { cursor, depth } = this;
    const word = cursor.spelling();
    this.deepen();
    const binds = (word === 'for' || word === 'some' || word === 'every') && this.startsVariable(1);
    const node = binds
      ? this.binding(word)
      : word === 'if' && cursor.spelling(1) === '('
        ? this.choice()
        : this.operation(1);
    this.depth = depth;
    return node;
  }

  private binding(type: BindingNode['type']): Expression {
    const { cursor } = this;
    const { start } = cursor;
    const bindings = [];
    cursor.take();
    do {
      const name = this.variableName();
      cursor.expect('in');
      bindings.push({ name, over: this.single() });
    } while (cursor.accept(','));
    cursor.expect(type === 'for' ? 'return' : 'satisfies');
    return { type, bindings, body: this.single(), start, end: cursor.end };
  }

  private choice(): Expression {
    const { cursor } = this;
    const { start } = cursor;
    cursor.take();
    cursor.expect('(');
    const condition = this.sequence();
    cursor.expect(')');
    cursor.expect('then');
    const whenTrue = this.single();
    cursor.expect('else');
    return { type: 'if', condition, whenTrue, whenFalse: this.single(), start, end: cursor.end };
  }

  /** Operands joined by operators that bind at least as tightly as `loosest`. */
  private operation(loosest: number): Expression {
    const { cursor, depth } = this;
    const { start } = cursor;
    let left = this.signed();
    for (let tightest = SIGN_PRECEDENCE; ; this.deepen()) {
      const operator = cursor.spelling();
      const level = PRECEDENCE.get(operator) ?? 0;
      if (level < loosest) break;
      if (level > tightest) cursor.fail('brackets are missing');
      cursor.take();
      left = Object.hasOwn(TYPE_OPERATORS, operator)
        ? this.typed(left, operator as keyof typeof TYPE_OPERATORS, start)
        : { type: 'binary', operator, left, right: this.operation(level + 1), start, end: cursor.end };
      tightest = canChain(operator) ? level : level - 1;
    }
    this.depth = depth;
    return left;
  }

  private typed(operand: Expression, word: keyof typeof TYPE_OPERATORS, start: number): Expression {
    const { cursor } = this;
    cursor.expect(word === 'instance' ? 'of' : 'as');
    const target = word.startsWith('cast') ? parseSingleType(cursor) : parseSequenceType(cursor);
    return { type: 'type', operator: TYPE_OPERATORS[word], operand, target, start, end: cursor.end };
  }

  private signed(): Expression {
    const { cursor } = this;
    const { start } = cursor;
    const operator = cursor.spelling();
    if (operator !== '-' && operator !== '+') return this.path();
    cursor.take();
    this.deepen();
    return { type: 'unary', operator, operand: this.signed(), start, end: cursor.end };
  }

  private path(): Expression {
    const { cursor } = this;
    const { start } = cursor;
    const steps: Expression[] = [];
    const takesSlash = (): boolean => {
      const { start: at } = cursor;
      if (!cursor.accept('//')) return cursor.accept('/');
      steps.push({
        type: 'step',
        axis: 'descendant-or-self',
        test: 'node()',
        predicates: NONE,
        start: at,
        end: at + 2,
      });
      return true;
    };
    const isAbsolute = takesSlash();
    if (!isAbsolute || steps.length > 0 || this.startsStep()) {
      do steps.push(this.step());
      while (takesSlash());
    }
    const isPath = isAbsolute || steps.length > 1 || steps[0]!.type === 'step';
    return isPath ? { type: 'path', isAbsolute, steps, start, end: cursor.end } : steps[0]!;
  }

  private startsStep(): boolean {
    const { cursor } = this;
    const isValue = ['string', 'number'].includes(cursor.peek()?.type ?? '') || this.startsVariable();
    return isValue || cursor.name() !== undefined || ['(', '@', '.', '..'].includes(cursor.spelling());
  }

  private step(): Expression {
    const { cursor } = this;
    const { start } = cursor;
    const isCall = cursor.spelling(1) === '(' && !startsKindTest(cursor);
    if ((cursor.name() !== undefined && !isCall) || cursor.spelling() === '@' || cursor.spelling() === '..') {
      const [axis, test] = this.axisAndTest();
      return { type: 'step', axis, test, predicates: this.predicates(), start, end: cursor.end };
    }
    const base = this.primary();
    const predicates = this.predicates();
    return predicates.length > 0 ? { type: 'filter', base, predicates, start, end: cursor.end } : base;
  }

  private axisAndTest(): [StepNode['axis'], StepNode['test']] {
    const { cursor } = this;
    if (cursor.accept('..')) return ['parent', 'node()'];
    let axis = cursor.accept('@') ? 'attribute' : undefined;
    if (!axis && cursor.spelling(1) === '::') {
      axis = AXES.has(cursor.spelling()) ? cursor.take().text : cursor.fail('the axis is not known');
      cursor.take();
    }
    if (cursor.name() === undefined) cursor.fail('a name is missing');
    const test = startsKindTest(cursor) ? parseKindTest(cursor) : cursor.take().text;
    return [axis ?? (/^(?:schema-)?attribute\(/.test(test) ? 'attribute' : 'child'), test];
  }

  private predicates(): readonly Expression[] {
    if (this.cursor.spelling() !== '[') return NONE;
    const predicates = [];
    while (this.cursor.accept('[')) {
      predicates.push(this.sequence());
      this.cursor.expect(']');
    }
    return predicates;
  }

  private primary(): Expression {
    const { cursor } = this;
    const { start } = cursor;
    const { type, text = '' } = cursor.peek() ?? {};
    if (type === 'string') return { type, value: cursor.take().text, start, end: cursor.end };
    if (type === 'number') return { type, value: Number(cursor.take().text), text, start, end: cursor.end };
    if (this.startsVariable()) return { type: 'variable', name: this.variableName(), start, end: cursor.end };
    if (cursor.accept('.')) return { type: 'context', start, end: cursor.end };
    if (cursor.accept('(')) {
      if (cursor.accept(')')) return { type: 'sequence', items: NONE, start, end: cursor.end };
      const inner = this.sequence();
      cursor.expect(')');
      return inner;
    }
    if (cursor.name() === undefined || NO_FUNCTIONS.has(text)) cursor.fail('a value is missing');
    const name = cursor.takeName();
    cursor.expect('(');
    const given = cursor.spelling() === ')' ? NONE : this.list();
    cursor.expect(')');
    return { type: 'call', name, arguments: given, start, end: cursor.end };
  }

  private startsVariable(ahead = 0): boolean {
    return this.cursor.peek(ahead)?.type === 'variable' || this.cursor.spelling(ahead) === '$';
  }

  private variableName(): string {
    const { cursor } = this;
    if (cursor.accept('$')) return cursor.takeName();
    const { type, text = '' } = cursor.peek() ?? {};
    return type === 'variable' && !text.includes('*') ? cursor.take().text : cursor.fail('a variable is missing');
  }
}

/** Parses tokens that span a stretch of text. It never throws: what is not XPath 2.0 gives an `error` root. */
export function parseTokens(tokens: readonly (Token & Span)[], { start, end }: Span): Expression {
  try {
    const deepest = tokens[tooDeepAt(tokens)];
    if (deepest) throw new Fault(deepest.start, `it nests deeper than ${MAX_EXPRESSION_DEPTH} levels`);
    const significant = tokens.filter((token) => !isComment(token));
    return new Parser(new Cursor(significant, end)).whole();
  } catch (fault) {
    if (!(fault instanceof Fault)) throw fault;
    return { type: 'error', position: fault.position, message: fault.message, tokens, start, end };
  }
}

/** Parses the text from `start` on. */
export function parse(text: string, start = 0): Expression {
  return parseTokens(scan(text, start), { start, end: text.length });
}
