import type { Token } from './tokens';
import type { Span } from './tree';

/** Leaves the parser at the first fault. It is no Error, since nobody needs its stack. */
export class Fault {
  constructor(
    readonly position: number,
    readonly message: string,
  ) {}
}

/**
 * The parser's place in a list of tokens. It goes by a token's spelling, because only the grammar can tell whether
 * `div` is an operator or a name.
 */
export class Cursor {
  private index = 0;
  /** Where the last token that was taken ends. */
  end = 0;

  constructor(
    private readonly tokens: readonly (Token & Span)[],
    private readonly textEnd: number,
  ) {}

  get start(): number {
    return this.tokens[this.index]?.start ?? this.textEnd;
  }

  peek(ahead = 0): Token | undefined {
    return this.tokens[this.index + ahead];
  }

  /** The next token, unless it is a string or a variable, which may be spelt like anything. */
  spelling(ahead = 0): string {
    const token = this.peek(ahead);
    return !token || token.type === 'string' || token.type === 'variable' ? '' : token.text;
  }

  /** The next token, if it is a name or a wildcard. */
  name(): string | undefined {
    const { type, text = '' } = this.peek() ?? {};
    return type === 'name' || type === 'function' || (type === 'operator' && /^[a-z*]/.test(text)) ? text : undefined;
  }

  take(): Token {
    const token = this.tokens[this.index] ?? this.fail('the expression ends too soon');
    this.index++;
    this.end = token.end;
    return token;
  }

  accept(spelling: string): boolean {
    return this.spelling() === spelling && Boolean(this.take());
  }

  expect(spelling: string): void {
    if (!this.accept(spelling)) this.fail(`"${spelling}" is missing`);
  }

  /** A name that is no wildcard. */
  takeName(): string {
    return this.name()?.includes('*') === false ? this.take().text : this.fail('a name is missing');
  }

  fail(message: string): never {
    throw new Fault(this.start, message);
  }
}
