var __defProp = Object.defineProperty;
var __getOwnPropDesc = Object.getOwnPropertyDescriptor;
var __getOwnPropNames = Object.getOwnPropertyNames;
var __hasOwnProp = Object.prototype.hasOwnProperty;
var __esm = (fn, res, err) => function __init() {
  if (err) throw err[0];
  try {
    return fn && (res = (0, fn[__getOwnPropNames(fn)[0]])(fn = 0)), res;
  } catch (e) {
    throw err = [e], e;
  }
};
var __export = (target, all) => {
  for (var name in all)
    __defProp(target, name, { get: all[name], enumerable: true });
};
var __copyProps = (to, from, except, desc) => {
  if (from && typeof from === "object" || typeof from === "function") {
    for (let key of __getOwnPropNames(from))
      if (!__hasOwnProp.call(to, key) && key !== except)
        __defProp(to, key, { get: () => from[key], enumerable: !(desc = __getOwnPropDesc(from, key)) || desc.enumerable });
  }
  return to;
};
var __toCommonJS = (mod) => __copyProps(__defProp({}, "__esModule", { value: true }), mod);

// elsewhere:src/base/data.ts
var compact, compareText, detached, distinct, eachText, groupBy, isMap, once, perObject, record, sortedBy, sortedRecord, startsWith, valueAt;
var init_data = __esm({
  "elsewhere:src/base/data.ts"() {
    ({ compact, compareText, detached, distinct, eachText, groupBy, isMap, once, perObject, record, sortedBy, sortedRecord, startsWith, valueAt } = require("./main.js")["src/base/data.ts"]());
  }
});

// elsewhere:src/base/recent-results.ts
var RecentResults;
var init_recent_results = __esm({
  "elsewhere:src/base/recent-results.ts"() {
    ({ RecentResults } = require("./base.js")["src/base/recent-results.ts"]());
  }
});

// src/xpath/cursor.ts
var Fault, Cursor;
var init_cursor = __esm({
  "src/xpath/cursor.ts"() {
    "use strict";
    Fault = class {
      constructor(position, message) {
        this.position = position;
        this.message = message;
      }
      position;
      message;
    };
    Cursor = class {
      constructor(tokens, textEnd) {
        this.tokens = tokens;
        this.textEnd = textEnd;
      }
      tokens;
      textEnd;
      index = 0;
      /** Where the last token that was taken ends. */
      end = 0;
      get start() {
        return this.tokens[this.index]?.start ?? this.textEnd;
      }
      peek(ahead = 0) {
        return this.tokens[this.index + ahead];
      }
      /** The next token, unless it is a string or a variable, which may be spelt like anything. */
      spelling(ahead = 0) {
        const token = this.peek(ahead);
        return !token || token.type === "string" || token.type === "variable" ? "" : token.text;
      }
      /** The next token, if it is a name or a wildcard. */
      name() {
        const { type, text = "" } = this.peek() ?? {};
        return type === "name" || type === "function" || type === "operator" && /^[a-z*]/.test(text) ? text : void 0;
      }
      take() {
        const token = this.tokens[this.index] ?? this.fail("the expression ends too soon");
        this.index++;
        this.end = token.end;
        return token;
      }
      accept(spelling) {
        return this.spelling() === spelling && Boolean(this.take());
      }
      expect(spelling) {
        if (!this.accept(spelling)) this.fail(`"${spelling}" is missing`);
      }
      /** A name that is no wildcard. */
      takeName() {
        return this.name()?.includes("*") === false ? this.take().text : this.fail("a name is missing");
      }
      fail(message) {
        throw new Fault(this.start, message);
      }
    };
  }
});

// src/xpath/operators.ts
var operators_exports = {};
__export(operators_exports, {
  PRECEDENCE: () => PRECEDENCE,
  SIGN_PRECEDENCE: () => SIGN_PRECEDENCE,
  TYPE_OPERATORS: () => TYPE_OPERATORS,
  canChain: () => canChain,
  isComparison: () => isComparison
});
function isComparison(operator) {
  return PRECEDENCE.get(operator) === PRECEDENCE.get("=");
}
function canChain(operator) {
  return !isComparison(operator) && operator !== "to" && !Object.hasOwn(TYPE_OPERATORS, operator);
}
var LEVELS, PRECEDENCE, SIGN_PRECEDENCE, TYPE_OPERATORS;
var init_operators = __esm({
  "src/xpath/operators.ts"() {
    "use strict";
    LEVELS = [
      "or",
      "and",
      "= != < <= > >= eq ne lt le gt ge is << >>",
      "to",
      "+ -",
      "* div idiv mod",
      "union |",
      "intersect except",
      "instance",
      "treat",
      "castable",
      "cast"
    ];
    PRECEDENCE = new Map(
      LEVELS.flatMap((operators, index) => operators.split(" ").map((operator) => [operator, index + 1]))
    );
    SIGN_PRECEDENCE = LEVELS.length + 1;
    TYPE_OPERATORS = {
      instance: "instance of",
      treat: "treat as",
      castable: "castable as",
      cast: "cast as"
    };
  }
});

// elsewhere:src/base/errors.ts
var InputError, ParseError, UserError, messageOf, naming, problemOf, reasonOf;
var init_errors = __esm({
  "elsewhere:src/base/errors.ts"() {
    ({ InputError, ParseError, UserError, messageOf, naming, problemOf, reasonOf } = require("./main.js")["src/base/errors.ts"]());
  }
});

// src/xpath/tokens.ts
function endOfComment(expression, start) {
  let depth = 0;
  COMMENT_MARK.lastIndex = start;
  for (let mark; mark = COMMENT_MARK.exec(expression); ) {
    if ((depth += mark[0] === "(:" ? 1 : -1) === 0) return COMMENT_MARK.lastIndex;
  }
  return expression.length;
}
function split(expression, offset, keep) {
  const tokens = [];
  const take = (pattern) => {
    pattern.lastIndex = offset;
    return pattern.test(expression) ? expression.slice(offset, offset = pattern.lastIndex) : void 0;
  };
  const takeUntil = (end) => {
    const text = expression.slice(offset, end);
    offset = end;
    return { type: "other", text };
  };
  const takeString = (quote) => {
    let end = expression.indexOf(quote, offset + 1);
    while (end >= 0 && expression[end + 1] === quote) end = expression.indexOf(quote, end + 2);
    if (end < 0) return takeUntil(expression.length);
    return {
      type: "string",
      text: takeUntil(end + 1).text.slice(1, -1).replaceAll(quote + quote, quote)
    };
  };
  const classifyName = (text, previous) => {
    take(SPACE);
    if (endsOperand(previous) && WORD_OPERATORS.has(text)) return "operator";
    if (previous?.type === "operator" && TYPE_OPERATORS2.has(previous.text)) return "operator";
    if (BINDERS.has(text) && expression[offset] === "$") return "operator";
    if (expression[offset] !== "(" || expression[offset + 1] === ":") return "name";
    return text === "if" ? "operator" : "function";
  };
  const next = (previous) => {
    const first = expression[offset];
    if (first === "'" || first === '"') return takeString(first);
    if (expression.startsWith("(:", offset)) return takeUntil(endOfComment(expression, offset));
    let text;
    if (first === "$") {
      offset++;
      text = take(QUALIFIED_NAME);
      return text ? { type: "variable", text } : { type: "other", text: "$" };
    }
    if (text = take(QUALIFIED_NAME)) return { type: classifyName(text, previous), text };
    if (text = take(NUMBER)) return { type: "number", text };
    if (text = take(PUNCTUATION)) return { type: "punctuation", text };
    if (text = take(SYMBOL)) {
      if (endsOperand(previous) || !"*+-".includes(text)) return { type: "operator", text };
      return { type: text === "*" ? "name" : "sign", text };
    }
    return takeUntil(offset + (expression.codePointAt(offset) > 65535 ? 2 : 1));
  };
  for (take(SPACE); offset < expression.length; take(SPACE)) {
    const start = offset;
    const token = next(tokens.at(-1));
    tokens.push(keep(token, start, expression[offset - 1] <= " " ? start + token.text.length : offset));
  }
  return tokens;
}
function tokenize(expression) {
  const tokens = split(expression, 0, (token) => token);
  if (tooDeepAt(tokens) < 0) return tokens;
  throw new InputError(
    `an expression nests deeper than the limit of ${MAX_EXPRESSION_DEPTH} levels. Export it from OIC again.`
  );
}
function scan(text, start = 0) {
  return split(text, start, ({ type, text: own }, from, end) => ({ type, text: own, start: from, end }));
}
function tooDeepAt(tokens) {
  if (tokens.length <= MAX_EXPRESSION_DEPTH) return -1;
  let depth = 0;
  return tokens.findIndex((token) => {
    if (closesGroup(token) && depth > 0) depth--;
    return opensGroup(token) && ++depth > MAX_EXPRESSION_DEPTH;
  });
}
function isComment({ type, text }) {
  return type === "other" && text.startsWith("(:") && endOfComment(`${text} `, 0) === text.length;
}
function isPunctuation(token, ...texts) {
  return token?.type === "punctuation" && texts.includes(token.text);
}
function opensGroup(token) {
  return token?.type === "punctuation" && (token.text === "(" || token.text === "[");
}
function closesGroup(token) {
  return token?.type === "punctuation" && (token.text === ")" || token.text === "]");
}
function endsOperand(token) {
  if (!token || token.type === "operator" || token.type === "sign") return false;
  return token.type !== "punctuation" || isPunctuation(token, ")", "]", ".", "..");
}
var MAX_EXPRESSION_DEPTH, NAME, QUALIFIED_NAME, NUMBER, PUNCTUATION, SYMBOL, SPACE, COMMENT_MARK, WORD_OPERATORS, BINDERS, TYPE_OPERATORS2;
var init_tokens = __esm({
  "src/xpath/tokens.ts"() {
    "use strict";
    init_errors();
    MAX_EXPRESSION_DEPTH = 200;
    NAME = String.raw`[A-Za-z_\xc0-\u1fff\u2070-\u2fef\u3001-\ufefe\uff00-\ufffd][\w.\xb7\xc0-\u1fff\u2070-\u2fef\u3001-\ufefe\uff00-\ufffd-]*`;
    QUALIFIED_NAME = new RegExp(String.raw`${NAME}(?::(?:${NAME}|\*))?|\*:${NAME}`, "y");
    NUMBER = /(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?/iy;
    PUNCTUATION = /\/\/|::|\.\.|[()[\],/@.]/y;
    SYMBOL = /!=|<=|>=|<<|>>|\|\||[=<>|+*-]/y;
    SPACE = /[ \t\r\n]+/y;
    COMMENT_MARK = /\(:|:\)/g;
    WORD_OPERATORS = new Set(
      `and or div idiv mod eq ne lt le gt ge is to union intersect except
   in return satisfies then else instance treat cast castable`.split(/\s+/)
    );
    BINDERS = /* @__PURE__ */ new Set(["for", "some", "every"]);
    TYPE_OPERATORS2 = /* @__PURE__ */ new Set(["instance", "treat", "cast", "castable"]);
  }
});

// src/xpath/print.ts
function printTokens(tokens) {
  const texts = tokens.map(spell);
  const gaps = tokens.map((token, index) => index > 0 && spaced(tokens[index - 1], token) ? " " : "");
  const line = texts.reduce((text, word, index) => text + gaps[index] + word, "");
  if (line.length <= WIDTH) return line;
  const ends = [0];
  texts.forEach((text, index) => ends.push(ends[index] + gaps[index].length + text.length));
  const closers = matchBrackets(tokens);
  const fits = (from, to) => ends[to] - ends[from] <= WIDTH;
  const outermost = (from, to, test) => {
    const found = [];
    for (let index = from; index < to; index = (closers.get(index) ?? index) + 1) {
      if (test(tokens[index])) found.push(index);
    }
    return found;
  };
  const pieces = (from, to, cuts) => [from, ...cuts.filter((cut) => cut > from && cut < to)].map((start, index, all) => [start, all[index + 1] ?? to]);
  const layOut = (from, to, indent) => {
    const cuts = fits(from, to) ? [] : outermost(from, to, startsLine);
    return pieces(from, to, cuts).map(([start, end]) => layOutOperand(start, end, indent)).join(`
${indent}`);
  };
  const layOutOperand = (from, to, indent) => {
    const isLong = !fits(from, to);
    let text = "";
    for (let index = from; index < to; index++) {
      text += (index > from ? gaps[index] : "") + texts[index];
      const closer = closers.get(index);
      if (!isLong || closer === void 0 || texts[index] !== "(") continue;
      const cuts = outermost(index + 1, closer, (token) => isPunctuation(token, ",")).map((comma) => comma + 1);
      if (fits(index, closer) && (cuts.length === 0 || closer < to - 2)) continue;
      const inner = indent + INDENT;
      for (const [start, end] of pieces(index + 1, closer, cuts)) text += `
${inner}${layOut(start, end, inner)}`;
      text += `
${indent}${texts[closer]}`;
      index = closer;
    }
    return text;
  };
  return layOut(0, tokens.length, "");
}
function matchBrackets(tokens) {
  const closers = /* @__PURE__ */ new Map();
  const open = [];
  tokens.forEach((token, index) => {
    if (opensGroup(token)) open.push(index);
    else if (closesGroup(token) && open.length > 0) closers.set(open.pop(), index);
  });
  return closers;
}
function startsLine(token) {
  return token.type === "operator" && ["and", "or", "then", "else", "return"].includes(token.text);
}
function spell({ type, text }) {
  if (type === "variable") return `$${text}`;
  return type === "string" ? quoted(text) : text;
}
function quoted(text) {
  return text.includes("'") && !text.includes('"') ? `"${text}"` : `'${text.replaceAll("'", "''")}'`;
}
function spaced(left, right) {
  if (left.type === "other" || right.type === "other") return true;
  if (isPunctuation(right, "::")) return left.type !== "name";
  if (left.type === "function" || left.type === "sign" || isPunctuation(left, "(", "[", "@", "::")) return false;
  if (isPunctuation(right, ")", "]", ",")) return false;
  if (left.type === "operator" || right.type === "operator" || isPunctuation(left, ",")) return true;
  if (isPunctuation(right, "[")) return false;
  return isPunctuation(left, "/", "//") === isPunctuation(right, "/", "//");
}
var WIDTH, INDENT;
var init_print = __esm({
  "src/xpath/print.ts"() {
    "use strict";
    init_tokens();
    WIDTH = 110;
    INDENT = "  ";
  }
});

// src/xpath/parse-types.ts
function startsKindTest(cursor) {
  return cursor.spelling(1) === "(" && KINDS.has(cursor.spelling());
}
function kindArguments(cursor, kind) {
  if (kind.startsWith("schema-")) return cursor.takeName();
  if (cursor.spelling() === ")") return "";
  if (kind === "document-node" && /^(?:schema-)?element$/.test(cursor.spelling())) return parseKindTest(cursor);
  if (kind === "processing-instruction")
    return cursor.peek()?.type === "string" ? quoted(cursor.take().text) : cursor.takeName();
  if (kind !== "element" && kind !== "attribute") return "";
  const name = cursor.accept("*") ? "*" : cursor.takeName();
  if (!cursor.accept(",")) return name;
  return `${name}, ${cursor.takeName()}${kind === "element" && cursor.accept("?") ? "?" : ""}`;
}
function parseKindTest(cursor) {
  const kind = cursor.take().text;
  cursor.expect("(");
  const inner = kindArguments(cursor, kind);
  cursor.expect(")");
  return `${kind}(${inner})`;
}
function parseSingleType(cursor) {
  return cursor.takeName() + (cursor.accept("?") ? "?" : "");
}
function parseSequenceType(cursor) {
  let type = startsKindTest(cursor) ? parseKindTest(cursor) : cursor.takeName();
  if ((type === "item" || type === "empty-sequence") && cursor.accept("(")) {
    cursor.expect(")");
    type += "()";
  }
  const canRepeat = type !== "empty-sequence()" && ["?", "*", "+"].includes(cursor.spelling());
  return canRepeat ? type + cursor.take().text : type;
}
var KINDS;
var init_parse_types = __esm({
  "src/xpath/parse-types.ts"() {
    "use strict";
    init_print();
    KINDS = new Set(
      "node text comment processing-instruction element attribute schema-element schema-attribute document-node".split(" ")
    );
  }
});

// src/xpath/parse.ts
function parseTokens(tokens, { start, end }) {
  try {
    const deepest = tokens[tooDeepAt(tokens)];
    if (deepest) throw new Fault(deepest.start, `it nests deeper than ${MAX_EXPRESSION_DEPTH} levels`);
    const significant2 = tokens.filter((token) => !isComment(token));
    return new Parser(new Cursor(significant2, end)).whole();
  } catch (fault) {
    if (!(fault instanceof Fault)) throw fault;
    return { type: "error", position: fault.position, message: fault.message, tokens, start, end };
  }
}
function parse(text, start = 0) {
  return parseTokens(scan(text, start), { start, end: text.length });
}
var AXES, NO_FUNCTIONS, MAX_CHAIN, NONE, Parser;
var init_parse = __esm({
  "src/xpath/parse.ts"() {
    "use strict";
    init_cursor();
    init_operators();
    init_parse_types();
    init_tokens();
    AXES = new Set(
      `child descendant attribute self descendant-or-self following-sibling following namespace
   parent ancestor preceding-sibling preceding ancestor-or-self`.split(/\s+/)
    );
    NO_FUNCTIONS = /* @__PURE__ */ new Set(["if", "item", "empty-sequence", "typeswitch"]);
    MAX_CHAIN = 1e3;
    NONE = Object.freeze([]);
    Parser = class {
      constructor(cursor) {
        this.cursor = cursor;
      }
      cursor;
      depth = 0;
      whole() {
        const root = this.sequence();
        return this.cursor.peek() ? this.cursor.fail("an operator is missing") : root;
      }
      deepen() {
        if (++this.depth > MAX_CHAIN) this.cursor.fail(`it chains more than ${MAX_CHAIN} operations`);
      }
      list() {
        const items = [this.single()];
        while (this.cursor.accept(",")) items.push(this.single());
        return items;
      }
      sequence() {
        const { start } = this.cursor;
        const items = this.list();
        return items.length === 1 ? items[0] : { type: "sequence", items, start, end: this.cursor.end };
      }
      single() {
        const { cursor, depth } = this;
        const word = cursor.spelling();
        this.deepen();
        const binds = (word === "for" || word === "some" || word === "every") && this.startsVariable(1);
        const node = binds ? this.binding(word) : word === "if" && cursor.spelling(1) === "(" ? this.choice() : this.operation(1);
        this.depth = depth;
        return node;
      }
      binding(type) {
        const { cursor } = this;
        const { start } = cursor;
        const bindings = [];
        cursor.take();
        do {
          const name = this.variableName();
          cursor.expect("in");
          bindings.push({ name, over: this.single() });
        } while (cursor.accept(","));
        cursor.expect(type === "for" ? "return" : "satisfies");
        return { type, bindings, body: this.single(), start, end: cursor.end };
      }
      choice() {
        const { cursor } = this;
        const { start } = cursor;
        cursor.take();
        cursor.expect("(");
        const condition = this.sequence();
        cursor.expect(")");
        cursor.expect("then");
        const whenTrue = this.single();
        cursor.expect("else");
        return { type: "if", condition, whenTrue, whenFalse: this.single(), start, end: cursor.end };
      }
      /** Operands joined by operators that bind at least as tightly as `loosest`. */
      operation(loosest) {
        const { cursor, depth } = this;
        const { start } = cursor;
        let left = this.signed();
        for (let tightest = SIGN_PRECEDENCE; ; this.deepen()) {
          const operator = cursor.spelling();
          const level = PRECEDENCE.get(operator) ?? 0;
          if (level < loosest) break;
          if (level > tightest) cursor.fail("brackets are missing");
          cursor.take();
          left = Object.hasOwn(TYPE_OPERATORS, operator) ? this.typed(left, operator, start) : { type: "binary", operator, left, right: this.operation(level + 1), start, end: cursor.end };
          tightest = canChain(operator) ? level : level - 1;
        }
        this.depth = depth;
        return left;
      }
      typed(operand, word, start) {
        const { cursor } = this;
        cursor.expect(word === "instance" ? "of" : "as");
        const target = word.startsWith("cast") ? parseSingleType(cursor) : parseSequenceType(cursor);
        return { type: "type", operator: TYPE_OPERATORS[word], operand, target, start, end: cursor.end };
      }
      signed() {
        const { cursor } = this;
        const { start } = cursor;
        const operator = cursor.spelling();
        if (operator !== "-" && operator !== "+") return this.path();
        cursor.take();
        this.deepen();
        return { type: "unary", operator, operand: this.signed(), start, end: cursor.end };
      }
      path() {
        const { cursor } = this;
        const { start } = cursor;
        const steps = [];
        const takesSlash = () => {
          const { start: at } = cursor;
          if (!cursor.accept("//")) return cursor.accept("/");
          steps.push({
            type: "step",
            axis: "descendant-or-self",
            test: "node()",
            predicates: NONE,
            start: at,
            end: at + 2
          });
          return true;
        };
        const isAbsolute = takesSlash();
        if (!isAbsolute || steps.length > 0 || this.startsStep()) {
          do
            steps.push(this.step());
          while (takesSlash());
        }
        const isPath = isAbsolute || steps.length > 1 || steps[0].type === "step";
        return isPath ? { type: "path", isAbsolute, steps, start, end: cursor.end } : steps[0];
      }
      startsStep() {
        const { cursor } = this;
        const isValue = ["string", "number"].includes(cursor.peek()?.type ?? "") || this.startsVariable();
        return isValue || cursor.name() !== void 0 || ["(", "@", ".", ".."].includes(cursor.spelling());
      }
      step() {
        const { cursor } = this;
        const { start } = cursor;
        const isCall2 = cursor.spelling(1) === "(" && !startsKindTest(cursor);
        if (cursor.name() !== void 0 && !isCall2 || cursor.spelling() === "@" || cursor.spelling() === "..") {
          const [axis, test] = this.axisAndTest();
          return { type: "step", axis, test, predicates: this.predicates(), start, end: cursor.end };
        }
        const base = this.primary();
        const predicates = this.predicates();
        return predicates.length > 0 ? { type: "filter", base, predicates, start, end: cursor.end } : base;
      }
      axisAndTest() {
        const { cursor } = this;
        if (cursor.accept("..")) return ["parent", "node()"];
        let axis = cursor.accept("@") ? "attribute" : void 0;
        if (!axis && cursor.spelling(1) === "::") {
          axis = AXES.has(cursor.spelling()) ? cursor.take().text : cursor.fail("the axis is not known");
          cursor.take();
        }
        if (cursor.name() === void 0) cursor.fail("a name is missing");
        const test = startsKindTest(cursor) ? parseKindTest(cursor) : cursor.take().text;
        return [axis ?? (/^(?:schema-)?attribute\(/.test(test) ? "attribute" : "child"), test];
      }
      predicates() {
        if (this.cursor.spelling() !== "[") return NONE;
        const predicates = [];
        while (this.cursor.accept("[")) {
          predicates.push(this.sequence());
          this.cursor.expect("]");
        }
        return predicates;
      }
      primary() {
        const { cursor } = this;
        const { start } = cursor;
        const { type, text = "" } = cursor.peek() ?? {};
        if (type === "string") return { type, value: cursor.take().text, start, end: cursor.end };
        if (type === "number") return { type, value: Number(cursor.take().text), text, start, end: cursor.end };
        if (this.startsVariable()) return { type: "variable", name: this.variableName(), start, end: cursor.end };
        if (cursor.accept(".")) return { type: "context", start, end: cursor.end };
        if (cursor.accept("(")) {
          if (cursor.accept(")")) return { type: "sequence", items: NONE, start, end: cursor.end };
          const inner = this.sequence();
          cursor.expect(")");
          return inner;
        }
        if (cursor.name() === void 0 || NO_FUNCTIONS.has(text)) cursor.fail("a value is missing");
        const name = cursor.takeName();
        cursor.expect("(");
        const given = cursor.spelling() === ")" ? NONE : this.list();
        cursor.expect(")");
        return { type: "call", name, arguments: given, start, end: cursor.end };
      }
      startsVariable(ahead = 0) {
        return this.cursor.peek(ahead)?.type === "variable" || this.cursor.spelling(ahead) === "$";
      }
      variableName() {
        const { cursor } = this;
        if (cursor.accept("$")) return cursor.takeName();
        const { type, text = "" } = cursor.peek() ?? {};
        return type === "variable" && !text.includes("*") ? cursor.take().text : cursor.fail("a variable is missing");
      }
    };
  }
});

// src/flow/values.ts
var values_exports = {};
__export(values_exports, {
  fromTokens: () => fromTokens,
  isExpression: () => isExpression,
  literal: () => literal,
  parseExpression: () => parseExpression,
  rewritten: () => rewritten,
  tokensOf: () => tokensOf
});
function isExpression(value) {
  return value.startsWith("=");
}
function literal(text) {
  return isExpression(text) ? `=${printTokens([{ type: "string", text }])}` : text;
}
function fromTokens(tokens) {
  const [first] = tokens;
  if (!first) return "";
  return tokens.length === 1 && first.type === "string" ? literal(first.text) : `=${printTokens(tokens)}`;
}
function tokensOf(value) {
  return isExpression(value) ? tokenize(value.slice(1)) : [{ type: "string", text: value }];
}
function parseExpression(value) {
  if (!isExpression(value)) return { type: "string", value, start: 0, end: value.length };
  return trees.get(value, value.length, () => parse(value, 1));
}
function rewritten(value, change) {
  const tokens = scan(value, 1);
  const changed = tokens.map((token) => ({ type: token.type, text: change(token, token.start) }));
  return changed.some(({ text }, index) => text !== tokens[index].text) ? fromTokens(changed) : value;
}
var trees;
var init_values = __esm({
  "src/flow/values.ts"() {
    "use strict";
    init_recent_results();
    init_parse();
    init_print();
    init_tokens();
    trees = new RecentResults(4e5);
  }
});

// src/xpath/tree.ts
var tree_exports = {};
__export(tree_exports, {
  ancestorsOf: () => ancestorsOf,
  isCall: () => isCall,
  nodesIn: () => nodesIn,
  partsOf: () => partsOf,
  withoutPrefix: () => withoutPrefix
});
function partsOf(node) {
  switch (node.type) {
    case "sequence":
      return node.items;
    case "call":
      return node.arguments;
    case "binary":
      return [node.left, node.right];
    case "unary":
    case "type":
      return [node.operand];
    case "if":
      return [node.condition, node.whenTrue, node.whenFalse];
    case "for":
    case "some":
    case "every":
      return [...node.bindings.map(({ over }) => over), node.body];
    case "path":
      return node.steps;
    case "step":
      return node.predicates;
    case "filter":
      return [node.base, ...node.predicates];
    default:
      return [];
  }
}
function nodesIn(root) {
  const found = [];
  const visit = (node, parent) => {
    const occurrence = { node, parent };
    found.push(occurrence);
    for (const part of partsOf(node)) visit(part, occurrence);
  };
  visit(root);
  return found;
}
function ancestorsOf({ parent }) {
  const ancestors = [];
  for (let at = parent; at; at = at.parent) ancestors.push(at.node);
  return ancestors;
}
function withoutPrefix(name) {
  return name.slice(name.indexOf(":") + 1);
}
function isCall(node, name) {
  return node?.type === "call" && name.test(withoutPrefix(node.name));
}
var init_tree = __esm({
  "src/xpath/tree.ts"() {
    "use strict";
  }
});

// src/xpath/query.ts
var query_exports = {};
__export(query_exports, {
  callsIn: () => callsIn,
  unboundVariables: () => unboundVariables,
  variablesIn: () => variablesIn
});
function callsIn(tokens) {
  const calls = [];
  const open = [];
  tokens.forEach((token, index) => {
    const innermost = open.at(-1);
    if (opensGroup(token)) {
      const callee = tokens[index - 1];
      const call = callee?.type === "function" ? { name: callee.text, arguments: [] } : void 0;
      if (call) calls.push(call);
      open.push({ call, start: index + 1 });
    } else if (innermost && (closesGroup(token) || isPunctuation(token, ","))) {
      if (index > innermost.start) innermost.call?.arguments.push(tokens.slice(innermost.start, index));
      innermost.start = index + 1;
      if (closesGroup(token)) open.pop();
    }
  });
  return calls;
}
function freeVariables(node, bound) {
  if (node.type === "variable") return bound.includes(node.name) ? [] : [node.name];
  const names = "bindings" in node ? node.bindings.map(({ name }) => name) : [];
  return partsOf(node).flatMap((part, index) => freeVariables(part, [...bound, ...names.slice(0, index)]));
}
function unboundVariables(tokens) {
  const variables = tokens.filter(({ type }) => type === "variable");
  const isBound = (_, index) => tokens[index + 1]?.text === "in" && tokens[index + 1]?.type !== "string";
  const bound = new Set(tokens.filter(isBound).map(({ text }) => text));
  return variables.filter(({ text }) => !bound.has(text));
}
function variablesIn(tokens) {
  const placed = tokens.map((token, start) => ({ ...token, start, end: start + 1 }));
  const root = parseTokens(placed, { start: 0, end: tokens.length });
  return [
    ...new Set(root.type === "error" ? unboundVariables(tokens).map(({ text }) => text) : freeVariables(root, []))
  ];
}
var init_query = __esm({
  "src/xpath/query.ts"() {
    "use strict";
    init_parse();
    init_tokens();
    init_tree();
  }
});

// src/analysis/literals.ts
var literals_exports = {};
__export(literals_exports, {
  indexIn: () => indexIn,
  literalsOf: () => literalsOf,
  nameRead: () => nameRead,
  typedLiterals: () => typedLiterals
});
function nameRead(node) {
  if (node?.type === "path") return nameRead(node.steps.at(-1));
  return node?.type === "variable" ? node.name : node?.type === "step" ? node.test : void 0;
}
function standsForNamespace({ node, parent }, previous) {
  if (!parent) return false;
  const around = parent.node;
  if (isCall(around, NAMESPACE_FUNCTION) || isCall(previous, NAMESPACE_FUNCTION)) return true;
  if (around.type === "binary") {
    return isComparison(around.operator) && holdsNamespace(around.left === node ? around.right : around.left).holds;
  }
  if (isCall(around, TEXT_TEST)) return holdsNamespace(around).holds;
  return (around.type === "sequence" || around.type === "call") && standsForNamespace(parent, void 0);
}
function literalAt({ node, parent }) {
  if (node.type !== "string" && node.type !== "number") return [];
  const around = parent?.node;
  const siblings = around?.type === "call" ? around.arguments : around?.type === "sequence" ? around.items : [];
  const index = indexIn(siblings, node);
  const previous = siblings[index - 1];
  const isCompared = around?.type === "binary" && isComparison(around.operator);
  const other = isCompared ? around.left === node ? around.right : around.left : void 0;
  return [
    {
      type: node.type,
      text: node.type === "string" ? node.value : node.text,
      start: node.start,
      end: node.end,
      lead: previous?.type === "string" ? previous.value : "",
      comparedWith: isCompared && /^(?:!?=|eq|ne)$/.test(around.operator) ? nameRead(other) : void 0,
      argumentOf: around?.type === "call" ? { name: withoutPrefix(around.name), index } : void 0,
      isNamespace: node.type === "string" && node.value.includes(":") && standsForNamespace({ node, parent }, previous)
    }
  ];
}
function indexIn(nodes, { start }) {
  let [low, high] = [0, nodes.length];
  while (low < high) {
    const middle = low + high >> 1;
    if (nodes[middle].start < start) low = middle + 1;
    else high = middle;
  }
  return low;
}
function literalsAmong({ tokens }) {
  const argumentOf = /* @__PURE__ */ new Map();
  for (const { name, arguments: given } of callsIn(tokens)) {
    given.forEach((own, index) => own.length === 1 && argumentOf.set(own[0], { name: withoutPrefix(name), index }));
  }
  return tokens.flatMap((token, index) => {
    const { type, text, start, end } = token;
    if (type !== "string" && type !== "number") return [];
    const [before, link = { text: "" }] = [tokens[index - 2], tokens[index - 1]];
    const isCompared = (before?.type === "name" || before?.type === "variable") && /^(?:!?=|eq|ne)$/.test(link.text);
    const lead = before?.type === "string" && link.text === "," ? before.text : "";
    const isNamespace = tokens.slice(Math.max(0, index - 5), index).some((near) => near.type === "function" && NAMESPACE_FUNCTION.test(near.text));
    return [
      {
        type,
        text,
        start,
        end,
        lead,
        comparedWith: isCompared ? before.text : void 0,
        argumentOf: argumentOf.get(token),
        isNamespace
      }
    ];
  });
}
function literalsOf(value) {
  if (isExpression(value) && !/['"\d]/.test(value)) return [];
  const root = parseExpression(value);
  return root.type === "error" ? literalsAmong(root) : nodesIn(root).flatMap(literalAt);
}
function typedLiterals({ owner, section, value }) {
  if (owner?.kind === "schedule" || section === "settings" && !isExpression(value)) return [];
  return literalsOf(value).filter(({ isNamespace, text }) => !isNamespace || !text.includes("//"));
}
var NAMESPACE_FUNCTION, TEXT_TEST, holdsNamespace;
var init_literals = __esm({
  "src/analysis/literals.ts"() {
    "use strict";
    init_data();
    init_values();
    init_operators();
    init_query();
    init_tree();
    NAMESPACE_FUNCTION = /^namespace-uri|QName$/;
    TEXT_TEST = /^(?:starts-with|ends-with|contains|matches|compare|index-of|substring-(?:before|after))$/;
    holdsNamespace = perObject((node) => ({
      holds: nodesIn(node).some((inner) => isCall(inner.node, NAMESPACE_FUNCTION))
    }));
  }
});

// elsewhere:src/archive/limits.ts
var Budget, LimitError, MAX_DEPTH, MAX_NAME_BYTES, MAX_NESTED_ARCHIVES, maxBytes, maxNodes, tooDeep, tooManyNodes;
var init_limits = __esm({
  "elsewhere:src/archive/limits.ts"() {
    ({ Budget, LimitError, MAX_DEPTH, MAX_NAME_BYTES, MAX_NESTED_ARCHIVES, maxBytes, maxNodes, tooDeep, tooManyNodes } = require("./main.js")["src/archive/limits.ts"]());
  }
});

// src/archive/json.ts
var json_exports = {};
__export(json_exports, {
  parseJson: () => parseJson,
  reformatJson: () => reformatJson,
  tryParseJson: () => tryParseJson
});
function* tokensOf2(json) {
  const token = /[{}[\]:,"]|[^\s{}[\]:,"]+/g;
  for (let match = token.exec(json); match; match = token.exec(json)) {
    if (match[0] === '"') token.lastIndex = endOfString(json, match.index);
    yield json.slice(match.index, token.lastIndex);
  }
}
function endOfString(json, start) {
  for (let at = json.indexOf('"', start + 1); at >= 0; at = json.indexOf('"', at + 1)) {
    let backslashes = 0;
    while (json[at - backslashes - 1] === "\\") backslashes++;
    if (backslashes % 2 === 0) return at + 1;
  }
  return json.length;
}
function checkLimits(json) {
  if (json.length <= MAX_DEPTH || !/^\s*[[{]/.test(json)) return;
  if (json.length < maxNodes() && json.split(/[[{]/, MAX_DEPTH + 1).length <= MAX_DEPTH) return;
  let depth = 0;
  let left = maxNodes();
  for (let at = 0; at < json.length; at++) {
    const character = json[at];
    const opens = character === "[" || character === "{";
    if (character === '"') at = endOfString(json, at) - 1;
    else if (character === "]" || character === "}") depth--;
    else if (opens && ++depth > MAX_DEPTH) throw tooDeep("JSON");
    else if ((opens || character === ",") && --left < 0) throw tooManyNodes("JSON values");
  }
}
function tryParseJson(text) {
  checkLimits(text);
  try {
    return JSON.parse(text);
  } catch {
    return void 0;
  }
}
function parseJson(text) {
  const value = tryParseJson(text);
  if (value === void 0) throw new ParseError("is not valid JSON");
  if (!/\d{16}|\de\+?\d{3}/i.test(text)) return value;
  const isInexact = (token) => /^-?\d/.test(token) && String(Number(token)) !== token;
  return JSON.parse(Array.from(tokensOf2(text), (token) => isInexact(token) ? `"${token}"` : token).join(""));
}
function reformatJson(text) {
  const value = tryParseJson(text);
  if (value === void 0) return void 0;
  const printed = JSON.stringify(value, null, 2);
  if (printed === text || printed.replace(SPACE2, "") === text.replace(SPACE2, "")) return printed;
  let result = "";
  let depth = 0;
  let previous = "";
  for (const token of tokensOf2(text)) {
    const afterOpening = previous === "{" || previous === "[";
    const closes = token === "}" || token === "]";
    if (afterOpening) depth++;
    if (closes) depth--;
    if (previous === "," || afterOpening !== closes) result += `
${"  ".repeat(depth)}`;
    result += token === ":" ? ": " : token;
    previous = token;
  }
  return result;
}
var SPACE2;
var init_json = __esm({
  "src/archive/json.ts"() {
    "use strict";
    init_errors();
    init_limits();
    SPACE2 = /[ \t\r\n]+/g;
  }
});

// elsewhere:src/platform/files.ts
var canonicalPath, chunksOf, isFile, isInputTerminal, listFolder, readFile, readLink, realPath, statusOf;
var init_files = __esm({
  "elsewhere:src/platform/files.ts"() {
    ({ canonicalPath, chunksOf, isFile, isInputTerminal, listFolder, readFile, readLink, realPath, statusOf } = require("./base.js")["src/platform/files.ts"]());
  }
});

// elsewhere:src/base/digest.ts
var digest;
var init_digest = __esm({
  "elsewhere:src/base/digest.ts"() {
    ({ digest } = require("./base.js")["src/base/digest.ts"]());
  }
});

// elsewhere:src/platform/paths.ts
var basename, dirname, join, relative, resolve, sep, urlOfPath;
var init_paths = __esm({
  "elsewhere:src/platform/paths.ts"() {
    ({ basename, dirname, join, relative, resolve, sep, urlOfPath } = require("./base.js")["src/platform/paths.ts"]());
  }
});

// elsewhere:src/archive/entries.ts
var MAX_SHARED_BYTES, SIDECAR_SUFFIX, addEntry, baseName, folderOf, hasExportExtension, inFolder, isLitter, normaliseName;
var init_entries = __esm({
  "elsewhere:src/archive/entries.ts"() {
    ({ MAX_SHARED_BYTES, SIDECAR_SUFFIX, addEntry, baseName, folderOf, hasExportExtension, inFolder, isLitter, normaliseName } = require("./base.js")["src/archive/entries.ts"]());
  }
});

// elsewhere:src/archive/roots.ts
var PACKAGE_MARKER, enclosingFolder, findExportFolders, findRoots, integrationFolderOf, isInside, isPackageMarker, isRootName, unpackedFolderOf;
var init_roots = __esm({
  "elsewhere:src/archive/roots.ts"() {
    ({ PACKAGE_MARKER, enclosingFolder, findExportFolders, findRoots, integrationFolderOf, isInside, isPackageMarker, isRootName, unpackedFolderOf } = require("./base.js")["src/archive/roots.ts"]());
  }
});

// src/archive/repository-top.ts
var repository_top_exports = {};
__export(repository_top_exports, {
  exportFilter: () => exportFilter
});
function exportFilter(files) {
  const withData = new Set(files.filter((file) => folderOf(file) && /\.(?:xml|json)$/i.test(file)).map(topName));
  const isPackage = files.includes(PACKAGE_MARKER);
  return (file) => {
    const name = topName(file);
    if (file.endsWith(SIDECAR_SUFFIX)) return false;
    if (OIC_NAMES.has(name) || isPackage && hasExportExtension(name)) return true;
    return withData.has(name) && !TEAM_FOLDER.test(name);
  };
}
var OIC_NAMES, TEAM_FOLDER, topName;
var init_repository_top = __esm({
  "src/archive/repository-top.ts"() {
    "use strict";
    init_entries();
    init_roots();
    OIC_NAMES = new Set(
      `project.yaml oic_project.properties manifest.mf rpa.zip integrations connections lookups schedules libraries
  eventtypes labels certificates templates ai_agents icspackage project appinstances dvms schedule apilibrary keywords
  b2bartifacts recordings PROJECT-INF resources ics_project_attributes.properties info.json ${PACKAGE_MARKER}`.split(
        /\s+/
      )
    );
    TEAM_FOLDER = /^(?:\.|(?:docs?|scripts?|tools?|tests?|rules|configs?|ci|build|deploy|dist|out|reports?|site|node_modules)$)/i;
    topName = (file) => file.split("/", 1)[0];
  }
});

// src/archive/folder.ts
function readFolder(path) {
  const given = realPath(path);
  const root = rootAbove(given);
  const files = root ? exportFilesIn(root, listFiles(root)).map((file) => inFolder(basename(root), file)) : oneExportAmong(given, listFiles(given));
  const budget = new Budget();
  const locate = (file) => join(root ? dirname(root) : given, file);
  const sizes = files.map((file) => statusOf(locate(file), false));
  for (const { size } of sizes) budget.spendOnFile(size);
  const entries = /* @__PURE__ */ new Map();
  files.forEach((file, index) => {
    const isLink = sizes[index].kind === "link";
    addEntry(
      entries,
      normaliseName(file),
      isLink ? Buffer.from(readLink(locate(file))) : shared(readFile(locate(file)))
    );
  });
  return entries;
}
function shared(bytes) {
  return recentFiles.get(digest(bytes, 32), bytes.length, () => bytes);
}
function rootAbove(path) {
  for (let folder = path, climbed = 0; climbed <= MAX_CLIMB; folder = dirname(folder), climbed++) {
    const isProject = basename(folder) === "project" && isFile(join(folder, "project.yaml"));
    const below = path.slice(folder.length + 1);
    if (basename(folder) === "icspackage" && /^(?:$|project\b)/.test(below)) return folder;
    if (isProject && /^(?:$|integrations\b|ai_agents\b)/.test(below)) return folder;
  }
  return void 0;
}
function exportFilesIn(folder, files) {
  return isRepositoryTop(folder) ? files.filter(exportFilter(files)) : files;
}
function listFiles(top) {
  const budget = new Budget();
  const files = [];
  const folders = [""];
  for (const folder of folders) {
    for (const entry of listFolder(join(top, folder))) {
      if (entry.name === ".git" || entry.name === "node_modules") continue;
      budget.spend(0);
      if (entry.kind === "folder") folders.push(inFolder(folder, entry.name));
      else if (entry.kind !== "other") files.push(inFolder(folder, entry.name));
    }
  }
  return files;
}
function oneExportAmong(top, files) {
  const packages = new Set(files.filter(isPackageMarker).map(folderOf));
  const loose = files.filter((file) => enclosingFolder(file, packages) === void 0);
  const folders = [...packages, ...findRoots(loose)];
  const found = folders.length > 0 ? folders : files.filter((file) => hasExportExtension(file) && !isLitter(file));
  if (found.length > 1)
    throw new InputError(`holds ${found.length} exports. Name one of them, such as ${found.sort()[0]}.`);
  if (folders[0] === void 0)
    return found.length > 0 ? found : files.filter((file) => baseName(file) === "project.yaml");
  const folder = packages.size > 0 ? folders[0] : unpackedFolderOf(folders[0]);
  const inside = files.filter((file) => isInside(file, folder) && !file.endsWith(SIDECAR_SUFFIX));
  if (folder !== "") return inside;
  const isBelowTop = folders[0] !== "" && isRepositoryTop(top);
  return isBelowTop ? inside.filter((file) => isInside(file, folders[0])) : exportFilesIn(top, inside);
}
var MAX_CLIMB, recentFiles, isRepositoryTop;
var init_folder = __esm({
  "src/archive/folder.ts"() {
    "use strict";
    init_digest();
    init_errors();
    init_recent_results();
    init_files();
    init_paths();
    init_entries();
    init_limits();
    init_repository_top();
    init_roots();
    MAX_CLIMB = 3;
    recentFiles = new RecentResults(MAX_SHARED_BYTES);
    isRepositoryTop = (folder) => listFolder(folder).some(({ name }) => name === ".git");
  }
});

// src/archive/load.ts
var load_exports = {};
__export(load_exports, {
  load: () => load
});
function load(path) {
  if (path === "-") {
    if (isInputTerminal()) throw new InputError("is a terminal. Pipe an export into the command, or name a file.");
    return readAll(path);
  }
  const { kind, size } = statusOf(path);
  if (kind === "folder") return readFolder(path);
  if (kind !== "file") return readAll(path);
  new Budget().spend(size);
  return readFile(path);
}
function readAll(path) {
  const budget = new Budget();
  const chunks = [];
  for (const chunk of chunksOf(path)) {
    budget.spend(chunk.length, 0);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
var init_load = __esm({
  "src/archive/load.ts"() {
    "use strict";
    init_errors();
    init_files();
    init_folder();
    init_limits();
  }
});

// elsewhere:src/platform/bytes.ts
var crc32, inflate, isAscii, isUtf8;
var init_bytes = __esm({
  "elsewhere:src/platform/bytes.ts"() {
    ({ crc32, inflate, isAscii, isUtf8 } = require("./base.js")["src/platform/bytes.ts"]());
  }
});

// src/archive/text.ts
var text_exports = {};
__export(text_exports, {
  decodeText: () => decodeText,
  isBinary: () => isBinary,
  isUtf16: () => isUtf16
});
function decodeText(bytes) {
  const { text, lenient } = decode(bytes);
  return { text: (text.startsWith("\uFEFF") ? text.slice(1) : text).replaceAll("\r\n", "\n"), lenient };
}
function isBinary(bytes) {
  return !isUtf16(bytes) && bytes.includes(0);
}
function isUtf16(bytes) {
  return utf16Order(bytes) !== void 0;
}
function utf16Order(bytes) {
  if (bytes[0] && bytes[1] && bytes[0] < 254) return void 0;
  const start = bytes.toString("hex", 0, 4);
  if (start.startsWith("fffe") || /^(?:3c|7b)00[0-7].00/.test(start)) return "utf-16le";
  return start.startsWith("feff") || /^00(?:3c|7b)00[0-7]/.test(start) ? "utf-16be" : void 0;
}
function decode(bytes) {
  const order = utf16Order(bytes);
  if (order) return { text: new TextDecoder(order).decode(bytes) };
  if (isAscii(bytes)) return { text: bytes.toString("latin1") };
  const codePage = declaredCodePage(bytes);
  if (codePage?.encoding === "windows-1252") return { text: fromWindows1252(bytes.toString("latin1")) };
  if (codePage) return { text: codePage.decode(bytes) };
  if (isUtf8(bytes)) return { text: bytes.toString() };
  const text = bytes.toString("latin1").replace(NON_ASCII, (sequence) => {
    const raw = Buffer.from(sequence, "latin1");
    return isUtf8(raw) ? raw.toString() : fromWindows1252(sequence);
  });
  return { text, lenient: "is not valid UTF-8, and was read as windows-1252" };
}
function declaredCodePage(bytes) {
  const head = bytes.toString("latin1", 0, 2048).trimStart();
  const label = head.startsWith("<") ? DECLARED_ENCODING.exec(head)?.[1] : void 0;
  if (!label || /^utf/i.test(label)) return void 0;
  try {
    return new TextDecoder(label);
  } catch {
    return void 0;
  }
}
function fromWindows1252(latin1) {
  return latin1.replace(/[\x80-\x9f]/g, (character) => WINDOWS_1252[character.charCodeAt(0) - 128]);
}
var WINDOWS_1252, NON_ASCII, DECLARED_ENCODING;
var init_text = __esm({
  "src/archive/text.ts"() {
    "use strict";
    init_bytes();
    WINDOWS_1252 = "\u20AC\x81\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\x8D\u017D\x8F\x90\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A\u0153\x9D\u017E\u0178";
    NON_ASCII = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;
    DECLARED_ENCODING = /<\?xml\s[^>]{0,60}?encoding\s{0,9}=\s{0,9}["']([\w.-]{1,40})["']/;
  }
});

// src/archive/not-zip.ts
var not_zip_exports = {};
__export(not_zip_exports, {
  HEAD_BYTES: () => HEAD_BYTES,
  isParameterText: () => isParameterText,
  mayBeParameterFile: () => mayBeParameterFile,
  notZipError: () => notZipError
});
function isParameterText(bytes) {
  if (isBinary(bytes.subarray(0, HEAD_BYTES))) return false;
  const head = headOf(bytes);
  return SETTING_OR_COMMENT.test(head) && !LOOKALIKES.some(([start]) => start.test(head));
}
function notZipError(bytes) {
  if (isParameterText(bytes))
    return new InputError("is not a zip but text, such as a parameter file, so not an OIC export. Check the path.");
  if (bytes.toString("latin1", 0, 2) === "PK")
    return new InputError(`is a zip whose end is missing, as after a cut-off download. ${AGAIN}`);
  if (bytes.toString("hex", 0, 2) === "1f8b")
    return new InputError("is compressed with gzip. Unpack it and use the export inside.");
  const head = headOf(bytes);
  const [, reason, code] = LOOKALIKES.find(([start]) => start.test(head)) ?? [];
  return new InputError(reason ?? "is not a zip, so not an OIC export. Export it from OIC again.", void 0, code);
}
var AGAIN, LOOKALIKES, HEAD_BYTES, SETTING_OR_COMMENT, headOf, mayBeParameterFile;
var init_not_zip = __esm({
  "src/archive/not-zip.ts"() {
    "use strict";
    init_errors();
    init_text();
    AGAIN = "Download or export it again.";
    LOOKALIKES = [
      [/^$/, `is empty. ${AGAIN}`],
      [
        /^version https:\/\/git-lfs/,
        'is a Git LFS pointer, not the export itself. Run "git lfs pull", or check out with LFS.',
        "lfs"
      ],
      [
        /^(?:PK(?![ -~])|80\n75\n)/,
        `is a zip that was saved as text, as PowerShell's ">" does. Download it again with -OutFile or "curl -o".`
      ],
      [/^"?UEsDB/, 'is a zip in base64. Decode it first, with "base64 -d" or "certutil -decode".'],
      [/^HTTP\/\d/, 'starts with HTTP headers, as "curl -i" saves them. Download it again without -i.'],
      [
        /^[{[]/,
        "is JSON, probably an error from the OIC API, not an export. Open it to read the error, then download again."
      ],
      [
        /<!doctype html|<html/i,
        "is a web page, probably a sign-in page, not an export. Check the credentials and download it again."
      ],
      [
        // Not the marker that a merge conflict leaves in a text file.
        /^<(?!<{6})/,
        "is XML, not an export. Name the whole export or its folder, or open this file to see whether it holds an error."
      ],
      [/^(?:7z\xbc|Rar!)/, "is a 7z or RAR archive, not a zip. Unpack it and use the export inside."]
    ];
    HEAD_BYTES = 2048;
    SETTING_OR_COMMENT = /^[ \t]*(?:[\w.$]+[ \t]*=|#|--|rem )/im;
    headOf = (bytes) => decodeText(bytes.subarray(0, HEAD_BYTES)).text.trimStart();
    mayBeParameterFile = (name) => /\.par$/i.test(name);
  }
});

// src/archive/xml/element.ts
var element_exports = {};
__export(element_exports, {
  XML_NAMESPACE: () => XML_NAMESPACE,
  childOf: () => childOf,
  childText: () => childText,
  descendants: () => descendants,
  exactText: () => exactText,
  localName: () => localName,
  namespaceOf: () => namespaceOf,
  select: () => select
});
function localName(name) {
  return name.slice(name.lastIndexOf(name.startsWith("{") ? "}" : ":") + 1);
}
function namespaceOf(qualifiedName, prefixes) {
  const prefix = qualifiedName.slice(0, Math.max(0, qualifiedName.lastIndexOf(":")));
  return prefixes[prefix] ?? prefix;
}
function select(element, ...path) {
  let found = element ? [element] : [];
  for (const name of path) {
    const isCalled = (child) => child.name === name;
    found = found.length === 1 ? found[0].children.filter(isCalled) : found.flatMap((parent) => parent.children.filter(isCalled));
  }
  return found;
}
function childOf(element, name) {
  return element?.children.find((child) => child.name === name);
}
function descendants({ children }, name, found = []) {
  for (let index = 0; index < children.length; index++) {
    const child = children[index];
    if (name === void 0 || child.name === name) found.push(child);
    if (child.children.length > 0) descendants(child, name, found);
  }
  return found;
}
function exactText(element) {
  if (!element || element.content.length === element.children.length) return "";
  const { content } = element;
  return content.length === 1 ? content[0] : content.filter((node) => typeof node === "string").join("");
}
function childText(element, name) {
  return exactText(childOf(element, name)).trim() || void 0;
}
var XML_NAMESPACE;
var init_element = __esm({
  "src/archive/xml/element.ts"() {
    "use strict";
    XML_NAMESPACE = "http://www.w3.org/XML/1998/namespace";
  }
});

// src/flow/field-names.ts
var field_names_exports = {};
__export(field_names_exports, {
  fieldAt: () => fieldAt
});
function fieldAt(holder, path) {
  const [section, index, key] = path;
  const step = holder;
  if (section === "fields" || section === "xslt") return mapFieldAt(holder, path);
  if (section === "set" && key !== void 0) return String(key);
  if (section === "statements" && typeof index === "number") {
    const { assign, append, remove } = step.statements?.[index] ?? {};
    return (assign ?? append ?? remove ?? "").replace(/^=/, "");
  }
  return path.filter((part) => typeof part === "string").join(".");
}
function mapFieldAt(step, path) {
  const parts = [];
  let value = step;
  for (const key of path) {
    value = value?.[key];
    if (typeof key !== "number" || !isMap(value)) continue;
    const item = value;
    const [first = ""] = Object.keys(item);
    const isInstruction2 = item.fields !== void 0 || Object.keys(item).length > 1;
    if (isInstruction2 && item.in) parts.push(item.in);
    if (first === "variable") parts.push(`$${item.variable}`);
    else if (!isInstruction2) parts.push(first.replace(/^\.\//, ""));
  }
  return parts.join("/");
}
var init_field_names = __esm({
  "src/flow/field-names.ts"() {
    "use strict";
    init_data();
  }
});

// src/flow/kinds.ts
var kinds_exports = {};
__export(kinds_exports, {
  CHILD_KEYS: () => CHILD_KEYS,
  COMMON_KEYS: () => COMMON_KEYS,
  STEP_KINDS: () => STEP_KINDS,
  kindsOf: () => kindsOf
});
function kindsOf(...roles) {
  return Object.keys(KINDS2).filter((kind) => roles.includes(KINDS2[kind].role));
}
var CHILD_KEYS, COMMON_KEYS, MESSAGES, ENDPOINT, STEPS, KINDS2, STEP_KINDS;
var init_kinds = __esm({
  "src/flow/kinds.ts"() {
    "use strict";
    CHILD_KEYS = ["steps", "branches", "on-fault"];
    COMMON_KEYS = [
      "name",
      "description",
      "inputs",
      "jq",
      "texts",
      "settings",
      "file-format",
      "schema",
      "reads",
      "namespaces",
      "other",
      "files"
    ];
    MESSAGES = ["request", "response", "samples"];
    ENDPOINT = [
      "connection",
      "adapter",
      "calls",
      "endpoint",
      "operation",
      "object",
      "exchange",
      "sql",
      ...MESSAGES
    ];
    STEPS = ["steps"];
    KINDS2 = {
      trigger: { word: "Trigger", role: "trigger", keys: [...ENDPOINT, "tracking"], children: STEPS, hasMessage: true },
      schedule: { word: "Schedule", role: "trigger", keys: ["parameters", "descriptions"], hasMessage: true },
      subscribe: { word: "Subscribe to Event", role: "trigger", keys: ENDPOINT, hasMessage: true },
      pick: { word: "Pick", role: "trigger", children: ["branches"], hasMessage: true },
      map: { word: "Map", role: "action", keys: ["fault", "source", "root", "fields", "xslt", "undeclared"], namedAfter: "target" },
      invoke: { word: "Invoke", role: "action", keys: ENDPOINT, hasMessage: true },
      publish: { word: "Publish Event", role: "action", keys: ENDPOINT, hasMessage: true },
      reply: { word: "Return", role: "action", namedAfter: "trigger" },
      "fault-return": { word: "Fault Return", role: "action", keys: ["fault"], namedAfter: "trigger" },
      stop: { word: "Stop", role: "action" },
      rethrow: { word: "Re-throw Fault", role: "action" },
      throw: { word: "Throw New Fault", role: "action", keys: ["code", "reason", "details", "unless"] },
      assign: { word: "Assign", role: "action", keys: ["set"] },
      stitch: { word: "Data Stitch", role: "action", keys: ["statements"] },
      switch: { word: "Switch", role: "action", children: ["branches"] },
      "for-each": { word: "For Each", role: "action", keys: ["over", "as"], children: STEPS },
      while: { word: "While", role: "action", keys: ["condition"], children: STEPS },
      parallel: { word: "Parallel", role: "action", children: ["branches"] },
      scope: { word: "Scope", role: "action", children: ["steps", "on-fault"] },
      "stage-file": { word: "Stage File", role: "action", keys: ["operation", ...MESSAGES], children: STEPS, hasMessage: true },
      notify: { word: "Notification", role: "action", keys: ["from", "to", "cc", "bcc", "subject", "body", "parameters"] },
      log: { word: "Logger", role: "action", keys: ["message"] },
      wait: { word: "Wait", role: "action", keys: ["seconds"] },
      javascript: { word: "JavaScript", role: "action", keys: ["function"], hasMessage: true },
      note: { word: "Note", role: "action" },
      agent: { word: "AI Agent", role: "action", hasMessage: true },
      template: { word: "Template", role: "action", hasMessage: true },
      memory: { word: "Memory", role: "action", hasMessage: true },
      when: { word: "Route", role: "branch", children: STEPS },
      otherwise: { word: "Otherwise", role: "branch", children: STEPS },
      branch: { word: "Branch", role: "branch", children: STEPS },
      catch: { word: "Fault Handler", role: "branch", keys: ["source"], children: STEPS, namedAfter: "fault" },
      unknown: { word: "Unknown Action", role: "other", children: CHILD_KEYS, hasMessage: true },
      declaration: { word: "Declaration", role: "other" },
      folder: { word: "Resource Group", role: "other" }
    };
    STEP_KINDS = KINDS2;
  }
});

// src/flow/hunk-header.ts
var hunk_header_exports = {};
__export(hunk_header_exports, {
  HUNK_HEADER_PATTERN: () => HUNK_HEADER_PATTERN
});
var KINDS3, HUNK_HEADER_PATTERN;
var init_hunk_header = __esm({
  "src/flow/hunk-header.ts"() {
    "use strict";
    init_kinds();
    KINDS3 = ["integration", ...kindsOf("trigger", "action"), "branch", "catch", "unknown"].join("|");
    HUNK_HEADER_PATTERN = [
      `^ *- ((${KINDS3}):( [^=|"'].*| ['"][^=].*)?)$`,
      "^([a-z][a-z-]*):$",
      "^  ([^ -].*):$"
    ].join("\n");
  }
});

// src/flow/identity.ts
var identity_exports = {};
__export(identity_exports, {
  identityOf: () => identityOf,
  projectCodeOf: () => projectCodeOf
});
function codeOf(container) {
  const code = valueAt(container, ["code"]) ?? valueAt(container, ["name"]);
  return typeof code === "string" ? code : void 0;
}
function projectCodeOf(flow) {
  return flow.project && (codeOf(flow.project) ?? "");
}
function identityOf(flow) {
  return codeOf(flow.project) ?? codeOf(flow.package) ?? flow.integrations[0]?.integration ?? "";
}
var init_identity = __esm({
  "src/flow/identity.ts"() {
    "use strict";
    init_data();
  }
});

// src/flow/map-items.ts
var map_items_exports = {};
__export(map_items_exports, {
  isMapField: () => isMapField,
  mapField: () => mapField
});
function isMapField(item) {
  return !INSTRUCTIONS.has(Object.keys(item)[0] ?? "");
}
function mapField(path, value) {
  return { [KEYWORDS.has(path) ? `./${path}` : path]: value };
}
var INSTRUCTIONS, KEYWORDS;
var init_map_items = __esm({
  "src/flow/map-items.ts"() {
    "use strict";
    init_kinds();
    INSTRUCTIONS = /* @__PURE__ */ new Set(["for-each", "if", "choose", "when", "otherwise", "copy-of", "variable", "xsl"]);
    KEYWORDS = /* @__PURE__ */ new Set([...INSTRUCTIONS, ...kindsOf("trigger", "action", "branch")]);
  }
});

// src/flow/model.ts
var model_exports = {};
__export(model_exports, {
  FLOW_FORMAT: () => FLOW_FORMAT
});
var FLOW_FORMAT;
var init_model = __esm({
  "src/flow/model.ts"() {
    "use strict";
    FLOW_FORMAT = 1;
  }
});

// src/flow/shared-parts.ts
var shared_parts_exports = {};
__export(shared_parts_exports, {
  NAMED_SECTIONS: () => NAMED_SECTIONS,
  PART_SECTIONS: () => PART_SECTIONS,
  isBuiltInConnection: () => isBuiltInConnection,
  teamPartsOf: () => teamPartsOf
});
function isBuiltInConnection(code) {
  return code.startsWith("PRESEEDED_") || code === "ICS_MESSAGING_SERVICE" || code === "APPLICATION_EVENT_CONNECTION";
}
function teamPartsOf(flow) {
  return Object.entries(PART_SECTIONS).flatMap(
    ([kind, section]) => Object.entries(flow[section] ?? {}).filter(([key]) => kind !== "connection" || !isBuiltInConnection(key)).map(([key, part]) => ({
      kind,
      code: kind === "library" ? key.split(" ")[0] : key,
      part,
      path: [section, key]
    }))
  );
}
var PART_SECTIONS, NAMED_SECTIONS;
var init_shared_parts = __esm({
  "src/flow/shared-parts.ts"() {
    "use strict";
    PART_SECTIONS = { connection: "connections", lookup: "lookups", library: "libraries" };
    NAMED_SECTIONS = {
      ...PART_SECTIONS,
      event: "events",
      "agent-tool": "agent-tools",
      "agent-pattern": "agent-patterns",
      prompt: "prompts"
    };
  }
});

// elsewhere:src/base/text.ts
var hasInvisibleCharacter, hasUnsafeCharacter, plural, printable, printableLine, shorten, spellInvisible, toJson, withoutControlCharacters, withoutInlineCommands, withoutPipelineCommands;
var init_text2 = __esm({
  "elsewhere:src/base/text.ts"() {
    ({ hasInvisibleCharacter, hasUnsafeCharacter, plural, printable, printableLine, shorten, spellInvisible, toJson, withoutControlCharacters, withoutInlineCommands, withoutPipelineCommands } = require("./main.js")["src/base/text.ts"]());
  }
});

// src/flow/steps.ts
var steps_exports = {};
__export(steps_exports, {
  allSteps: () => allSteps,
  isKind: () => isKind,
  kindOf: () => kindOf,
  labelOf: () => labelOf,
  nameOf: () => nameOf,
  ownContent: () => ownContent,
  sitesOf: () => sitesOf,
  withDescendants: () => withDescendants
});
function kindOf(step) {
  return Object.keys(step)[0];
}
function isKind(step, ...kinds) {
  return step !== void 0 && kinds.includes(kindOf(step));
}
function nameOf(step) {
  const kind = kindOf(step);
  return (kind === "when" ? step.name : step[kind]) ?? void 0;
}
function labelOf(step) {
  const name = nameOf(step) ?? (step.when ? shorten(step.when.replace(/^=/, ""), 60) : void 0);
  return name ? `${kindOf(step)} ${name}` : kindOf(step);
}
function sitesOf(integration, top) {
  const sites = [];
  const visit = (siblings, listPath, parents, unused) => siblings.forEach((step, index) => {
    const path = [...listPath, index];
    sites.push({ step, kind: kindOf(step), path, integration, parents, siblings, unused });
    for (const key of CHILD_KEYS) if (step[key]) visit(step[key], [...path, key], [...parents, step], unused);
  });
  for (const key of ["steps", "on-fault", "unused"]) {
    visit(integration[key] ?? [], [...top, key], [], key === "unused");
  }
  return sites;
}
function allSteps(flow) {
  return flow.integrations.flatMap((integration, position) => sitesOf(integration, ["integrations", position]));
}
function withDescendants(step) {
  const steps = [step];
  for (const outer of steps) for (const key of CHILD_KEYS) for (const inner of outer[key] ?? []) steps.push(inner);
  return steps;
}
function ownContent(holder) {
  return Object.fromEntries(Object.entries(holder).filter(([key]) => !NESTED.has(key)));
}
var NESTED;
var init_steps = __esm({
  "src/flow/steps.ts"() {
    "use strict";
    init_text2();
    init_kinds();
    NESTED = /* @__PURE__ */ new Set([...CHILD_KEYS, "unused"]);
  }
});

// src/flow/versions.ts
var versions_exports = {};
__export(versions_exports, {
  compareVersions: () => compareVersions,
  majorVersionOf: () => majorVersionOf
});
function compareVersions(a = "", b = "") {
  const [left, right] = [a.split("."), b.split(".")];
  for (let index = 0; index < Math.max(left.length, right.length); index++) {
    const difference = (Number(left[index]) || 0) - (Number(right[index]) || 0);
    if (difference) return difference;
  }
  return 0;
}
function majorVersionOf(version) {
  return version && /^\d/.test(version) ? Number.parseInt(version) : void 0;
}
var init_versions = __esm({
  "src/flow/versions.ts"() {
    "use strict";
  }
});

// elsewhere:src/base/look-alikes.ts
var hasMisleadingCharacter, spellMisleading;
var init_look_alikes = __esm({
  "elsewhere:src/base/look-alikes.ts"() {
    ({ hasMisleadingCharacter, spellMisleading } = require("./base.js")["src/base/look-alikes.ts"]());
  }
});

// src/flow/scalars.ts
function inlineScalar(text, inBrackets = false) {
  if (SURELY_PLAIN.test(text)) return text;
  if (needsEscapes(text) || /[\t\n]/.test(text)) return doubleQuoted(text);
  const isRetyped = RETYPED_WORD.test(text) || RETYPED_NUMBER.test(text) || DATE.test(text);
  if (!isRetyped && !NOT_PLAIN.test(text) && !(inBrackets && /[,[\]{}?]/.test(text))) return text;
  return text.includes("'") && !/["\\]/.test(text) ? `"${text}"` : `'${text.replaceAll("'", "''")}'`;
}
function doubleQuoted(text) {
  return escaped(JSON.stringify(text));
}
function scalarLines(text) {
  if (!text.includes("\n") || text.trim() === "") return [inlineScalar(text)];
  const lines = text.split("\n");
  const indentation = /^\n*[ \t]/.test(text) ? "2" : "";
  const endsInSpaces = lines.findLast((line) => line !== "").trim() === "";
  if (needsEscapes(text) || indentation && endsInSpaces) return quotedLines(lines);
  if (!text.endsWith("\n")) return [`|${indentation}-`, ...lines];
  return [`|${indentation}${text.endsWith("\n\n") ? "+" : ""}`, ...lines.slice(0, -1)];
}
function quotedLines(lines) {
  const quoted2 = lines.map((line) => escaped(JSON.stringify(line).slice(1, -1)).replace(/^ /, "\\ "));
  return ['"\\', ...quoted2.map((line, index) => index < lines.length - 1 ? `${line}\\n\\` : `${line}"`)];
}
function sqlLines(sql) {
  if (/^\s|[\t\n]/.test(sql) || needsEscapes(sql)) return scalarLines(sql);
  const isLongList = (clause) => clause.length > LONGEST_SELECT_LIST && /^select /i.test(clause);
  const lines = sql.split(SQL_CLAUSE).flatMap((clause) => isLongList(clause) ? clause.split(/(?<=,) (?=\S)/) : clause);
  return lines.length > 1 ? [">-", ...lines] : scalarLines(sql);
}
var RETYPED_WORD, RETYPED_NUMBER, DATE, NOT_PLAIN, SURELY_PLAIN, SQL_CLAUSE, LONGEST_SELECT_LIST, needsEscapes, escaped;
var init_scalars = __esm({
  "src/flow/scalars.ts"() {
    "use strict";
    init_look_alikes();
    init_text2();
    RETYPED_WORD = /^(?:[yn~=]|yes|no|on|off|true|false|null|<<|[-+]?\.(?:inf|nan))$/i;
    RETYPED_NUMBER = /^[-+]?(?:0[xob][\da-f_]+|[\d_]*(?:(?::\d+)+|(?:\.[\d_]*)?(?:e[-+]?\d+)?)|\d[\d_]*(?::\d+)+\.[\d_]*)$/i;
    DATE = /^\d{4}-\d\d?-\d\d?(?:$|[Tt ])/;
    NOT_PLAIN = /^[\s\-?:,[\]{}#&*!|>'"%@`]|^\.\.\.|[\s:]$|: | #|[\t\n]/;
    SURELY_PLAIN = /^(?!e[-\d])[a-z=$][\w./$-]{5,}$/i;
    SQL_CLAUSE = / (?=(?:from|where|and|or|set|values|union|(?:group|order) by|having|(?:left|right|inner) join) )/i;
    LONGEST_SELECT_LIST = 200;
    needsEscapes = (text) => hasUnsafeCharacter(text) || hasMisleadingCharacter(text);
    escaped = (text) => printable(spellMisleading(text));
  }
});

// src/flow/yaml.ts
var yaml_exports = {};
__export(yaml_exports, {
  FLOW_HEADER: () => FLOW_HEADER,
  renderFlow: () => renderFlow,
  toYaml: () => toYaml
});
function renderFlow(flow) {
  const lines = [FLOW_HEADER];
  const top = write(flow, lines);
  return {
    text: `${lines.join("\n")}
`,
    lineOf(path, needle) {
      let span = top;
      for (const key of path) {
        const part = span.parts?.get(key);
        if (!part) break;
        span = part;
      }
      for (let line = span.start; needle && line < span.end; line++) if (lines[line].includes(needle)) return line + 1;
      return span.start + 1;
    }
  };
}
function toYaml(data) {
  const lines = [];
  write(data, lines);
  return `${lines.join("\n")}
`;
}
function entriesOf(value) {
  return Object.entries(value).filter(([, item]) => item !== void 0);
}
function hasParts(value) {
  return typeof value === "object" && value !== null && Object.values(value).some((item) => item !== void 0);
}
function keyOf(name, inBrackets) {
  const key = inlineScalar(name, inBrackets);
  return key.length > LONGEST_SIMPLE_KEY ? `? ${key}` : key;
}
function oneLine(value) {
  if (typeof value === "string") return inlineScalar(value, true);
  if (Array.isArray(value)) return `[${value.map(oneLine).join(", ")}]`;
  if (typeof value !== "object" || value === null) return String(value);
  const pairs = entriesOf(value).map(([name, item]) => `${keyOf(name, true)}: ${oneLine(item)}`);
  return `{${pairs.join(", ")}}`;
}
function write(document, lines) {
  const writeValue = (value, lead, indent, key) => {
    const start = lines.length;
    let parts;
    if (typeof value === "string") {
      const own = key === "sql" ? sqlLines(value) : scalarLines(value);
      own.forEach((line, index) => lines.push(index === 0 ? lead + line : line && indent + line));
    } else if (!hasParts(value) || key === "columns" && Array.isArray(value)) {
      lines.push(value === null && key !== void 0 ? lead.trimEnd() : lead + oneLine(value));
    } else {
      if (key !== void 0) lines.push(lead.trimEnd());
      parts = writeParts(value, key === void 0 ? lead : indent, indent, key === "rows" || key === "tracking");
    }
    return { start, end: lines.length, parts };
  };
  const writeParts = (value, firstLead, indent, itemPerLine) => {
    const parts = /* @__PURE__ */ new Map();
    const lead = () => parts.size === 0 ? firstLead : indent;
    if (Array.isArray(value)) {
      value.forEach((item, index) => {
        const span = itemPerLine ? { start: lines.length, end: lines.push(`${lead()}- ${oneLine(item)}`) } : writeValue(item, `${lead()}- `, `${indent}  `);
        parts.set(index, span);
      });
      return parts;
    }
    for (const [name, item] of entriesOf(value)) {
      let keyed = lead() + keyOf(name, false);
      if (keyed.startsWith("? ", lead().length)) {
        lines.push(keyed);
        keyed = indent;
      }
      parts.set(name, writeValue(item, `${keyed}: `, `${indent}  `, name));
    }
    return parts;
  };
  if (hasParts(document)) return writeValue(document, "", "");
  return { start: lines.length, end: lines.push(oneLine(document)) };
}
var FLOW_HEADER, LONGEST_SIMPLE_KEY;
var init_yaml = __esm({
  "src/flow/yaml.ts"() {
    "use strict";
    init_scalars();
    FLOW_HEADER = "# Written by iarlint from an OIC export. Edits here change nothing.";
    LONGEST_SIMPLE_KEY = 1e3;
  }
});

// src/secrets/marker.ts
var marker_exports = {};
__export(marker_exports, {
  MARKER: () => MARKER,
  secretMarker: () => secretMarker,
  secretsIn: () => secretsIn
});
function secretMarker(secret) {
  return `<secret:${digest(secret)}>`;
}
function secretsIn(text) {
  return text.match(MARKER) ?? [];
}
var MARKER;
var init_marker = __esm({
  "src/secrets/marker.ts"() {
    "use strict";
    init_digest();
    MARKER = /<secret:[\da-f]{8}>/g;
  }
});

// src/oic/noise/ids.ts
function withoutIds(text) {
  if (!text.includes("_")) return text;
  return text.replace(GENERATED_ID, "$1$2").replace(/\b(req|resp?)_[\da-f]{8,32}(?![\da-z])/g, "$1");
}
function withoutGeneratedParts(path) {
  return withoutIds(path).replace(UUID, "");
}
var GENERATED_ID, UUID;
var init_ids = __esm({
  "src/oic/noise/ids.ts"() {
    "use strict";
    GENERATED_ID = /\b(processor|application|resourcegroup|resource|messagecontext|inbound|outbound)_\d+\b|(?<=\/)(input|output)_\d+\b/g;
    UUID = /_?[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}/gi;
  }
});

// src/oic/noise/words.ts
var words;
var init_words = __esm({
  "src/oic/noise/words.ts"() {
    "use strict";
    words = (list2) => new Set(list2.split(/\s+/));
  }
});

// src/oic/noise/schemas.ts
var schemas_exports = {};
__export(schemas_exports, {
  ADAPTER_PROPERTIES: () => ADAPTER_PROPERTIES,
  DESIGNER_LABELS: () => DESIGNER_LABELS,
  INDENTATION: () => INDENTATION,
  INDENTATION_AND_LABEL: () => INDENTATION_AND_LABEL,
  MERE_WRAPPERS: () => MERE_WRAPPERS,
  STEP_NAMESPACE: () => STEP_NAMESPACE,
  isConnectivityNamespace: () => isConnectivityNamespace,
  isSchemaNoise: () => isSchemaNoise,
  withoutPartnerLinkNumbers: () => withoutPartnerLinkNumbers,
  withoutStepNamespaces: () => withoutStepNamespaces
});
function isConnectivityNamespace(namespace) {
  return namespace?.includes(CONNECTIVITY) ?? false;
}
function isSchemaNoise(element, parent, root) {
  const { attributes } = element;
  switch (element.name) {
    // For people, and in no message.
    case "documentation":
      return true;
    case "title":
    case "description":
      return parent.name === "appinfo";
    // A property that a map sets shows in that map, also when the adapter no longer offers it.
    case "schema":
      return isConnectivityNamespace(attributes.targetNamespace);
    case "import":
      return isConnectivityNamespace(attributes.namespace);
    case "element":
      return attributes.ref !== void 0 && isConnectivityNamespace(namespaceOf(attributes.ref, element.prefixes));
    // The designer adds and drops a block that states just these two defaults.
    case "targetWSDLNS":
      return parent.name === "sourceWSDLMetadata" && exactText(element).trim() === root.attributes.targetNamespace;
    case "soapVersion":
      return parent.name === "sourceWSDLMetadata" && exactText(element).trim() === "SOAP11";
    default:
      return false;
  }
}
function withoutPartnerLinkNumbers(name) {
  return name.replace(/_\d+(?=_|$)/g, "");
}
function withoutStepNamespaces(text) {
  return text.replace(STEP_NAMESPACE, "(generated)");
}
var ADAPTER_PROPERTIES, CONNECTIVITY, DESIGNER_LABELS, MERE_WRAPPERS, SPACE3, PREFIX, TEXT, INDENTATION, INDENTATION_AND_LABEL, STEP_NAMESPACE;
var init_schemas = __esm({
  "src/oic/noise/schemas.ts"() {
    "use strict";
    init_element();
    init_words();
    ADAPTER_PROPERTIES = /\/cloud\/adapter\/(?:connectivity|security)properties\//;
    CONNECTIVITY = "/cloud/adapter/connectivityproperties/";
    DESIGNER_LABELS = words(`title description custom mandatory updatable maxlength`);
    MERE_WRAPPERS = words(`annotation appinfo RuntimeIntegrationModel sourceWSDLMetadata`);
    [SPACE3, PREFIX, TEXT] = ["[ \\t\\n]*", "((?:[A-Za-z]\\w{0,20}:)?)", "[^<&\\]]*"];
    INDENTATION = new RegExp(SPACE3, "y");
    INDENTATION_AND_LABEL = new RegExp(
      [
        `(?:<${PREFIX}annotation>`,
        `(?:<\\1documentation>${TEXT}</\\1documentation>${SPACE3})?(?:<\\1appinfo>`,
        `<${PREFIX}title>${TEXT}</\\2title>`,
        `</\\1appinfo>${SPACE3})?</\\1annotation>${SPACE3})?`
      ].reduce((pattern, part) => pattern + SPACE3 + part, ""),
      "y"
    );
    STEP_NAMESPACE = /https?:\/\/(?:xmlns\.oracle\.com\/cloud\/(?:adapter|generic)|xml\.oracle\.com\/types|TargetNamespace\.com)\/[\w:./#-]*/g;
  }
});

// elsewhere:src/platform/load-module.ts
var loadModule;
var init_load_module = __esm({
  "elsewhere:src/platform/load-module.ts"() {
    ({ loadModule } = require("./main.js")["src/platform/load-module.ts"]());
  }
});

// src/archive/xml/names.ts
function interned(text) {
  const holder = /* @__PURE__ */ Object.create(null);
  holder[text] = true;
  return Object.keys(holder)[0];
}
function remembered(make) {
  const known = /* @__PURE__ */ new Map();
  return (text) => {
    let result = known.get(text);
    if (result === void 0) {
      if (known.size >= MAX_KNOWN) known.clear();
      const key = interned(text);
      known.set(key, result = make(key));
    }
    return result;
  };
}
var MAX_KNOWN, sharedNamespace, tagName;
var init_names = __esm({
  "src/archive/xml/names.ts"() {
    "use strict";
    MAX_KNOWN = 5e3;
    sharedNamespace = remembered((namespace) => namespace);
    tagName = remembered((written) => {
      const colon = written.lastIndexOf(":");
      return {
        local: interned(written.slice(colon + 1)),
        prefix: interned(written.slice(0, Math.max(0, colon))),
        endTag: interned(`</${written}>`)
      };
    });
  }
});

// src/archive/xml/tree-builder.ts
function startTag(qualifiedName) {
  return {
    name: tagName(qualifiedName),
    attributes: Object.create(NO_KEYS),
    declarations: void 0,
    hasPrefixedAttributes: false
  };
}
function addAttribute(tag, name, value) {
  if (name === "xmlns" || name.startsWith("xmlns:"))
    (tag.declarations ??= []).push([name.slice(6), sharedNamespace(value)]);
  else {
    tag.attributes[name] = value;
    tag.hasPrefixedAttributes ||= name.includes(":");
  }
}
function elementOf(tag, prefixes, content, children) {
  const attributes = tag.hasPrefixedAttributes ? withNamespaces(tag.attributes, prefixes) : tag.attributes;
  const { local, prefix } = tag.name;
  return { name: local, namespace: prefixes[prefix] ?? prefix, attributes, content, children, prefixes };
}
function isElement(node) {
  return typeof node !== "string";
}
function withNamespaces(written, prefixes) {
  const attributes = Object.create(NO_KEYS);
  for (const name in written) {
    attributes[name.includes(":") ? `{${namespaceOf(name, prefixes)}}${localName(name)}` : name] = written[name];
  }
  return attributes;
}
var NOTHING, NO_KEYS, TOP_PREFIXES, TreeBuilder;
var init_tree_builder = __esm({
  "src/archive/xml/tree-builder.ts"() {
    "use strict";
    init_limits();
    init_element();
    init_names();
    NOTHING = [];
    NO_KEYS = /* @__PURE__ */ Object.create(null);
    TOP_PREFIXES = Object.assign(/* @__PURE__ */ Object.create(null), { xml: XML_NAMESPACE });
    TreeBuilder = class {
      /** The content of all open elements, outermost first. In the end it is the root alone. */
      nodes = [];
      open = [];
      prefixes = TOP_PREFIXES;
      start(tag) {
        this.open.push({ tag, prefixes: this.prefixes, contentStart: this.nodes.length, hasText: false });
        this.prefixes = this.prefixesIn(tag, this.open.length);
      }
      text(text) {
        const { nodes, open } = this;
        const last = nodes.length - 1;
        const parent = open[open.length - 1];
        parent.hasText = true;
        if (typeof nodes[last] === "string" && last >= parent.contentStart) nodes[last] += text;
        else nodes.push(text);
      }
      /** Whether an element is open that has no text of its own so far. */
      isBeforeText() {
        return this.open[this.open.length - 1]?.hasText === false;
      }
      end() {
        const { tag, prefixes, contentStart } = this.open.pop();
        const content = this.nodes.splice(contentStart);
        const children = content.every(isElement) ? content : content.filter(isElement);
        this.nodes.push(elementOf(tag, this.prefixes, content, children));
        this.prefixes = prefixes;
      }
      /** Short for start, text and end. Most elements hold no others. */
      leaf(tag, text) {
        this.nodes.push(elementOf(tag, this.prefixesIn(tag, this.open.length + 1), text ? [text] : NOTHING, NOTHING));
      }
      prefixesIn({ declarations }, depth) {
        if (depth > MAX_DEPTH) throw tooDeep("XML");
        if (!declarations) return this.prefixes;
        const prefixes = Object.create(this.prefixes);
        for (const pair of declarations) prefixes[pair[0]] = pair[1];
        return prefixes;
      }
    };
  }
});

// src/archive/xml/full-parser.ts
function parseAnyXml(xml) {
  const { parseXml: parseXml2, XmlError } = loadModule("@rgrove/parse-xml");
  const tree = new TreeBuilder();
  try {
    copy(parseXml2(xml).root, tree);
  } catch (error) {
    if (error instanceof RangeError) throw tooDeep("XML");
    if (!(error instanceof XmlError)) throw error;
    throw new ParseError(`is not well-formed XML (line ${error.line}, column ${error.column})`);
  }
  return tree.nodes[0];
}
function copy(element, tree) {
  const tag = startTag(element.name);
  for (const [name, value] of Object.entries(element.attributes)) addAttribute(tag, name, value);
  tree.start(tag);
  for (const node of element.children) {
    if ("text" in node && node.type === "text") tree.text(node.text);
    else if (node.type === "element") copy(node, tree);
  }
  tree.end();
}
var init_full_parser = __esm({
  "src/archive/xml/full-parser.ts"() {
    "use strict";
    init_errors();
    init_load_module();
    init_limits();
    init_tree_builder();
  }
});

// src/archive/xml/plain.ts
function parsePlainXml(xml, ignorable) {
  if (NOT_PLAIN2.test(xml)) return void 0;
  if ((rememberedText += xml.length) > MAX_REMEMBERED_TEXT) {
    knownTags.clear();
    rememberedText = xml.length;
  }
  const tree = new TreeBuilder();
  let at = Math.max(0, endOf(DECLARATION, xml, 0));
  at = Math.max(at, endOf(DOCTYPE, xml, at));
  while (at >= 0 && at < xml.length) {
    if (ignorable && tree.isBeforeText()) at = endOf(ignorable, xml, at);
    const next = xml[at + 1];
    if (xml[at] !== "<") at = readText(xml, at, tree);
    else if (next === "/") at = readEndTag(xml, at, tree);
    else if (next === "!") at = readCommentOrCdata(xml, at, tree);
    else at = readStartTag(xml, at, tree);
  }
  return at >= 0 && tree.open.length === 0 && tree.nodes.length === 1 ? tree.nodes[0] : void 0;
}
function endOf(pattern, xml, at) {
  pattern.lastIndex = at;
  return pattern.test(xml) ? pattern.lastIndex : -1;
}
function readText(xml, at, tree) {
  let end = endOf(PLAIN_TEXT, xml, at);
  let text = xml.slice(at, end);
  if (tree.open.length === 0) return end > at && SPACE4.test(text) ? end : -1;
  if (xml[end] !== "<") {
    end = xml.indexOf("<", end);
    const raw = xml.slice(at, end);
    text = end < 0 || raw.includes("]]>") ? void 0 : withoutReferences(raw);
    if (text === void 0) return -1;
  }
  tree.text(text);
  return end;
}
function readEndTag(xml, at, tree) {
  const endTag = tree.open[tree.open.length - 1]?.tag.name.endTag;
  if (endTag === void 0 || !xml.startsWith(endTag, at)) return -1;
  tree.end();
  return at + endTag.length;
}
function readCommentOrCdata(xml, at, tree) {
  if (xml.startsWith("<!--", at)) {
    const end2 = xml.indexOf("--", at + 4);
    return end2 >= 0 && xml[end2 + 2] === ">" ? end2 + 3 : -1;
  }
  const end = tree.open.length > 0 && xml.startsWith("<![CDATA[", at) ? xml.indexOf("]]>", at) : -1;
  if (end <= at + 9) return -1;
  tree.text(xml.slice(at + 9, end));
  return end + 3;
}
function readStartTag(xml, at, tree) {
  let end = xml.indexOf(">", at) + 1;
  const written = end - at <= LONGEST_REMEMBERED_TAG ? xml.slice(at, end) : "";
  let tag = knownTags.get(written);
  if (!tag) {
    end = endOf(TAG_NAME, xml, at + 1);
    if (end < 0) return -1;
    tag = startTag(xml.slice(at + 1, end));
    end = readAttributes(xml, end, tag);
    if (end < 0) return -1;
    if (end === at + written.length) knownTags.set(written, tag);
  }
  if (xml[end - 2] === "/") {
    tree.leaf(tag, "");
    return end;
  }
  const textEnd = xml[end] === "<" ? end : endOf(PLAIN_TEXT, xml, end);
  const text = xml.slice(end, textEnd);
  const { endTag } = tag.name;
  if (xml.startsWith(endTag, textEnd)) {
    tree.leaf(tag, text);
    return textEnd + endTag.length;
  }
  tree.start(tag);
  return end;
}
function readAttributes(xml, start, tag) {
  let at = ATTRIBUTE.lastIndex = start;
  for (let match = ATTRIBUTE.exec(xml); match; match = ATTRIBUTE.exec(xml)) {
    const name = match[1];
    const value = match[2] ?? withoutReferences(match[3].slice(1, -1).replace(/[\t\n]/g, " "));
    if (value === void 0 || tag.attributes[name] !== void 0 || name === "xml:space") return -1;
    addAttribute(tag, name, value);
    at = ATTRIBUTE.lastIndex;
  }
  const { declarations } = tag;
  return declarations && new Map(declarations).size < declarations.length ? -1 : endOf(TAG_END, xml, at);
}
function withoutReferences(text) {
  if (!text.includes("&")) return text;
  if (OTHER_REFERENCE.test(text)) return void 0;
  let isLegal = true;
  const resolved2 = text.replaceAll("&quot;", '"').replaceAll("&apos;", "'").replaceAll("&lt;", "<").replaceAll("&gt;", ">").replace(CHARACTER_REFERENCE, (_, digits) => {
    const character = String.fromCharCode(Number(`0${digits}`));
    isLegal &&= character >= " " && character !== "&" || "	\n\r".includes(character);
    return character;
  });
  return isLegal ? resolved2.replaceAll("&amp;", "&") : void 0;
}
var NOT_PLAIN2, DECLARATION, DOCTYPE, TAG_NAME, ATTRIBUTE, TAG_END, PLAIN_TEXT, SPACE4, OTHER_REFERENCE, CHARACTER_REFERENCE, knownTags, MAX_REMEMBERED_TEXT, LONGEST_REMEMBERED_TAG, rememberedText;
var init_plain = __esm({
  "src/archive/xml/plain.ts"() {
    "use strict";
    init_tree_builder();
    NOT_PLAIN2 = /[^\t\n -\ud7ff\ue000-\ufffd]/;
    DECLARATION = /<\?xml[ \t\n]+version ?= ?(["'])1\.0\1(?:[ \t\n]+encoding ?= ?(["'])[A-Za-z][\w.-]*\2)?(?:[ \t\n]+standalone ?= ?(["'])(?:yes|no)\3)?[ \t\n]*\?>/y;
    DOCTYPE = /[ \t\n]*<!DOCTYPE properties SYSTEM "[\w:/.]*">/y;
    TAG_NAME = /[A-Za-z_][\w.:-]*/y;
    ATTRIBUTE = /[ \t\n]+([A-Za-z_][\w.:-]*)[ \t\n]*=[ \t\n]*(?:"([^<"&\t\n]*)"|("[^<"]*"|'[^<']*'))/y;
    TAG_END = /[ \t\n]*\/?>/y;
    PLAIN_TEXT = /[^<&\]]*/y;
    SPACE4 = /^[ \t\n]*$/;
    OTHER_REFERENCE = /&(?!(?:lt|gt|amp|quot|apos|#\d{1,4}|#x[\da-fA-F]{1,3});)/;
    CHARACTER_REFERENCE = /&#(x?[\da-fA-F]+);/g;
    knownTags = /* @__PURE__ */ new Map();
    MAX_REMEMBERED_TEXT = 4e6;
    LONGEST_REMEMBERED_TAG = 200;
    rememberedText = 0;
  }
});

// src/archive/xml/parse.ts
function parseXml(text, ignorable) {
  checkElementCount(text);
  const xml = withoutDeclaration(text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text);
  return parsePlainXml(xml, ignorable) ?? parseAnyXml(xml);
}
function checkElementCount(xml) {
  let left = maxNodes();
  if (xml.length <= left) return;
  for (let at = xml.indexOf("<"); at >= 0; at = xml.indexOf("<", at + 1)) {
    if (xml[at + 1] !== "/" && --left < 0) throw tooManyNodes("XML elements");
  }
}
function declarationOffset(text) {
  let at = 0;
  for (; ; ) {
    while (at < text.length && text.charCodeAt(at) <= 32) at++;
    if (!text.startsWith("<!--", at)) return /^<\?xml\s/.test(text.slice(at, at + 6)) ? at : -1;
    const end = text.indexOf("-->", at);
    if (end < 0) return -1;
    at = end + 3;
  }
}
function withoutDeclaration(text) {
  const start = declarationOffset(text);
  const end = start > 0 ? text.indexOf("?>", start) : -1;
  return end < 0 ? text : text.slice(0, start) + text.slice(end + 2);
}
var init_parse2 = __esm({
  "src/archive/xml/parse.ts"() {
    "use strict";
    init_limits();
    init_full_parser();
    init_plain();
  }
});

// src/oic/schemas/schema-files.ts
function isSchemaFile(name) {
  return /\.(?:wsdl|xsd|wadl)$/i.test(name);
}
function parseSchema(text) {
  return parseXml(text, INDENTATION_AND_LABEL);
}
function schemasIn(document) {
  return document.name === "schema" ? [document] : select(document, "types", "schema");
}
function isSchemaDocument({ name }) {
  return name === "definitions" || name === "schema";
}
var init_schema_files = __esm({
  "src/oic/schemas/schema-files.ts"() {
    "use strict";
    init_element();
    init_parse2();
    init_schemas();
  }
});

// src/oic/schemas/file-format.ts
var file_format_exports = {};
__export(file_format_exports, {
  NXSD: () => NXSD,
  describesFile: () => describesFile,
  isFormatAttribute: () => isFormatAttribute,
  readFileFormat: () => readFileFormat
});
function describesFile(schema) {
  return schema.attributes[`${NXSD}version`] === "NXSD";
}
function isFormatAttribute({ name }, key) {
  return (name === "element" || name === "schema") && key.startsWith(NXSD);
}
function optionsOf({ attributes }) {
  const own = Object.entries(attributes).filter(([key]) => key.startsWith(NXSD));
  return new Map(own.map(([key, value]) => [WORDS.get(localName(key)) ?? localName(key), value]));
}
function columnOf(element, holder, isLast) {
  const options = optionsOf(element);
  const delimiter = options.get("delimiter");
  const implied = delimiter !== void 0 ? "terminated" : options.has("width") ? "fixedLength" : void 0;
  if (options.get("style") === implied) options.delete("style");
  else if (!options.has("style")) options.set("style", "none");
  if (isLast && delimiter !== void 0) options.set("line-end", delimiter).delete("delimiter");
  const name = element.attributes.name ?? localName(element.attributes.ref ?? "");
  return { name: holder ? `${holder}/${name}` : name, options };
}
function columnsIn(parent, holder = "") {
  const fields = parent.children.filter(({ name }) => name === "element");
  return parent.children.flatMap((child) => {
    const isColumn = child.name === "element" && optionsOf(child).size > 0;
    const own = isColumn ? [columnOf(child, holder, parent.name === "sequence" && child === fields.at(-1))] : [];
    return [...own, ...columnsIn(child, child.attributes.name ?? holder)];
  });
}
function takeShared(columns, option) {
  const concerned = DELIMITERS.includes(option) ? columns.filter(({ options }) => options.has(option)) : columns;
  const groups = groupBy(concerned, ({ options }) => options.get(option));
  const [value] = sortedBy(groups, ([text]) => text ?? "").sort(([, a], [, b]) => b.length - a.length)[0] ?? [];
  if (value === void 0) return void 0;
  for (const { options } of concerned) {
    if (options.get(option) === value) options.delete(option);
    else if (!options.has(option)) options.set(option, "none");
  }
  return value;
}
function readFileFormat(documents) {
  const schemas = documents.flatMap(schemasIn).filter(describesFile);
  if (schemas.length === 0) return void 0;
  const columns = schemas.flatMap((schema) => columnsIn(schema));
  const shared2 = SHARED.map((option) => [option, takeShared(columns, option)]);
  const ofFile = schemas.flatMap((schema) => [...optionsOf(schema)]).filter(([key, value]) => key !== "version" && `${key}=${value}` !== "stream=chars");
  const special = columns.filter(({ options }) => options.size > 0);
  return compact({
    ...Object.fromEntries(shared2),
    ...sortedRecord(ofFile),
    columns: inOrder(special.map(({ name, options }) => [name, sortedRecord(options)]))
  });
}
function inOrder(columns) {
  return record(new Map(columns.map((column) => [JSON.stringify(column), column])).values());
}
var NXSD, WORDS, SHARED, DELIMITERS;
var init_file_format = __esm({
  "src/oic/schemas/file-format.ts"() {
    "use strict";
    init_element();
    init_data();
    init_schema_files();
    NXSD = "{http://xmlns.oracle.com/pcbpel/nxsd}";
    WORDS = /* @__PURE__ */ new Map([
      ["terminatedBy", "delimiter"],
      ["quotedBy", "quote"],
      ["length", "width"],
      ["paddedBy", "padding"],
      ["padStyle", "pad-side"],
      ["surroundedBy", "surrounded-by"],
      ["startsWith", "starts-with"],
      ["dateFormat", "date-format"],
      ["hasHeader", "header"],
      ["headerLines", "header-lines"],
      ["headerLinesTerminatedBy", "header-line-end"]
    ]);
    SHARED = ["delimiter", "line-end", "quote", "padding", "pad-side"];
    DELIMITERS = ["delimiter", "line-end"];
  }
});

// src/oic/schemas/shapes.ts
var shapes_exports = {};
__export(shapes_exports, {
  NO_FIELDS: () => NO_FIELDS,
  Schemas: () => Schemas,
  Shape: () => Shape,
  XSD: () => XSD,
  schemasOf: () => schemasOf
});
function schemasOf(documents) {
  const known = documents[0] && indexes.get(documents[0]);
  if (known?.documents.length === documents.length && known.documents.every((root, at) => root === documents[at]))
    return known.schemas;
  const schemas = new Schemas(documents);
  if (documents[0]) indexes.set(documents[0], { documents, schemas });
  return schemas;
}
function repeats({ attributes: { maxOccurs } }) {
  return maxOccurs === "unbounded" || Number(maxOccurs) > 1;
}
var XSD, FIELDS, Shape, NO_FIELDS, indexes, Schemas;
var init_shapes = __esm({
  "src/oic/schemas/shapes.ts"() {
    "use strict";
    init_element();
    init_data();
    init_schema_files();
    XSD = "http://www.w3.org/2001/XMLSchema";
    FIELDS = /* @__PURE__ */ new Set(["element", "attribute", "any"]);
    Shape = class {
      constructor(schemas, particle, inRepeatingGroup, isGlobal = false) {
        this.schemas = schemas;
        this.inRepeatingGroup = inRepeatingGroup;
        const { name: kind, attributes: use } = this.particle = particle.element;
        this.declaration = (isGlobal ? void 0 : schemas.follow(kind, particle.element, "ref")) ?? particle;
        const { attributes } = this.declaration.schema;
        const form = use.form ?? (kind === "element" ? attributes.elementFormDefault : attributes[`${kind}FormDefault`]);
        this.name = (kind === "attribute" ? "@" : "") + (this.declaration.element.attributes.name ?? localName(use.ref ?? "*"));
        this.namespace = isGlobal || use.ref !== void 0 || form === "qualified" ? attributes.targetNamespace ?? "" : "";
      }
      schemas;
      inRepeatingGroup;
      /** An attribute's name starts with `@`. */
      name;
      namespace;
      /** The declaration, or the reference to one, that puts it in its parent. */
      particle;
      declaration;
      get schema() {
        return this.declaration.schema;
      }
      /** The built-in type that it holds, if it holds text. */
      get type() {
        const { structure, schemas } = this;
        return structure ? schemas.textType(childOf(structure, "simpleContent")) : schemas.textType(this.declaration.element) ?? "any";
      }
      get repeats() {
        return this.inRepeatingGroup || repeats(this.particle);
      }
      get optional() {
        const { name, attributes } = this.particle;
        return name === "attribute" ? attributes.use !== "required" : attributes.minOccurs === "0";
      }
      /** What declares its fields. Shapes that share this have the same fields. */
      get structure() {
        return this.complexType()?.element;
      }
      fields() {
        const type = this.complexType();
        return type ? this.schemas.fieldsOf(type) : NO_FIELDS;
      }
      complexType() {
        const { element, schema } = this.declaration;
        const inline = childOf(element, "complexType");
        return inline ? { element: inline, schema } : this.schemas.follow("complexType", element, "type");
      }
    };
    NO_FIELDS = [];
    indexes = /* @__PURE__ */ new WeakMap();
    Schemas = class {
      /** By namespace, then by kind and name. */
      components = /* @__PURE__ */ new Map();
      fieldsByStructure = /* @__PURE__ */ new Map();
      globalShape = perObject((element) => new Shape(this, element, false, true));
      constructor(documents) {
        for (const document of documents) {
          for (const schema of schemasIn(document)) {
            const { targetNamespace = "" } = schema.attributes;
            const named = this.components.get(targetNamespace) ?? /* @__PURE__ */ new Map();
            this.components.set(targetNamespace, named);
            schema.children.forEach((element) => {
              const key = `${element.name} ${element.attributes.name}`;
              if (!named.has(key)) named.set(key, { element, schema });
            });
          }
        }
      }
      root(namespace, name) {
        const found = this.components.get(namespace)?.get(`element ${name}`);
        return found && this.globalShape(found);
      }
      follow(kind, from, attribute) {
        const reference = from.attributes[attribute];
        if (reference === void 0) return void 0;
        const key = `${kind} ${localName(reference)}`;
        return this.components.get(namespaceOf(reference, from.prefixes))?.get(key) ?? this.components.get("")?.get(key);
      }
      /** Follows restrictions down to the built-in type. The bound stops a type that is derived from itself. */
      textType(start) {
        let element = start;
        for (let hops = 0; element && hops < 32; hops++) {
          const attribute = element.attributes.type === void 0 ? "base" : "type";
          const reference = element.attributes[attribute];
          if (reference === void 0) {
            element = element.children.find(
              ({ name }) => /^(?:simpleType|simpleContent|restriction|extension)$/.test(name)
            );
            continue;
          }
          const named = this.follow("simpleType", element, attribute) ?? this.follow("complexType", element, attribute);
          if (!named || namespaceOf(reference, element.prefixes) === XSD) return localName(reference);
          element = named.element;
        }
        return void 0;
      }
      fieldsOf(structure) {
        const known = this.fieldsByStructure.get(structure.element);
        if (known) return known;
        const fields = [];
        const entered = /* @__PURE__ */ new Set();
        const enter = (component, repeating, depth) => {
          if (!component || entered.has(component.element) || depth > 200) return;
          entered.add(component.element);
          for (const element of component.element.children) {
            const child = { element, schema: component.schema };
            if (FIELDS.has(element.name)) fields.push(new Shape(this, child, repeating));
            else if (element.name !== "annotation") {
              if (element.name === "extension") enter(this.follow("complexType", element, "base"), repeating, depth + 1);
              enter(this.follow(element.name, element, "ref") ?? child, repeating || repeats(element), depth + 1);
            }
          }
        };
        enter(structure, false, 0);
        this.fieldsByStructure.set(structure.element, fields);
        return fields;
      }
    };
  }
});

// src/oic/schemas/canonical.ts
var canonical_exports = {};
__export(canonical_exports, {
  canonicalDigest: () => canonicalDigest,
  canonicalValue: () => canonicalValue,
  remainderDigest: () => remainderDigest
});
function digestOf(root, outlined) {
  const document = isSchemaDocument(root) ? root : void 0;
  return digest(canonical(root, root, { document, outlined, inFileSchema: false }), 32);
}
function remainderDigest(root, outlined) {
  return outlined.size > 0 ? digestOf(root, outlined) : digestBesideFormat(root);
}
function canonical(element, parent, outer) {
  const { name, namespace } = element;
  if (outer.document && isSchemaNoise(element, parent, outer.document)) return "";
  const scope = name === "schema" && outer.outlined ? { ...outer, inFileSchema: describesFile(element) } : outer;
  const content = element.content.length > 0 ? canonicalContent(element, scope) : "";
  if (content === "" && scope.document && MERE_WRAPPERS.has(name)) return "";
  if (scope.outlined?.has(element) && (content === "" || content === EMPTY_TYPE)) return "";
  const isBare = namespace === XSD || parent.name === "appinfo" && DESIGNER_LABELS.has(name);
  return `${isBare ? "<" : `<{${namespace}}`}${name}${canonicalAttributes(element, scope)}>${content}</>`;
}
function canonicalAttributes(element, { inFileSchema }) {
  let written = "";
  const keys = Object.keys(element.attributes);
  if (keys.length > 1) keys.sort();
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index];
    if (key === XML_ID || inFileSchema && isFormatAttribute(element, key)) continue;
    written += ` ${key}\0${canonicalValue(element, key)}\0`;
  }
  return written;
}
function canonicalValue({ name, namespace, attributes, prefixes }, key) {
  const value = attributes[key];
  if (namespace === XSD && DATA_ATTRIBUTES.has(key)) return value;
  if (name === "partnerLinkType" && key === "name") return withoutPartnerLinkNumbers(value);
  return REFERENCES.has(key) && !value.includes(":") ? `{${prefixes[""] ?? ""}}${value}` : resolved(value, prefixes);
}
function canonicalContent(element, scope) {
  const parts = element.content.map(
    (node) => typeof node === "string" ? canonicalText(node, element) : canonical(node, element, scope)
  );
  return parts.length === 1 ? parts[0] : (UNORDERED.has(element.name) ? parts.sort() : parts).join("");
}
function canonicalText(text, parent) {
  const trimmed = text.trim();
  return trimmed && `\0${resolved(trimmed, parent.prefixes)}\0`;
}
function resolved(text, prefixes) {
  const scrubbed2 = withoutIds(text);
  const colon = scrubbed2.indexOf(":");
  if (colon < 0) return scrubbed2;
  const namespace = scrubbed2.includes(":", colon + 1) ? void 0 : prefixes[scrubbed2.slice(0, colon)];
  return colon > 0 && namespace !== void 0 ? `{${namespace}}${scrubbed2.slice(colon + 1)}` : withNamespaces2(scrubbed2, prefixes);
}
function withNamespaces2(text, prefixes) {
  return text.replace(
    PREFIX2,
    (match, prefix) => prefixes[prefix] === void 0 ? match : `{${prefixes[prefix]}}`
  );
}
var XML_ID, UNORDERED, REFERENCES, DATA_ATTRIBUTES, PREFIX2, EMPTY_TYPE, NONE2, canonicalDigest, digestBesideFormat;
var init_canonical = __esm({
  "src/oic/schemas/canonical.ts"() {
    "use strict";
    init_element();
    init_data();
    init_digest();
    init_ids();
    init_schemas();
    init_file_format();
    init_schema_files();
    init_shapes();
    XML_ID = `{${XML_NAMESPACE}}id`;
    UNORDERED = /* @__PURE__ */ new Set(["definitions", "types", "schema", "all", "properties", "portType", "binding"]);
    REFERENCES = /* @__PURE__ */ new Set(["type", "ref", "base", "element", "itemType", "substitutionGroup", "message", "binding"]);
    DATA_ATTRIBUTES = /* @__PURE__ */ new Set(["name", "value", "default", "fixed"]);
    PREFIX2 = /(?<![\w.-])([\w.-]+):(?=[\w*])/g;
    EMPTY_TYPE = "<complexType><sequence></></>";
    NONE2 = /* @__PURE__ */ new Set();
    canonicalDigest = perObject((root) => digestOf(root));
    digestBesideFormat = perObject((root) => digestOf(root, NONE2));
  }
});

// src/oic/noise/designer.ts
var CONNECTION_NOISE, CONNECTION_FLAGS, CONNECTION_PROPERTY_NOISE, DECLARATION_NOISE, TRACKING_NOISE, EXPRESSION_NOISE, JQ_NOISE, STITCH_NOISE, USUAL_STITCH_VALUES, XSLT_ATTRIBUTE_NOISE, JCA_PARTS, LIBRARY_PARTS, MAPPING_NOISE;
var init_designer = __esm({
  "src/oic/noise/designer.ts"() {
    "use strict";
    init_element();
    init_words();
    CONNECTION_NOISE = words(
      `id groupId revision status percentageComplete pluginVersion updatePluginVersion sdkVersion platformVersion`
    );
    CONNECTION_FLAGS = ["hidden", "hasOverride", "privateEndpoint", "publicScope"];
    CONNECTION_PROPERTY_NOISE = /* @__PURE__ */ new Set([
      // A key into the instance's credential store, and when it was last written.
      ...words(`csfkey csfMap lastSaved`),
      // What the adapter caches from the other system's catalogue.
      ...words(`sourceWSDLSignature serviceEndpoints restResourceURIs`)
    ]);
    DECLARATION_NOISE = /* @__PURE__ */ new Set([
      // An index of what its maps and expressions, which are shown, hold and use.
      ...words(`has-mappings dependent-dvms dependent-xpath-apis`),
      // Generated ids of the step around it and of the function that it calls.
      ...words(`parentRefUri apiid`),
      // Whether the designer takes it for complete.
      "sourceTargetStatus"
    ]);
    TRACKING_NOISE = ["isValid"];
    EXPRESSION_NOISE = /* @__PURE__ */ new Set([
      // The expression as the editor displays it. `XpathExpression` is what runs.
      "TextExpression",
      // The designer's diagnostics.
      ...words(`NumberOfWarnings NumberOfErrors`),
      // Follows from the variable's type.
      "VariableTypeNamespace"
    ]);
    JQ_NOISE = words(`textExpression numberOfWarnings numberOfErrors variableTypeNamespace`);
    STITCH_NOISE = ["version", "name", "state"];
    USUAL_STITCH_VALUES = { index_for_xsdAny: 0, isLastStepXsdAnyType: false };
    XSLT_ATTRIBUTE_NOISE = /* @__PURE__ */ new Set([
      `{${XML_NAMESPACE}}id`,
      "exclude-result-prefixes",
      "{http://www.w3.org/1999/XSL/Transform}exclude-result-prefixes",
      "{http://www.oracle.com/XSL/Transform/java}ignorexmlids"
    ]);
    JCA_PARTS = /* @__PURE__ */ new Map([
      [
        "adapter-config",
        [
          "name",
          "adapter",
          "adapterType",
          "wsdlLocation",
          "rtWsdlLocation",
          "xsdTargetNamespace",
          "instanceId",
          "multiResource"
        ]
      ],
      ["connection-factory", ["location"]],
      ["non-managed-connection", ["managedConnectionFactoryClassName"]],
      ["endpoint-interaction", ["portType", "operation", "agent", "onpremise"]],
      ["endpoint-activation", ["portType", "operation", "agent", "onpremise"]],
      ["interaction-spec", ["className"]],
      ["activation-spec", ["className"]],
      ["property", ["name", "value"]]
    ]);
    LIBRARY_PARTS = /* @__PURE__ */ new Map([
      ["source", ["apiDefinitions", "apiIdList", "fileName", "libraryCode", "path"]],
      [
        "api",
        [
          "name",
          "classification",
          "inputParameters",
          "outputParameters",
          "libraryCode",
          "duplicateFnFlag",
          "unsupportedSyntax"
        ]
      ]
    ]);
    MAPPING_NOISE = words(`name class alias`);
  }
});

// src/oic/expressions/expression-file.ts
function parseExpressionFile(text) {
  const values = /* @__PURE__ */ new Map();
  let key;
  for (const line of text.split("\n")) {
    const start = /^([A-Z]\w*)(?: :(?: |$)|:$)/.exec(line) ?? /^(\w*(?:Expression|List|Name|Type))[:=]/.exec(line);
    if (start) values.set(key = start[1], line.slice(start[0].length));
    else if (key && !line.startsWith("#")) values.set(key, `${values.get(key)}
${line}`);
  }
  if (text.trim() && !READ_KEYS.some((name) => values.has(name))) throw new ParseError("is not an expression file");
  if (!values.has("XpathExpression")) values.set("Label", values.get("TextExpression") ?? "");
  const valueOf = (name) => values.get(name)?.replaceAll("\\n", "\n").trim() || void 0;
  const otherKeys = [...values.keys()].filter(
    (name) => !READ_KEYS.includes(name) && !EXPRESSION_NOISE.has(name) && valueOf(name)
  );
  const description = valueOf("VariableDescription");
  return {
    xpath: valueOf("XpathExpression") ?? "",
    namespaces: valueOf("NamespaceList") ?? "",
    label: valueOf("ExpressionName"),
    variable: valueOf("VariableName"),
    type: valueOf("VariableType"),
    description: description === "No description." ? void 0 : description,
    errors: Number(valueOf("NumberOfErrors")) || 0,
    other: sortedRecord(otherKeys.map((name) => [name, valueOf(name)]))
  };
}
function prefixesOf({ namespaces: list2 }, inherited) {
  const known = byList(inherited).get(list2);
  if (known) return known;
  const prefixes = Object.create(inherited);
  for (const pair of list2.split(/\s+/)) {
    if (pair.includes("=")) prefixes[pair.slice(0, pair.indexOf("="))] = pair.slice(pair.indexOf("=") + 1);
  }
  byList(inherited).set(list2, prefixes);
  return prefixes;
}
var READ_KEYS, byList;
var init_expression_file = __esm({
  "src/oic/expressions/expression-file.ts"() {
    "use strict";
    init_data();
    init_errors();
    init_designer();
    READ_KEYS = [
      "XpathExpression",
      "NamespaceList",
      "ExpressionName",
      "VariableName",
      "VariableType",
      "VariableDescription"
    ];
    byList = perObject(() => /* @__PURE__ */ new Map());
  }
});

// src/oic/expressions/expressions.ts
function documentOf(name, root) {
  return { name, namespace: "", fields: once(() => withOwnFields(root())) };
}
function withoutSchemas() {
  const nowhere = documentOf("", () => void 0);
  return new Expressions(nowhere, () => nowhere);
}
function offersOnlyItsFields(position) {
  return ADAPTER_PROPERTIES.test(position.declaredNamespace ?? "") && position.fields().length > 0;
}
function startsPath(previous) {
  return !previous || previous.type === "operator" || previous.type === "sign" || isPunctuation(previous, "(", "[", ",");
}
function namespaceIn(name, prefixes) {
  if (!name.includes(":")) return "";
  const prefix = name.slice(0, name.indexOf(":"));
  if (prefixes[prefix] !== void 0) return prefixes[prefix];
  if (prefix === "fn") return FUNCTIONS;
  return [...CUSTOMARY_PREFIXES].find(([, customary]) => customary === `${prefix}:`)?.[0] ?? UNDECLARED;
}
var FUNCTIONS, JAVA, CUSTOMARY_PREFIXES, UNDECLARED, NOT_OFFERED, withFields, withOwnFields, byName, Expressions;
var init_expressions = __esm({
  "src/oic/expressions/expressions.ts"() {
    "use strict";
    init_element();
    init_data();
    init_values();
    init_tokens();
    init_schemas();
    init_shapes();
    FUNCTIONS = "http://www.w3.org/2005/xpath-functions";
    JAVA = "http://www.oracle.com/XSL/Transform/java/";
    CUSTOMARY_PREFIXES = /* @__PURE__ */ new Map([
      [XSD, "xsd:"],
      [`${XSD}-instance`, "xsi:"],
      [XML_NAMESPACE, "xml:"],
      ["http://schemas.oracle.com/xpath/extension", "ora:"],
      [`${JAVA}oracle.tip.dvm.LookupValue`, "dvm:"],
      [`${JAVA}com.bea.wli.sb.functions.dvm.DVMFunctions`, "dvm:"],
      [`${JAVA}oracle.tip.pc.services.functions.ExtFunc`, "oraext:"],
      [`${JAVA}oracle.tip.pc.services.functions.Xpath20`, "xp20:"]
    ]);
    UNDECLARED = "(undeclared prefix)";
    NOT_OFFERED = "(not offered by the adapter)";
    withFields = perObject((root) => [root, ...root.fields()]);
    withOwnFields = (root) => root ? withFields(root) : NO_FIELDS;
    byName = perObject(
      (fields) => new Map(fields.toReversed().map((field) => [field.name, field]))
    );
    Expressions = class {
      constructor(top, variable) {
        this.top = top;
        this.variable = variable;
      }
      top;
      variable;
      variablesRead = /* @__PURE__ */ new Set();
      /** Those that an expression binds itself, with `for`, `some` or `every`. */
      variablesBound = /* @__PURE__ */ new Set();
      /** XSLT variables, and the position that each was set to. */
      locals = /* @__PURE__ */ new Map();
      uses = [];
      /** Gives the value, and the position at which its last path ends. */
      read(text, prefixes, context = this.top) {
        const tokens = tokenize(text);
        const outer = [];
        let focus = context;
        let current = context;
        const printed = tokens.map((token, index) => {
          const previous = tokens[index - 1];
          if (token.type === "variable") {
            this.variablesRead.add(token.text);
            if (tokens[index + 1]?.text === "in") this.variablesBound.add(token.text);
            current = this.locals.get(token.text) ?? this.variable(token.text);
          } else if (token.type === "function") {
            return { ...token, text: this.functionName(token.text, prefixes) };
          } else if (token.type === "name" && !isPunctuation(tokens[index + 1], "::")) {
            if (token.text.startsWith("*")) return token;
            const isAttribute = isPunctuation(previous, "@") || isPunctuation(previous, "::") && tokens[index - 2]?.text === "attribute";
            const step = this.descend(current, localName(token.text), namespaceIn(token.text, prefixes), isAttribute);
            current = step.position;
            return { ...token, text: step.name };
          } else if (opensGroup(token)) {
            outer.push({ focus, current });
            if (token.text === "[") focus = current;
          } else if (closesGroup(token)) {
            const around = outer.pop();
            if (around) focus = around.focus;
            if (around && token.text === "]") current = around.current;
          } else if (token.type === "operator" || isPunctuation(token, ",")) current = focus;
          else if (isPunctuation(token, "..")) current = current.parent ?? current;
          else if (isPunctuation(token, "/", "//") && startsPath(previous)) current = this.top;
          return token;
        });
        return { value: fromTokens(printed), position: current };
      }
      /** Steps from a position to one of its fields, and gives the name to print. */
      descend(parent, local, namespace, isAttribute) {
        const shape = byName(parent.fields()).get(isAttribute ? `@${local}` : local);
        const follows = shape ? shape.namespace === parent.declaredNamespace : !isAttribute;
        const expected = follows ? parent.namespace : shape?.namespace ?? "";
        const prefix = namespace === expected ? void 0 : CUSTOMARY_PREFIXES.get(namespace);
        const misplaced = namespace === expected || prefix ? void 0 : namespace || "(no namespace)";
        const surprise = misplaced ?? (!shape && offersOnlyItsFields(parent) ? NOT_OFFERED : void 0);
        this.uses.push({ place: `${parent.name}/${isAttribute ? "@" : ""}${local}`, surprise });
        return {
          name: (prefix ?? "") + local,
          position: {
            name: local,
            namespace,
            declaredNamespace: shape?.namespace,
            parent,
            fields: () => shape?.fields() ?? NO_FIELDS
          }
        };
      }
      functionName(name, prefixes) {
        const namespace = namespaceIn(name, prefixes);
        if (namespace === "" || namespace === FUNCTIONS) return localName(name);
        const prefix = CUSTOMARY_PREFIXES.get(namespace);
        if (!prefix) this.uses.push({ place: `${localName(name)}()`, surprise: namespace });
        return (prefix ?? "ext:") + localName(name);
      }
      /** Namespace, and the names that are unexpectedly in it. `#2` picks one use among several that differ. */
      surprises() {
        if (!this.uses.some((use) => use.surprise)) return {};
        const found = [...groupBy(this.uses, (use) => use.place)].flatMap(
          ([place, uses]) => uses.every((use) => use.surprise === uses[0].surprise) ? [uses[0]] : uses.map((use, index) => ({ ...use, place: `${place}#${index + 1}` }))
        );
        const byNamespace = groupBy(
          found.filter((use) => use.surprise),
          (use) => use.surprise
        );
        return sortedRecord(
          [...byNamespace].map(([namespace, uses]) => [
            namespace,
            uses.map((use) => use.place).sort().join(", ")
          ])
        );
      }
    };
  }
});

// src/secrets/recognise.ts
var recognise_exports = {};
__export(recognise_exports, {
  MAY_NAME_SECRET: () => MAY_NAME_SECRET,
  MENTIONS_SECRET: () => MENTIONS_SECRET,
  allWordsOf: () => allWordsOf,
  isCredentialName: () => isCredentialName,
  isSecretName: () => isSecretName,
  isSecretValue: () => isSecretValue,
  isSentence: () => isSentence,
  looksRandom: () => looksRandom,
  secretKindOf: () => secretKindOf,
  usualName: () => usualName
});
function allWordsOf(name) {
  const last = name.slice(-120).replace(/\/text\(\)$/, "");
  const spaced2 = last.slice(last.lastIndexOf("/") + 1).replace(/([a-z])(?=[A-Z])/g, "$1 ");
  return spaced2.toLowerCase().replace(/[^a-z]+/g, " ").trim();
}
function wordsOf(name) {
  return allWordsOf(name).replace(NAME_SUFFIX, "");
}
function secretKindOf(name) {
  if (!name || !MENTIONS_SECRET.test(name)) return void 0;
  const words2 = wordsOf(name);
  if (NOT_SECRET_NAME.test(words2)) return void 0;
  if (PASSWORD_NAME.test(words2)) return "password";
  return TOKEN_NAME.test(words2) ? "token" : VAGUE_NAME.test(words2) && !PLAIN_KEY.test(words2) ? "vague" : void 0;
}
function isSecretName(name) {
  return secretKindOf(name) !== void 0;
}
function usualName(name) {
  if (!MAY_NAME_SECRET.test(name)) return name;
  const bare = name.replace(/_assignment_\d+$/i, "");
  const words2 = wordsOf(bare);
  for (const [synonyms, usual] of SYNONYMS) if (synonyms.test(words2)) return words2.replace(synonyms, ` ${usual}`);
  return bare;
}
function looksRandom(text, minimumLength) {
  return text.length >= minimumLength && /^[!-~]+$/.test(text) && /\d/.test(text) && /[a-z]/i.test(text);
}
function isSecretValue(name, text) {
  const kind = secretKindOf(name);
  if (!kind) return false;
  const value = text.trim().replace(/^(?:basic|bearer) /i, "");
  if (PLACEHOLDER.test(value) || /^(?:https?:\/\/|ocid1\.|urn:)|<secret:/.test(value)) return false;
  if (kind === "password") return true;
  if (/^(?:[a-z]{1,16}(?:\.[a-z]{1,16}){1,9}|[A-Za-z_-]{1,14})$/.test(text)) return false;
  if (kind === "token") return value.length >= 8 && (!/\s/.test(value) || looksRandom(value.split(" ").at(-1), 8));
  return looksRandom(value, 24) && /^[a-z\d]+$/i.test(value) && /[^\dA-F]/.test(value);
}
function isSentence(text) {
  const words2 = text.trim().split(/\s+/, 50);
  const plain = words2.filter((word) => /^["(]?[\p{L}\p{M}'’-]{1,24}[.,:;!?")]{0,2}$/u.test(word));
  return plain.length >= 2 && plain.length > words2.length / 2 && !/^(?:basic|bearer) \S+$|^-----/i.test(text.trim());
}
function isCredentialName(given) {
  const name = usualName(given);
  const kind = secretKindOf(name);
  const isBusinessData = /(?:^| )pass$|(?<!proxy|var|^\w) authorization$|credentials?$|(?:account|license) ?key$/;
  return kind === "password" || kind === "token" && !isBusinessData.test(wordsOf(name));
}
var MENTIONS_SECRET, MAY_NAME_SECRET, PASSWORD_NAME, TOKEN_NAME, VAGUE_NAME, PLAIN_KEY, NOT_SECRET_NAME, NAME_SUFFIX, PLACEHOLDER, SYNONYMS;
var init_recognise = __esm({
  "src/secrets/recognise.ts"() {
    "use strict";
    MENTIONS_SECRET = /pass|pwd|secret|token|key|auth|credential|assertion|app.?id/i;
    MAY_NAME_SECRET = /pass|ps?w|secret|token|key|auth|credential|assertion|app.?id|jwt/i;
    PASSWORD_NAME = /(?:pass ?(?:word|wd|phrase)|pwd|secret|(?:private|secret) ?key)$/;
    TOKEN_NAME = /(?:token|authorization|assertion|credentials?|(?:^| )pass|(?:api|access|app|auth|subscription|license|account) ?key)$/;
    VAGUE_NAME = /(?:^| )(?:key|app ?id)$/;
    PLAIN_KEY = /(?:^| )(?:sample|file|object|schema|name|record|row|primary|foreign|unique|business|lookup|partition|cache|public|idempotency|correlation|message) (?:\w+ )?key$/;
    NOT_SECRET_NAME = /(?:page|next|continuation|sync|cursor|skip|idempotency|retry|csrf) ?token$|^(?:is|has|use|generate|enable|invalid|incorrect|wrong|missing|expired|err|error|reset|forgot|send|require) /;
    NAME_SUFFIX = /(?: (?:value|val|string|str|text|header|var|b64|base|encoded|dev|test|uat|qa|prod|production)){1,3}$/;
    PLACEHOLDER = /^(?:%%|[$#]?\{|[<[]|:\w+$|\?$|(?:your|my|enter|sample|dummy|example|test|some)?[ _-]?(?:client|api|access|auth|refresh)?[ _-]?(?:password|passwd|pwd|secret|token|key)?(?:[ _-]?(?:here|value\d?))?$|(?:string|text|value|true|false|null|none|n\/?a|yes|no|y|n|abc|xyz|tbd|todo|required|optional|not applicable|basic|bearer|oauth|[x*.#_-]+)$)/i;
    SYNONYMS = /* @__PURE__ */ new Map([
      [/(?:^| )(?:pw|psw|pswd|passw|pass ?code)$/, "password"],
      [/(?:^| )(?:jwt|(?:encryption|decryption|signing|hmac|aes|shared|master|functions?|sas) ?key)$/, "token"]
    ]);
  }
});

// src/oic/noise/stamps.ts
function isStamp(part, key) {
  return STAMPS[part].has(key);
}
function isAttributeNoise(part, key, value) {
  if (isStamp(part, key) || AUDIT_FIELDS.has(key) || AUDIT_BLOCKS.has(key) || value === "" || value === null)
    return true;
  return typeof value === "object" ? Object.keys(value).length === 0 : USUAL_ATTRIBUTES.has(`${key}=${value}`);
}
function withoutAudit(data) {
  if (Array.isArray(data)) return data.map(withoutAudit);
  if (!isMap(data)) return data;
  const kept = Object.entries(data).filter(
    ([key, value]) => !AUDIT_BLOCKS.has(key) && !(AUDIT_FIELDS.has(key) && typeof value !== "object")
  );
  return Object.fromEntries(kept.map(([key, value]) => [key, withoutAudit(value)]));
}
var OF_EXPORT, STATE, SAVES, SUMMARY, STAMPS, FIRST_REVISION, USUAL_ATTRIBUTES, AUDIT_FIELDS, AUDIT_BLOCKS;
var init_stamps = __esm({
  "src/oic/noise/stamps.ts"() {
    "use strict";
    init_data();
    init_words();
    OF_EXPORT = `mod modified validity CAV oicVersion originalICSVersion lastUpdatedICSVersion smartTags smart_tags`;
    STATE = `persistedState project_persisted_state transientState project_transient_state status state origin`;
    SAVES = `revision projectRevision`;
    SUMMARY = `mepType mep_type modelType trackingInstanceName tracking_instance_name`;
    STAMPS = {
      integration: words(`${OF_EXPORT} ${STATE} ${SAVES} ${SUMMARY} version dependencies`),
      project: words(`${OF_EXPORT} ${STATE} ${SAVES} version assets dependencies Manifest-Version Created-By`),
      package: words(`${OF_EXPORT} ${STATE} version integration_list`),
      deployment: words(`${OF_EXPORT} ${STATE} ${SAVES} version`),
      event: words(`${OF_EXPORT} ${STATE} hasPublisher hasSubscriber`),
      library: words(`${OF_EXPORT} ${STATE} ${SAVES} version`),
      "agent part": words(`${OF_EXPORT} ${STATE} ${SAVES} ${SUMMARY} version`),
      asset: words(`${OF_EXPORT} ${STATE} ${SAVES} ${SUMMARY} version`)
    };
    FIRST_REVISION = "1";
    USUAL_ATTRIBUTES = words(
      `type=DEVELOPED project_type=DEVELOPED scope=Private simplifiedMode=false clone=false open=false keywords=[]
   revision=${FIRST_REVISION}`
    );
    AUDIT_FIELDS = words(
      `createdBy createdDate updatedBy updateBy updatedDate latestBy latestDate lastUpdatedBy lastUpdatedDate
   lockedBy lockedDate lockedFlag usageCount`
    );
    AUDIT_BLOCKS = words(`securedAuditInfo auditInfo lockInfo vjson-meta`);
  }
});

// src/oic/generic-form.ts
function unfamiliar(element, familiar = {}) {
  if (!element) return {};
  const attributes = [];
  for (const key in element.attributes) {
    const name = localName(key);
    const value = element.attributes[key];
    if (value && !familiar.attributes?.includes(name)) attributes.push([`@${name}`, scrubbed(value)]);
  }
  const children = element.children.filter(({ name }) => !familiar.children?.includes(name)).map((child) => [child.name, genericXml(child)]).filter(([name, value]) => value !== "" || !OFTEN_EMPTY.test(name));
  const text = exactText(element).trim();
  if (attributes.length === 0 && children.length === 0 && !text) return {};
  return record([
    ...sortedBy(attributes, ([name]) => name),
    ...asLists(children),
    ...text ? [["#text", scrubbed(text)]] : []
  ]);
}
function opaque(text) {
  const isBase64 = text.length > 200 && /^[\w+/=\n-]+$/.test(text.trim()) && looksRandom(text.trim().slice(0, 60), 60);
  return isBase64 ? `digest ${digest(text)}` : text;
}
function scrubbed(text) {
  return withoutIds(opaque(text)).replace(/^(input|output)_\d+$/, "$1");
}
function asLists(children) {
  const groups = groupBy(children, ([name]) => name);
  const runs = children.filter(([name], index) => name !== children[index - 1]?.[0]).length;
  if (runs > groups.size) return children;
  return [...groups].map(([name, group]) => [
    name,
    group.length === 1 ? group[0][1] : group.map(([, value]) => value)
  ]);
}
function genericXml(element) {
  const parts = unfamiliar(element);
  const keys = Object.keys(parts);
  return keys.length === 0 ? "" : keys.length === 1 && keys[0] === "#text" ? parts["#text"] : parts;
}
function genericJson(value, depth = 0) {
  if (typeof value === "string") {
    const inner = depth < 20 && /^\s*["[{]/.test(value) ? tryParseJson(value) : void 0;
    return inner === void 0 || /[:,[]\s{0,99}-?\d{16}/.test(value) ? opaque(value) : genericJson(inner, depth + 1);
  }
  if (Array.isArray(value)) return value.map((item) => genericJson(item, depth + 1));
  if (!isMap(value)) return value;
  const entries = Object.entries(value).filter(([, item]) => item !== null && item !== "");
  return sortedRecord(entries.map(([key, item]) => [key, genericJson(item, depth + 1)]));
}
function attributesOf(part, entries, shown = []) {
  const kept = [...entries].filter(([key, value]) => !shown.includes(key) && !isAttributeNoise(part, key, value));
  return part === "agent part" ? sortedRecord(kept) : withoutAudit(sortedRecord(kept));
}
function genericProperties(entries) {
  return sortedRecord([...entries].filter(([, value]) => value !== ""));
}
var OFTEN_EMPTY;
var init_generic_form = __esm({
  "src/oic/generic-form.ts"() {
    "use strict";
    init_json();
    init_element();
    init_data();
    init_digest();
    init_recognise();
    init_ids();
    init_stamps();
    OFTEN_EMPTY = /(?:description|keywords|email)$/i;
  }
});

// src/oic/endpoints/database.ts
function tablesOf(root, descriptorName) {
  const isMain = (descriptor) => Number(childText(descriptor, "class") === descriptorName);
  return descriptorsOf(root).sort((a, b) => isMain(b) - isMain(a)).map(tableOf).filter(Boolean);
}
function queriesOf(root) {
  return descendants(root, "sql").map((sql) => exactText(sql).trim());
}
var MAPPINGS_FILE, descriptorsOf, tableOf, readMappings, readColumns;
var init_database = __esm({
  "src/oic/endpoints/database.ts"() {
    "use strict";
    init_element();
    init_data();
    init_designer();
    MAPPINGS_FILE = /-or-mappings\.xml$/;
    descriptorsOf = (root) => select(root, "class-mapping-descriptors", "class-mapping-descriptor");
    tableOf = (descriptor) => select(descriptor, "tables", "table").map(({ attributes }) => attributes.name).join(", ");
    readMappings = perObject((root) => {
      const descriptors = descriptorsOf(root);
      const tables = new Map(descriptors.map((descriptor) => [childText(descriptor, "class"), tableOf(descriptor)]));
      const stepName = childText(root, "name")?.replace(/-OR$/, "") ?? "";
      const entriesOf2 = (element, above, table) => {
        const { name, attributes, children } = element;
        const column = name === "attribute-mapping" ? childOf(element, "field")?.attributes.name : void 0;
        const path = column === void 0 ? [...above, name] : [`column ${column}`];
        const label = (...more) => [...path.slice(-2), ...more].join(" ");
        const text = exactText(element).trim();
        const value = name === "reference-class" ? tables.get(text) ?? text : text;
        const isOwnTable = (key) => (key === "table" || name === "table" && key === "name") && attributes[key] === table;
        const entries = [
          ...Object.keys(attributes).filter((key) => !isOwnTable(key)).map((key) => {
            const given = attributes[key];
            const isGenerated = name === "query" && key === "name" && given.startsWith(stepName);
            return [label(localName(key)), isGenerated ? given.slice(stepName.length) : given];
          }),
          ...value && value !== table ? [[label(), value]] : [],
          ...children.filter((child) => child.name !== "sql").flatMap((child) => entriesOf2(child, path, table))
        ];
        if (column === void 0) return entries;
        const said = entries.map(([, part]) => part).filter((part) => !["direct-mapping", "column", column].includes(part));
        return [[label(), said.join(", ")]];
      };
      const contentOf = (parent, table) => parent.children.filter(({ name }) => !MAPPING_NOISE.has(name) && name !== "class-mapping-descriptors").flatMap((child) => entriesOf2(child, [], table));
      const ofTables = descriptors.flatMap((descriptor) => {
        const table = tableOf(descriptor);
        const suffix = descriptors.length > 1 ? ` of ${table}` : "";
        return contentOf(descriptor, table).map(([label, value]) => [label + suffix, value]);
      });
      return record([...ofTables, ...contentOf(root, "")]);
    });
    readColumns = perObject((root) => {
      const facts = root.children.map((entry) => {
        const [subject = "", fact = ""] = (entry.attributes.key ?? entry.name).split(/:db_(?:column_|table_)?/);
        const value = exactText(entry).trim();
        if (/^\d+$/.test(fact)) return { subject: `${subject}.${value}`, isColumn: true, said: "" };
        return {
          subject,
          isColumn: entry.attributes.key?.includes(":db_column_"),
          said: `${fact.replace("_", " ")} ${value}`.trim()
        };
      });
      const tableIn = (subject) => subject.slice(0, subject.lastIndexOf("."));
      const tables = new Set(facts.filter(({ isColumn }) => isColumn).map(({ subject }) => tableIn(subject)));
      const byLabel = groupBy(facts, ({ subject, isColumn }) => {
        if (!isColumn) return tables.size === 1 && tables.has(subject) ? "table" : subject;
        const column = `column ${subject.slice(subject.lastIndexOf(".") + 1)}`;
        return tables.size > 1 ? `${column} of ${tableIn(subject)}` : column;
      });
      return sortedRecord(
        [...byLabel].map(([label, same]) => [
          label,
          same.map(({ said }) => said).filter(Boolean).sort().join(", ")
        ])
      );
    });
  }
});

// src/oic/noise/usual-settings.ts
function usually(value, keys) {
  return keys.split(/\s+/).map((key) => `${key}=${value}`);
}
var USUAL_SETTINGS;
var init_usual_settings = __esm({
  "src/oic/noise/usual-settings.ts"() {
    "use strict";
    USUAL_SETTINGS = /* @__PURE__ */ new Set([
      ...usually(
        "false",
        `generatePartnerLink allowChangeDefaultNamespace postQueryParamsAsContent staticNamespace hasAttachment
     isRequestJsonSchema isResponseJsonSchema isRequestRawBytes isResponseRawBytes end2EndJsonEnabled
     requestJsonTopLevelArray responseJsonTopLevelArray isJsonBased privateEndpoint dynamicConnectionEnabled
     dynamicInvokeEnabled inboundAsyncEnabled ackTrackingEnabled GetActiveUnitOfWork ReturnSingleResultSet
     OutputCompletedXml KeepConnections UseProxy IgnorePermissionsOnFile MftOptimization OpaqueSchema Attachment
     FileRefProcessingEnabled decryptContent encryptContent verifyContent DecryptFile encryptFile SignOperation
     pgpAction Unzip UnzipRetainDirectory IncludeMDC enableMTOMProcessing traceOnly parallel chunk`
      ),
      ...usually(
        "true",
        `HTTPHeadersAdded copyFaultFromModel enforceResponseSizeRestriction generateInboundCredentials
     rest.inbound.security.configurable managedSecurity abstractComplexType copyDescendantTypes
     copyDescendantTypesFullTraverse jcaTransportEnabled skipAttachmentProcessing publishExtendedDataTypes
     ICSFilePull ChangeDirectory EnableFIPSMode IsSSLEnabled DetectOmissions isCollocated systemConnection
     isMetadataAdapter propagateTenantHeaders enableHCMAPIBlacklisting ehfTBA onlyCustomHandlers`
      ),
      ...usually("application/json", "RequestMediaType ResponseMediaType"),
      ...usually("REQUEST_RESPONSE", "invocationStyle targetInvocationStyle MessageExchangePattern"),
      ...usually("request-wrapper", "RequestElementName ICSUploadSchemaElement"),
      ...usually("{}", "IcsUiPluginMetadata"),
      ...usually('{"SCHEMA_CONFIGURED":"fileSchemaRequiredNo"}', "IcsUiPluginMetadata"),
      // What an endpoint gets that was configured from an OpenAPI or WSDL catalogue.
      "RequestElementName=components.schemas.request-wrapper",
      "ResponseElementName=components.schemas.response-wrapper",
      "generateConnectivityPropertiesOutboundRequest=SKIPOUTREQ",
      "applicationVersion=1_0",
      ...Object.entries({
        operations: "default",
        targetOperation: "execute",
        AuthenticationType: "password",
        ResponseElementName: "response-wrapper",
        ResponseSampleType: "Sample",
        connectionType: "restapi",
        serviceType: "rest",
        applicationVersion: "1.0",
        tradingPartnerMode: "disabled",
        disableSoapActionValidation: "No",
        RemoveLastRows: "0",
        vendorName: "Oracle Corporation",
        adapterType: "APPLICATION",
        generateConnectivityPropertiesInboundRequest: "RESTINREQ",
        generateConnectivityPropertiesInboundResponse: "RESTINRES",
        generateConnectivityPropertiesOutboundRequest: "RESTOUTREQ",
        generateConnectivityPropertiesOutboundResponse: "RESTOUTRES",
        generateSecurityPropertiesInboundRequest: "SECURITYPROPSRESTINREQ",
        generateSecurityPropertiesOutboundRequest: "SECURITYPROPSRESTOUTREQ",
        EndpointPropertiesHandler: "oracle.cloud.connector.ics.ICSAdapterEndpointPropertiesHandler",
        // The database adapter's driver and pool.
        DriverClassName: "oracle.jdbc.OracleDriver",
        PlatformClassName: "org.eclipse.persistence.platform.database.Oracle10Platform",
        MinConnections: "2",
        MaxConnections: "35",
        MinReadConnections: "1",
        MaxReadConnections: "15",
        // The FTP adapter's client.
        DefaultDateFormat: "MMM d yyyy",
        RecentDateFormat: "MMM d HH:mm",
        KeystoreAlgorithm: "SunX509",
        KeystoreType: "PKCS12",
        ListParserKey: "UNIX",
        PreferredCipherSuite: "aes128-cbc",
        ProxyType: "http",
        SecurePort: "990",
        SftpBlockSize: "32768",
        TransportProvider: "socket"
      }).map(([key, value]) => `${key}=${value}`)
    ]);
  }
});

// src/oic/noise/settings.ts
function isDerived(key, value, all) {
  if (key === "security") return RUNTIME_POLICIES.get(all.get("securityPolicy")) === value;
  if (key === "outboundRequestObject") return all.get("faServiceQualifiedName") === value.replace("OSCAdapter}", "}");
  if (key === "operationPath" && all.get("outboundRequestOperation")?.replace(/[{}]/g, "") === value) return true;
  return Object.hasOwn(ECHOES, key) && ECHOES[key].some((other) => all.get(other) === value);
}
function isPlaceholder(value, key) {
  if (!/^%%[\w.-]+$/.test(value)) return false;
  return key === void 0 ? value.includes("_") : value.toLowerCase().endsWith(`_${key.toLowerCase()}`);
}
function isSettingNoise(key, value, all) {
  return isUsualSetting(key, value) || NOISE_BY_KEY.get(key)?.(value, all) || PLUGIN_VERSION.test(key) || isPlaceholder(value, key) || NAMESPACE_KEY.test(key) && GENERATED_NAMESPACE.test(value) || isDerived(key, value, all);
}
function isUsualSetting(key, value) {
  return value === "" || USUAL_SETTINGS.has(`${key}=${value}`);
}
function withoutGeneratedNamespaces(key, value) {
  const isGenerated = key === "attachmentXpathInfo" && value.includes("//xmlns.oracle.com/cloud/adapter/");
  return isGenerated ? value.replace(GENERATED_STEP, "$1") : value;
}
var NOISE, NOISE_BY_KEY, PLUGIN_VERSION, NAMESPACE_KEY, GENERATED_NAMESPACE, ECHOES, RUNTIME_POLICIES, GENERATED_STEP;
var init_settings = __esm({
  "src/oic/noise/settings.ts"() {
    "use strict";
    init_usual_settings();
    init_words();
    NOISE = [
      // Switches for the designer's own code generator, which it adds or drops on a save.
      ["forceWsdlTypesBuild oic.gen3.invoke activationRegenerateWSDL", (value) => value === "true" || value === "false"],
      // The class that the .jca file names once more.
      ["interactionSpecClass activationSpecClass", (value) => /^oracle\.[\w.]+Spec$/.test(value)],
      // Keys into one instance's credential store and wallet folder, and when the connection was last saved.
      ["csfkey csfMap ConnectionUniqueKey RuntimeJKSUnzipLoc lastSaved", () => true],
      // The adapter's cache of the other system's catalogue.
      ["serviceEndpoints restResourceURIs", () => true],
      // The release of the adapter that wrote the file.
      ["pluginVersion ADDVersion RABEngineVersion", (value) => /^\d/.test(value)],
      // The step's own generated files, whose content is shown. An address elsewhere is no noise.
      ["integrationWSDLName endpointWSDLURL MappingsMetaDataURL", (value) => !value.includes("://")],
      // The step's name, as it was when the wizard ran.
      ["cacName referenceName", (value) => /^[\w-]+$/.test(value)],
      // The same, in the REST adapter. For other adapters it may be something to act on.
      ["instanceId", (_, all) => ["HttpVerb", "verb", "operations"].some((key) => all.has(key))],
      // What a local call notes about the other integration, beside the code and version by which it finds it.
      [
        "integration_created integration_id integration_name integration_endpointURI",
        (_, all) => all.has("integration_code")
      ]
    ];
    NOISE_BY_KEY = new Map(NOISE.flatMap(([keys, holds]) => [...words(keys)].map((key) => [key, holds])));
    PLUGIN_VERSION = /^cloud\.adapter\.[\w.]+version$/;
    NAMESPACE_KEY = /(?:NS|Name[sS]pace|^operationPath)$/;
    GENERATED_NAMESPACE = /^http:\/\/(?:xmlns\.oracle\.com\/cloud\/adapter|TargetNamespace\.com\/fileReference)\/[\w:./-]+$/;
    ECHOES = {
      ResourceName: ["ResourceURI", "integration_service"],
      resources: ["ResourceURI", "integration_service"],
      integration_service: ["ResourceURI"],
      operationPath: ["ResourceURI", "integration_service"],
      actualOperationPath: ["operationPath"],
      integration_operation: ["HttpVerb"],
      operation: ["HttpVerb", "targetOperation"],
      operationDisplayName: ["targetOperation"],
      PluginID: ["pluginID"],
      ResponseElementName: ["HttpVerb"],
      action: ["targetOperation"],
      verb: ["HttpVerb"],
      resourceUrl: ["ResourceURI"]
    };
    RUNTIME_POLICIES = /* @__PURE__ */ new Map([
      ["BASIC_AUTH", "oracle/wss_http_token_service_policy"],
      ["OAUTH_INBOUND", "oracle/http_jwt_token_service_policy"],
      ["MULTI_TOKEN_INBOUND", "oracle/multi_token_rest_service_policy"]
    ]);
    GENERATED_STEP = /\*\[namespace-uri\(\)='http:\/\/xmlns\.oracle\.com\/cloud\/[\w:./-]*' and local-name\(\)='([\w.-]+)'\]/g;
  }
});

// src/oic/endpoints/wizard-copies.ts
function schemaLines(text) {
  const tags = withoutStepNamespaces(text).split("<");
  return tags.map(
    (tag) => tag.replaceAll("\r", "").split("\n").map((line) => line.trim()).join(" ").trim()
  ).join("\n<").trim();
}
function wizardState(json) {
  if (!isMap(json)) return genericJson(json);
  const isSchema = (value) => typeof value === "string" && value.trimStart().startsWith("<");
  return genericJson(
    record(Object.entries(json).map(([key, value]) => [key, isSchema(value) ? schemaLines(value) : value]))
  );
}
function wizardCopyIn(key, value) {
  if (key !== "ICSUploadSchema" && key !== "IcsUiPluginMetadata") return void 0;
  const json = tryParseJson(value);
  const content = json === void 0 ? schemaLines(value) : wizardState(json);
  return { digest: digest(JSON.stringify(content)), content };
}
var init_wizard_copies = __esm({
  "src/oic/endpoints/wizard-copies.ts"() {
    "use strict";
    init_json();
    init_data();
    init_digest();
    init_generic_form();
    init_schemas();
  }
});

// src/oic/endpoints/jca.ts
function dropAdapterNoise(settings) {
  for (const [key] of [...settings].filter(([name, value]) => isSettingNoise(name, value, settings)))
    settings.delete(key);
  return settings;
}
function settingValues(settings) {
  if (settings.size === 0) return {};
  const shown = [...settings].filter(([key, value]) => !isUsualSetting(key, value));
  return sortedRecord(shown.map(([key, value]) => [key, settingValue(key, withoutGeneratedNamespaces(key, value))]));
}
function settingValue(key, value) {
  if (DIGEST_ONLY.test(key) && value.length > 2) return `digest ${digest(value.replaceAll("\r", ""))}`;
  const copy2 = wizardCopyIn(key, value);
  if (copy2) return `digest ${copy2.digest}`;
  return literal(/^\s*[{[]/.test(value) ? sampleText(value) : opaque(value.replaceAll("\r\n", "\n")));
}
function sampleText(sample) {
  return samples.get(sample, sample.length, () => reformatJson(sample) ?? sample.replaceAll("\r\n", "\n").trim());
}
var DIGEST_ONLY, JCA_PART_NAMES, readJca, samples;
var init_jca = __esm({
  "src/oic/endpoints/jca.ts"() {
    "use strict";
    init_json();
    init_element();
    init_data();
    init_digest();
    init_recent_results();
    init_values();
    init_designer();
    init_settings();
    init_wizard_copies();
    init_generic_form();
    DIGEST_ONLY = /^(?:ConnectionString|user(?:name)?)$/i;
    JCA_PART_NAMES = [...JCA_PARTS.keys()];
    readJca = perObject((root) => {
      const settings = [];
      const other = [];
      const ofConnection = new Set(select(root, "connection-factory").flatMap((factory) => descendants(factory)));
      for (const element of [root, ...descendants(root)]) {
        const { name, attributes } = element;
        const familiar = JCA_PARTS.get(name);
        if (!familiar && element !== root) continue;
        const { value = "" } = attributes;
        if (name === "property" && !(ofConnection.has(element) && isPlaceholder(value)))
          settings.push([attributes.name ?? "", value]);
        if (attributes.agent || attributes.onpremise === "true") settings.push(["agent", attributes.agent ?? "unnamed"]);
        const action = /\.(?!Cloud)(\w{1,60})InteractionSpec$/.exec(attributes.className ?? "")?.[1];
        if (action && !/^(?:FTP|File)/.test(action)) settings.push(["interaction", action]);
        const rest = unfamiliar(element, { attributes: familiar, children: JCA_PART_NAMES });
        if (Object.keys(rest).length > 0) other.push([name === "property" ? `property ${attributes.name}` : name, rest]);
      }
      return {
        adapter: root.attributes.adapter?.toLowerCase(),
        settings: Object.entries(sortedRecord(settings)),
        other: record(other)
      };
    });
    samples = new RecentResults(2e6);
  }
});

// src/oic/steps/stitch.ts
function readStatements(json, expressions) {
  if (!isMap(json) || !Array.isArray(json.stitches) || !json.stitches.every(isMap)) return void 0;
  const prefixes = /* @__PURE__ */ Object.create(null);
  for (const { prefixNamespaceMap: declared } of json.stitches) {
    for (const [prefix, namespace] of Object.entries(isMap(declared) ? declared : {}))
      prefixes[prefix] = String(namespace);
  }
  const rest = Object.entries(json).filter(([key]) => key !== "stitches" && !STITCH_NOISE.includes(key));
  const extras = genericJson(Object.fromEntries(rest));
  return json.stitches.filter((entry) => entry["@type"] !== "Variable" && entry["@type"] !== "NamespaceResolver").map((entry) => readStatement(entry, expressions, prefixes)).concat(Object.keys(extras).length > 0 ? [{ other: extras }] : []);
}
function readStatement(entry, expressions, prefixes) {
  const { "@type": type, to, from, ...rest } = entry;
  if (typeof type !== "string" || !OPERATIONS.has(type)) return { other: genericJson(entry) };
  const read = (side, label, key) => {
    if (side === void 0 || side === null) return void 0;
    const text = isMap(side) ? side[key] : void 0;
    const isKnown = ([name, value2]) => [key, "@type", "returnType"].includes(name) || USUAL_STITCH_VALUES[name] === value2;
    const unknown = typeof text === "string" ? Object.fromEntries(Object.entries(side).filter((part) => !isKnown(part))) : side;
    Object.assign(rest, compact({ [label]: unknown }));
    return typeof text === "string" ? expressions.read(text, prefixes).value : void 0;
  };
  const [target, value] = [read(to, "to", "path"), read(from, "from", "expression")];
  return compact({ [type.toLowerCase()]: target ?? "", value, other: genericJson(rest) });
}
var OPERATIONS;
var init_stitch = __esm({
  "src/oic/steps/stitch.ts"() {
    "use strict";
    init_data();
    init_generic_form();
    init_designer();
    OPERATIONS = /* @__PURE__ */ new Set(["Assign", "Append", "Remove"]);
  }
});

// src/oic/maps/xslt-nodes.ts
function isInstruction(node, name) {
  return typeof node === "object" && node.namespace === XSL && (name === void 0 || node.name === name);
}
function ownAttributes(element) {
  return Object.entries(element.attributes).filter(
    ([name, value]) => !XSLT_ATTRIBUTE_NOISE.has(name) && !(name === "disable-output-escaping" && value === "no")
  );
}
function significant(element, keepsSpace = false) {
  return element.content.filter((node) => typeof node !== "string" || keepsSpace || /[^ \t\r\n]/.test(node));
}
function templateAsExpression(template) {
  const parts = Array.from(template.matchAll(/\{\{|\}\}|\{[^{}]*\}|[^{}]+|[{}]/g), ([part]) => {
    if (part.length > 1 && part.startsWith("{") && part.endsWith("}")) return part.slice(1, -1);
    return `'${(part === "{{" || part === "}}" ? part[0] : part).replaceAll("'", "''")}'`;
  });
  return parts.length === 1 ? parts[0] : `concat(${parts.join(", ")})`;
}
var XSL;
var init_xslt_nodes = __esm({
  "src/oic/maps/xslt-nodes.ts"() {
    "use strict";
    init_designer();
    XSL = "http://www.w3.org/1999/XSL/Transform";
  }
});

// src/oic/maps/template-reader.ts
var XML_SPACE, EXPRESSION_ATTRIBUTES, SHORT_FORMS, join2, TemplateReader;
var init_template_reader = __esm({
  "src/oic/maps/template-reader.ts"() {
    "use strict";
    init_element();
    init_data();
    init_map_items();
    init_values();
    init_expressions();
    init_ids();
    init_xslt_nodes();
    XML_SPACE = `{${XML_NAMESPACE}}space`;
    EXPRESSION_ATTRIBUTES = /^(?:select|test|match|use|count|from|value|as|type|group-[\w-]+)$/;
    SHORT_FORMS = /* @__PURE__ */ new Map([
      ["for-each", "select"],
      ["copy-of", "select"],
      ["if", "test"],
      ["when", "test"],
      ["choose", ""],
      ["otherwise", ""]
    ]);
    join2 = (path, name) => path ? `${path}/${name}` : name;
    TemplateReader = class {
      constructor(expressions) {
        this.expressions = expressions;
      }
      expressions;
      items(nodes, focus) {
        const seen = /* @__PURE__ */ new Map();
        return nodes.flatMap((node) => {
          const text = this.textOf(node, focus);
          if (text !== void 0 || typeof node === "string") return [mapField(join2(focus.path, "text()"), text ?? "")];
          if (isInstruction(node)) return this.instruction(node, focus);
          const { name, position } = this.expressions.descend(focus.target, node.name, node.namespace, false);
          const count = (seen.get(name) ?? 0) + 1;
          seen.set(name, count);
          const path = join2(focus.path, count > 1 ? `${name}[${count}]` : name);
          return this.contentOf(node, { ...focus, target: position, path });
        });
      }
      /** What a literal element holds: its attributes, then one value or its items. */
      contentOf(element, outer) {
        const space = element.attributes[XML_SPACE];
        const focus = space ? { ...outer, keepsSpace: space === "preserve" } : outer;
        const attributes = sortedBy(ownAttributes(element), ([key]) => key).map(([key, template]) => {
          const namespace = key.startsWith("{") ? key.slice(1, key.lastIndexOf("}")) : "";
          const path = this.attributePath(localName(key), namespace, focus);
          return this.attribute(element, path, this.valueTemplate(template, element, focus), focus);
        });
        const nodes = significant(element, focus.keepsSpace);
        if (nodes.length === 0 && attributes.length === 0 && focus.path) return [mapField(focus.path, "")];
        const text = nodes.length === 1 && focus.path ? this.textOf(nodes[0], focus) : void 0;
        return [...attributes, ...text === void 0 ? this.items(nodes, focus) : [mapField(focus.path, text)]];
      }
      /** An instruction's attributes, and what `.` stands for inside it. */
      options(element, attributes, focus) {
        let { context } = focus;
        const values = sortedBy(attributes, ([key]) => key === "select" ? "" : key).map(
          ([key, text]) => {
            if (!EXPRESSION_ATTRIBUTES.test(key)) {
              return [
                localName(key),
                this.withoutPrefixes(this.valueTemplate(withoutIds(text), element, focus), element, focus)
              ];
            }
            const { value, position } = this.expressions.read(text, element.prefixes, context);
            if (key === "select" && element.name.startsWith("for-each")) context = position;
            return [key, value];
          }
        );
        return { values: sortedRecord(values), context };
      }
      attributePath(local, namespace, focus) {
        return join2(focus.path, `@${this.expressions.descend(focus.target, local, namespace, true).name}`);
      }
      attribute(element, path, value, focus) {
        return mapField(path, path.endsWith("@xsi:type") ? this.withoutPrefixes(value, element, focus) : value);
      }
      /** The value of a node that only writes text. */
      textOf(node, focus) {
        if (typeof node === "string") return literal(node);
        if (!isInstruction(node) || node.children.length > 0) return void 0;
        const { length } = ownAttributes(node);
        if (node.name === "text" && length === 0) return literal(node.content.join(""));
        const { select: select2 } = node.attributes;
        if (node.name !== "value-of" || length > 1 || select2 === void 0 || significant(node).length > 0)
          return void 0;
        return this.expressions.read(select2, node.prefixes, focus.context).value;
      }
      instruction(element, focus) {
        const { name, attributes, prefixes } = element;
        const own = ownAttributes(element);
        const keys = own.map(([key]) => key).sort().join();
        const nodes = significant(element, focus.keepsSpace || name === "text");
        const place = { in: focus.path || void 0 };
        const read = (key) => attributes[key] === void 0 ? void 0 : this.expressions.read(attributes[key], prefixes, focus.context);
        const fieldsIn = (context2, target = focus.target) => this.items(nodes, { ...focus, path: "", context: context2, target });
        const isNamed = /^name(?:,namespace)?$/.test(keys) && !`${attributes.name}${attributes.namespace}`.includes("{");
        if (name === "attribute" && isNamed) {
          const prefix = attributes.name.split(":").slice(0, -1).join();
          const namespace = attributes.namespace ?? (prefix && (prefixes[prefix] ?? prefix));
          const path = this.attributePath(localName(attributes.name), namespace, focus);
          const text = nodes.length <= 1 ? this.textOf(nodes[0] ?? "", focus) : void 0;
          return text === void 0 ? this.items(nodes, { ...focus, path }) : [this.attribute(element, path, text, focus)];
        }
        if (name === "variable" && /^name(?:,select)?$/.test(keys)) {
          const selected = read("select");
          const tree = documentOf(`$${attributes.name}`, () => void 0);
          const fields = fieldsIn(focus.context, tree);
          this.expressions.locals.set(attributes.name, selected?.position ?? tree);
          return [compact({ variable: attributes.name, ...place, value: selected?.value, fields })];
        }
        if (SHORT_FORMS.get(name) === keys) {
          const selected = read(keys);
          const fields = fieldsIn(name === "for-each" ? selected.position : focus.context);
          return [compact({ [name]: selected?.value ?? null, ...place, fields })];
        }
        const { values, context } = this.options(element, own, focus);
        return [compact({ xsl: name, ...place, with: values, fields: fieldsIn(context) })];
      }
      /** Prefixed names that stand as text, as in `xsi:type` or the name of a function. */
      withoutPrefixes(value, { prefixes }, focus) {
        if (isExpression(value)) return value;
        const names = value.split(" ").map((word) => {
          const namespace = /^[\w.-]+:[\w.-]+$/.test(word) ? prefixes[word.split(":")[0]] : void 0;
          return namespace === void 0 ? word : this.expressions.descend(focus.target, localName(word), namespace, false).name;
        });
        return names.join(" ");
      }
      valueTemplate(text, element, focus) {
        return /[{}]/.test(text) ? this.expressions.read(templateAsExpression(text), element.prefixes, focus.context).value : literal(text);
      }
    };
  }
});

// src/oic/maps/stylesheet.ts
function isMainTemplate(element) {
  return isInstruction(element, "template") && element.attributes.match?.trim() === "/" && ownAttributes(element).length === 1;
}
function isBookkeeping(element) {
  if (element.namespace === MAPPER) return element.name === "schema";
  return isInstruction(element, "param") && ownAttributes(element).length === 1 && significant(element).length === 0;
}
function readStylesheet(stylesheet, expressions, target, expectedRoot) {
  const reader = new TemplateReader(expressions);
  const focus = { path: "", target, context: expressions.top, keepsSpace: false };
  if (!isInstruction(stylesheet)) return { fields: reader.items([stylesheet], focus) };
  const main = stylesheet.children.findLast(isMainTemplate);
  const options = ownAttributes(stylesheet).filter(([name, value]) => name !== "version" || value !== "2.0");
  const xslt = [
    ...options.length > 0 ? [{ xsl: "stylesheet", with: reader.options(stylesheet, options, focus).values }] : [],
    ...reader.items(
      stylesheet.children.filter((child) => child !== main && !isBookkeeping(child)),
      focus
    )
  ];
  const nodes = main ? significant(main) : [];
  const [leading, root] = [nodes.slice(0, -1), nodes.at(-1)];
  if (typeof root !== "object" || isInstruction(root) || !leading.every((node) => isInstruction(node, "variable"))) {
    return { root: nodes.length > 0 ? "(in the fields)" : void 0, fields: reader.items(nodes, focus), xslt };
  }
  const variables = reader.items(leading, focus);
  const { position } = expressions.descend(target, root.name, root.namespace, false);
  const fields = [...variables, ...reader.contentOf(root, { ...focus, target: position })];
  return { root: root.name === expectedRoot ? void 0 : root.name, fields, xslt };
}
function undeclaredIn(stylesheet, { variablesRead, variablesBound }) {
  const missing = new Set([...variablesRead].filter((name) => !variablesBound.has(name)));
  const declare = (elements) => {
    for (const element of elements)
      if (isInstruction(element, "param") || isInstruction(element, "variable"))
        missing.delete(element.attributes.name ?? "");
  };
  declare(stylesheet.children);
  if (missing.size > 0) declare(descendants(stylesheet));
  return [...missing].sort().map((name) => `$${name}`);
}
var MAPPER;
var init_stylesheet = __esm({
  "src/oic/maps/stylesheet.ts"() {
    "use strict";
    init_element();
    init_xslt_nodes();
    init_template_reader();
    MAPPER = "http://www.oracle.com/xsl/mapper/schemas";
  }
});

// src/oic/file-digest.ts
var file_digest_exports = {};
__export(file_digest_exports, {
  digestFiles: () => digestFiles,
  digestXml: () => digestXml,
  fileLabel: () => fileLabel,
  isKeyMaterial: () => isKeyMaterial
});
function fileLabel(file) {
  return withoutGeneratedParts(baseName(file)).replace(/^.*_REQUEST(?=[-_.])/, "request");
}
function isKeyMaterial(name, bytes) {
  return KEYSTORE.test(name) || /-----BEGIN [A-Z ]{0,20}PRIVATE KEY/.test(bytes.toString("latin1", 0, 4096));
}
function digestFiles(source, files, label = fileLabel) {
  return sortedRecord(
    files.map((file) => {
      const fingerprint = digestFile(source, file);
      source.claim(file, "digest");
      return [label(file), source.malformed.has(file) ? `${fingerprint}, unreadable` : fingerprint];
    })
  );
}
function digestFile(source, file, depth = 0) {
  if (isKeyMaterial(file, source.bytes(file))) {
    return secretMarker(isBinary(source.bytes(file)) ? source.bytes(file) : source.text(file));
  }
  const folder = depth < 3 ? source.expand(file) : void 0;
  if (folder) {
    const inner = source.unclaimed(folder);
    const digests = inner.map((name) => name.slice(folder.length) + digestFile(source, name, depth + 1));
    for (const name of source.unclaimed(folder)) source.claim(name, "digest");
    return digest(digests.join());
  }
  const meaning = meaningOf(source, file);
  const xml = meaning === void 0 && XML_FILE.test(file) ? source.xml(file) : void 0;
  if (xml) return digestXml(source, xml);
  if (meaning === void 0)
    return isBinary(source.bytes(file)) ? digest(source.bytes(file)) : digestText(source, file);
  const fingerprint = digest(withoutIds(JSON.stringify(meaning)));
  source.contents.set(fingerprint, () => meaning);
  return fingerprint;
}
function digestXml(source, root) {
  const fingerprint = canonicalDigest(root).slice(0, 8);
  source.contents.set(fingerprint, () => genericXml(root));
  if (isSchemaDocument(root)) source.schemaFiles.set(fingerprint, [root]);
  return fingerprint;
}
function digestText(source, file) {
  const text = withoutIds(source.text(file));
  const fingerprint = digest(text);
  if (file.includes("/resources/") && !source.malformed.has(file)) source.contents.set(fingerprint, () => opaque(text));
  return fingerprint;
}
function meaningOf(source, file) {
  const expressions = withoutSchemas();
  const withNames = (content) => content && compact({ ...content, namespaces: expressions.surprises() });
  if (file.endsWith("expr.properties")) {
    const parsed = source.parsed(file, parseExpressionFile);
    const value = parsed && expressions.read(parsed.xpath, prefixesOf(parsed, {})).value;
    return withNames(parsed && { variable: parsed.variable, label: parsed.label, value, other: { ...parsed.other } });
  }
  if (/\.(?:xsl|jca)$/.test(file)) {
    const root = source.xml(file);
    if (!root || file.endsWith(".xsl")) return withNames(root && readStylesheet(root, expressions, expressions.top));
    const { settings, other } = readJca(root);
    return { settings: settingValues(dropAdapterNoise(new Map(settings))), other };
  }
  if (JSON_FILE.test(file)) {
    const json = source.json(file);
    const statements = file.endsWith("stitch.json") ? readStatements(json, expressions) : void 0;
    if (statements) return withNames({ statements });
    if (json === void 0) return void 0;
    if (file.endsWith("nxsdmetadata.properties")) return wizardState(json);
    return file.endsWith("_directive.json") ? withoutSettingNoise(json) : genericJson(json);
  }
  if (MAPPINGS_FILE.test(file) || file.endsWith("_REQUEST-properties.xml")) {
    const root = source.xml(file);
    if (root?.name === "object-persistence") return readMappings(root);
    return root?.name === "properties" ? readColumns(root) : void 0;
  }
  return file.endsWith(".properties") ? genericProperties(source.properties(file)) : void 0;
}
function withoutSettingNoise(json) {
  if (!isMap(json)) return json;
  const strings = Object.entries(json).filter((entry) => typeof entry[1] === "string");
  const others = Object.entries(json).filter(([, value]) => typeof value !== "string");
  return {
    ...settingValues(dropAdapterNoise(new Map(strings))),
    ...sortedRecord(others.map(([key, value]) => [key, withoutSettingNoise(value)]))
  };
}
var XML_FILE, JSON_FILE, KEYSTORE;
var init_file_digest = __esm({
  "src/oic/file-digest.ts"() {
    "use strict";
    init_entries();
    init_text();
    init_data();
    init_digest();
    init_marker();
    init_canonical();
    init_expression_file();
    init_expressions();
    init_generic_form();
    init_ids();
    init_database();
    init_jca();
    init_wizard_copies();
    init_schema_files();
    init_stitch();
    init_stylesheet();
    XML_FILE = /\.(?:xml|xsd|wsdl|wadl|xslt?|jca|dvm)$/i;
    JSON_FILE = /(?:\.json|\.jq|nxsdmetadata\.properties)$/i;
    KEYSTORE = /\.(?:p12|pfx|jks|keystore|key|ppk|sso)$/i;
  }
});

// src/archive/zip-directory.ts
function findEnd(bytes) {
  let nearest;
  const last = bytes.length - END_RECORD_SIZE;
  for (let from = last; from >= 0; ) {
    const offset = bytes.lastIndexOf(END_RECORD, from);
    if (offset < Math.max(0, last - MAX_COMMENT)) break;
    const surplus = last - offset - bytes.readUInt16LE(offset + 20);
    if (surplus === 0) return { offset, surplus };
    nearest ??= { offset, surplus };
    from = offset - 1;
  }
  return nearest;
}
function readDirectory(bytes, end, budget) {
  let count = bytes.readUInt16LE(end + 10);
  let at = bytes.readUInt32LE(end + 16);
  if (end >= 20 && bytes.readUInt32LE(end - 20) === ZIP64_LOCATOR) {
    const zip64End = Number(bytes.readBigUInt64LE(end - 12));
    count = Number(bytes.readBigUInt64LE(zip64End + 32));
    at = Number(bytes.readBigUInt64LE(zip64End + 48));
  }
  const headers = [];
  let packed = 0;
  for (let index = 0; index < count || bytes.readUInt32LE(at) === DIRECTORY_HEADER; index++) {
    if (bytes.readUInt32LE(at) !== DIRECTORY_HEADER) throw new RangeError("No entry is listed here");
    const { header, next } = readHeader(bytes, at);
    budget.spendOnFile(header.size);
    if ((packed += header.packedSize) > bytes.length) throw new RangeError("Entries overlap");
    headers.push(header);
    at = next;
  }
  if (at !== end && bytes.readUInt32LE(at) !== ZIP64_END) throw new RangeError("The directory ends too early");
  return headers;
}
function readHeader(bytes, at) {
  if (bytes.readUInt16LE(at + 8) & 1) {
    throw new InputError("is an encrypted zip. Unpack it with its password and use the export inside.");
  }
  const nameEnd = at + 46 + bytes.readUInt16LE(at + 28);
  const extraEnd = nameEnd + bytes.readUInt16LE(at + 30);
  const rawName = bytes.toString("latin1", at + 46, nameEnd);
  const extra = extraEnd > nameEnd ? bytes.subarray(nameEnd, extraEnd) : NO_BYTES;
  let wideAt = 0;
  const field = (offset) => {
    const value = bytes.readUInt32LE(at + offset);
    const wide = value === SEE_ZIP64 && extraField(extra, ZIP64_FIELD);
    return wide ? Number(wide.readBigUInt64LE(8 * wideAt++)) : value;
  };
  const header = {
    name: normaliseName(decodeName(unicodeName(extra, rawName) ?? rawName)),
    rawName,
    method: bytes.readUInt16LE(at + 10),
    crc: bytes.readUInt32LE(at + 16),
    size: field(24),
    packedSize: field(20),
    offset: field(42)
  };
  return { header, next: extraEnd + bytes.readUInt16LE(at + 32) };
}
function extraField(extra, id) {
  for (let at = 0; at + 4 <= extra.length; at += 4 + extra.readUInt16LE(at + 2)) {
    if (extra.readUInt16LE(at) === id) return extra.subarray(at + 4, at + 4 + extra.readUInt16LE(at + 2));
  }
  return void 0;
}
function unicodeName(extra, rawName) {
  const field = extraField(extra, UNICODE_NAME_FIELD);
  return field && field.length > 5 && field.readUInt32LE(1) === crc32(Buffer.from(rawName, "latin1")) ? field.toString("latin1", 5) : void 0;
}
function decodeName(rawName) {
  if (rawName.length > MAX_NAME_BYTES) {
    throw new LimitError(`holds a name longer than the limit of ${MAX_NAME_BYTES} bytes. Export it from OIC again.`);
  }
  if (!/[\x80-\xff]/.test(rawName)) return rawName;
  const name = Buffer.from(rawName, "latin1");
  if (isUtf8(name)) return name.toString();
  return Array.from(name, (byte) => byte < 128 ? String.fromCharCode(byte) : CP437_HIGH[byte - 128]).join("");
}
var END_RECORD, END_RECORD_SIZE, MAX_COMMENT, DIRECTORY_HEADER, ZIP64_END, ZIP64_LOCATOR, NO_BYTES, SEE_ZIP64, ZIP64_FIELD, UNICODE_NAME_FIELD, CP437_HIGH;
var init_zip_directory = __esm({
  "src/archive/zip-directory.ts"() {
    "use strict";
    init_errors();
    init_bytes();
    init_entries();
    init_limits();
    END_RECORD = Buffer.from("PK", "latin1");
    END_RECORD_SIZE = 22;
    MAX_COMMENT = 65535;
    DIRECTORY_HEADER = 33639248;
    ZIP64_END = 101075792;
    ZIP64_LOCATOR = 117853008;
    NO_BYTES = Buffer.alloc(0);
    SEE_ZIP64 = 4294967295;
    [ZIP64_FIELD, UNICODE_NAME_FIELD] = [1, 28789];
    CP437_HIGH = "\xC7\xFC\xE9\xE2\xE4\xE0\xE5\xE7\xEA\xEB\xE8\xEF\xEE\xEC\xC4\xC5\xC9\xE6\xC6\xF4\xF6\xF2\xFB\xF9\xFF\xD6\xDC\xA2\xA3\xA5\u20A7\u0192\xE1\xED\xF3\xFA\xF1\xD1\xAA\xBA\xBF\u2310\xAC\xBD\xBC\xA1\xAB\xBB\u2591\u2592\u2593\u2502\u2524\u2561\u2562\u2556\u2555\u2563\u2551\u2557\u255D\u255C\u255B\u2510\u2514\u2534\u252C\u251C\u2500\u253C\u255E\u255F\u255A\u2554\u2569\u2566\u2560\u2550\u256C\u2567\u2568\u2564\u2565\u2559\u2558\u2552\u2553\u256B\u256A\u2518\u250C\u2588\u2584\u258C\u2590\u2580\u03B1\xDF\u0393\u03C0\u03A3\u03C3\xB5\u03C4\u03A6\u0398\u03A9\u03B4\u221E\u03C6\u03B5\u2229\u2261\xB1\u2265\u2264\u2320\u2321\xF7\u2248\xB0\u2219\xB7\u221A\u207F\xB2\u25A0\xA0";
  }
});

// src/archive/zip.ts
function isZip(bytes) {
  return bytes.length >= 4 && (bytes.readUInt32LE(0) === LOCAL_HEADER || bytes.subarray(0, 4).equals(END_RECORD));
}
function hadFolderEntries(entries) {
  return withFolderEntries.has(entries);
}
function readZip(bytes, budget) {
  const end = isZip(bytes) ? findEnd(bytes) : void 0;
  if (!end) throw notZipError(bytes);
  const entries = /* @__PURE__ */ new Map();
  try {
    for (const header of readDirectory(bytes, end.offset, budget)) {
      const content = unpack(bytes, header);
      const isFolder = content.length === 0 && /[\\/]$/.test(header.rawName);
      if (isFolder) withFolderEntries.add(entries);
      else if (header.name) addEntry(entries, header.name, content);
    }
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw end.surplus > MANGLED_SURPLUS ? notZipError(bytes) : new InputError(MANGLED);
  }
  return entries;
}
function isSameName(local, listed) {
  const plain = (name) => name.replaceAll("\\", "/").replace(/[\x80-\xff]/g, "?");
  return local === listed || plain(local) === plain(listed);
}
function damaged({ name }, cause) {
  return new InputError(`is a damaged zip: ${name} ${cause}. Download or export it again.`);
}
function unpack(bytes, header) {
  const { rawName, method, crc, packedSize, size, offset } = header;
  if (bytes.readUInt32LE(offset) !== LOCAL_HEADER) throw new RangeError("No entry starts here");
  if (method !== STORED && method !== DEFLATED) {
    throw new InputError(`uses zip method ${method}, which OIC never writes. Use the export as OIC made it.`);
  }
  const nameEnd = offset + 30 + bytes.readUInt16LE(offset + 26);
  if (!isSameName(bytes.toString("latin1", offset + 30, nameEnd), rawName))
    throw damaged(header, "is stored under another name");
  const start = nameEnd + bytes.readUInt16LE(offset + 28);
  const end = start + packedSize;
  if (method === STORED || packedSize === 0) return checked(bytes.subarray(start, end), header);
  const packed = bytes.toString("latin1", start, end);
  const inflateOwn = () => checked(inflateEntry(bytes.subarray(start, end), header), header);
  const known = inflated.get(`${crc} ${size} ${packedSize}`, size + packedSize, () => ({
    packed,
    content: inflateOwn()
  }));
  return known.packed === packed ? known.content : inflateOwn();
}
function inflateEntry(packed, header) {
  try {
    return inflate(packed, header.size);
  } catch (error) {
    throw damaged(header, error instanceof RangeError ? TOO_LARGE : "cannot be unpacked");
  }
}
function checked(content, header) {
  if (content.length > header.size) throw damaged(header, TOO_LARGE);
  if (content.length < header.size) throw damaged(header, "does not have its declared size");
  if (crc32(content) !== header.crc) throw damaged(header, "fails its CRC check");
  return content;
}
var LOCAL_HEADER, STORED, DEFLATED, MANGLED_SURPLUS, TOO_LARGE, MANGLED, inflated, withFolderEntries;
var init_zip = __esm({
  "src/archive/zip.ts"() {
    "use strict";
    init_errors();
    init_recent_results();
    init_bytes();
    init_entries();
    init_not_zip();
    init_zip_directory();
    LOCAL_HEADER = 67324752;
    [STORED, DEFLATED] = [0, 8];
    MANGLED_SURPLUS = 24;
    TOO_LARGE = "is larger than its declared size";
    MANGLED = 'is a damaged zip: its parts are not where its directory says, as after a line-end conversion or a transfer as text. Export it again, and keep it binary ("*.iar -text" in .gitattributes).';
    inflated = new RecentResults(MAX_SHARED_BYTES);
    withFolderEntries = /* @__PURE__ */ new WeakSet();
  }
});

// src/archive/unwrap.ts
function readNestedZip(name, bytes, budget) {
  try {
    return readZip(bytes, budget);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const reason = `${baseName(name)} in it ${error.reason}`;
    throw error instanceof LimitError ? new LimitError(reason) : new InputError(reason);
  }
}
function unwrap(outer, budget) {
  const found = search(outer, budget, 1);
  if (found.roots.length > 0 || [...found.entries.keys()].some(isPackageMarker)) return found;
  throw new InputError(
    "is not an OIC export: it holds no icspackage/project folder and no project/project.yaml. Export it from OIC again."
  );
}
function search(outer, budget, depth) {
  if (JAR_MANIFEST.test(outer.get(JAR_MANIFEST_NAME)?.toString("latin1", 0, 1024) ?? ""))
    outer.delete(JAR_MANIFEST_NAME);
  const names = [...outer.keys()];
  const roots = findRoots(names);
  const listsFolders = hadFolderEntries(outer);
  if (roots.length > 0) return { entries: outer, roots, hasFolderEntries: listsFolders };
  const emptyProject = names.find((name) => /(?:^|\/)project\/project\.yaml$/.test(name) && !isLitter(name));
  if (emptyProject) return { entries: outer, roots: [folderOf(emptyProject)], hasFolderEntries: listsFolders };
  const isPackage = names.some(isPackageMarker);
  const entries = /* @__PURE__ */ new Map();
  let hasFolderEntries = isPackage && listsFolders;
  for (const [name, bytes] of outer) {
    let inner;
    if (!isLitter(name) && (hasExportExtension(name) || isZip(bytes))) {
      if (depth === MAX_NESTED_ARCHIVES) {
        throw new LimitError(`nests archives deeper than the limit of ${MAX_NESTED_ARCHIVES}. Unpack it first.`);
      }
      inner = search(readNestedZip(name, bytes, budget), budget, depth + 1);
    }
    for (const [innerName, content] of inner?.entries ?? []) entries.set(`${name}!/${innerName}`, content);
    for (const root of inner?.roots ?? []) roots.push(root ? `${name}!/${root}` : `${name}!`);
    hasFolderEntries ||= inner?.hasFolderEntries ?? false;
    if (isPackage && !inner?.entries.size) entries.set(name, bytes);
  }
  return { entries, roots, hasFolderEntries };
}
var JAR_MANIFEST_NAME, JAR_MANIFEST;
var init_unwrap = __esm({
  "src/archive/unwrap.ts"() {
    "use strict";
    init_errors();
    init_entries();
    init_limits();
    init_roots();
    init_zip();
    JAR_MANIFEST_NAME = "META-INF/MANIFEST.MF";
    JAR_MANIFEST = /^Manifest-Version: 1\.0\r?\nCreated-By: [^\r\n]{1,200}[\r\n]{0,4}$/;
  }
});

// elsewhere:src/platform/tune-node.ts
var allowTuning, tuneNode;
var init_tune_node = __esm({
  "elsewhere:src/platform/tune-node.ts"() {
    ({ allowTuning, tuneNode } = require("./main.js")["src/platform/tune-node.ts"]());
  }
});

// src/secrets/secret-literals.ts
var secret_literals_exports = {};
__export(secret_literals_exports, {
  nameAfter: () => nameAfter,
  secretLiterals: () => secretLiterals
});
function nameAfter(lead) {
  const end = lead.slice(-60);
  if (/\b(?:Basic|Bearer) $/i.test(end)) return "authorization";
  if (SIGNING_LEAD.test(end)) return "token";
  const name = NAMING_LEADS.map((pattern) => pattern.exec(end)?.[1]).find(Boolean);
  return name && usualName(name);
}
function nameBeside({ text, lead, comparedWith, argumentOf }, isNarrow) {
  if (argumentOf?.name === "encodeBase64" && /^[^\s:]{1,200}:[^\s/]\S*$/.test(text)) return "password";
  if (comparedWith !== void 0) return isNarrow ? comparedWith : usualName(comparedWith);
  if (!/^[^\s&"<,;]+$/.test(text)) return "";
  const end = lead.slice(-60);
  if (/\b(?:Basic|Bearer) $/.test(end)) return "authorization";
  const name = /(?:^|[&?;])([\w-]+)=$/.exec(end)?.[1] ?? "";
  return isNarrow || isSecretValue(name, text) || !/\w/.test(text) ? name : nameAfter(end) ?? "";
}
function onlySelects({ argumentOf }) {
  if (argumentOf?.name === "lookupValue") return argumentOf.index < 4;
  return !!argumentOf && argumentOf.index > 0 && /substring|replace|translate|format|tokenize|contains|-with/.test(argumentOf.name);
}
function secretLiterals(value, { name, isPart }, isNarrow) {
  const literals = literalsOf(value);
  const readsData = nodesIn(parseExpression(value)).some(
    ({ node }) => ["variable", "step", "error"].includes(node.type)
  );
  const isConstant = !isPart && !readsData && !literals.some(onlySelects);
  const makesUpField = (literal2) => {
    const { text } = literal2;
    if (onlySelects(literal2) || !isSecretValue(name, text)) return false;
    return isConstant ? /\w/.test(text) : looksRandom(text, 8) && !text.endsWith("=");
  };
  return literals.filter(
    (literal2) => literal2.type === "string" && (makesUpField(literal2) || isSecretValue(nameBeside(literal2, isNarrow), literal2.text))
  );
}
var NAMING_LEADS, SIGNING_LEAD;
var init_secret_literals = __esm({
  "src/secrets/secret-literals.ts"() {
    "use strict";
    init_literals();
    init_values();
    init_tree();
    init_recognise();
    NAMING_LEADS = [
      /([\w-]{1,60})=["']?$/,
      /([\w-]{1,60})\\?["']\s?:\s?\\?["']$/,
      /<(?:\w+:)?([\w-]+)(?: [^<>]*)?>$/
    ];
    SIGNING_LEAD = /(?:(?:oraclecloud\.com|^)\/p\/|hooks\.slack\.com\/services\/|[?&](?:sig|[\w-]*signature)=)$/i;
  }
});

// elsewhere:src/secrets/follow.ts
var sourcesOfSecrets;
var init_follow = __esm({
  "elsewhere:src/secrets/follow.ts"() {
    sourcesOfSecrets = (...given) => require("./analysis.js")["src/secrets/follow.ts"]().sourcesOfSecrets(...given);
  }
});

// src/secrets/lookup-cells.ts
var lookup_cells_exports = {};
__export(lookup_cells_exports, {
  namedCells: () => namedCells,
  namingColumnOf: () => namingColumnOf
});
function looksLikePassword(cell) {
  return /^\S{6,}$/.test(cell) && /[a-z]/.test(cell) && /[\d!#$%&*+?@^]/.test(cell);
}
function nameIn(cell) {
  if (cell.length > 60 || !MAY_NAME_SECRET.test(cell)) return void 0;
  const [name, words2] = [usualName(cell), allWordsOf(cell)];
  if (cell.includes("://") || cell.split(" ").length > 4 || words2 === "key" || MESSAGE_WORD.test(words2))
    return void 0;
  if (isSecretName(name)) return { name, isSure: true };
  return QUALIFIED_NAME2.test(words2) ? { name: "token", isSure: false } : void 0;
}
function namingColumnOf(row) {
  const rank = (column) => Number(NAME_COLUMN.test(allWordsOf(column))) * 2 - Number(VALUE_COLUMN.test(allWordsOf(column))) * 4 - Number(looksLikePassword(row[column])) * 3 + Number(/^[A-Z\d_]+$|[._ ]/.test(row[column]));
  const columns = Object.keys(row).filter((column) => nameIn(row[column]));
  const best = columns.sort((a, b) => rank(b) - rank(a))[0];
  const isValue = (column) => VALUE_COLUMN.test(allWordsOf(column));
  if (best === void 0 || isValue(best) && Object.keys(row).some((column) => NAME_COLUMN.test(allWordsOf(column)))) {
    return void 0;
  }
  const holdsSecrets = ["password", "token"].includes(secretKindOf(best) ?? "");
  return holdsSecrets && (looksLikePassword(row[best]) || !Object.keys(row).some(isValue)) ? void 0 : best;
}
function namedCells({ rows }) {
  const naming2 = new Map(rows.map((row) => [row, namingColumnOf(row)]));
  const others = once(() => {
    const columns = /* @__PURE__ */ new Map();
    for (const row of rows) {
      for (const [column, cell] of naming2.get(row) === void 0 ? Object.entries(row) : []) {
        if (!columns.has(column)) columns.set(column, { cells: /* @__PURE__ */ new Set(), sentences: 0 });
        const known = columns.get(column);
        if (cell && !known.cells.has(cell)) known.sentences += Number(isSentence(cell));
        if (cell) known.cells.add(cell);
      }
    }
    return columns;
  });
  const roleOf = (column) => {
    const [words2, known] = [allWordsOf(column), others().get(column)];
    if (ABOUT_COLUMN.test(words2) && !/^env\w*\W?\d/i.test(column)) return "about";
    if (VALUE_COLUMN.test(words2)) return "value";
    return known && known.sentences > known.cells.size / 2 ? "about" : "unknown";
  };
  const secretsOf = (row, nameColumn) => {
    const columns = Object.keys(row);
    const { name, isSure } = nameIn(row[nameColumn]);
    const candidates = columns.filter((column) => {
      const cell = row[column];
      if (column === nameColumn || !cell || ENVIRONMENT_NAME.test(cell) || PLAIN_CELL.test(cell)) return false;
      if (!isSure) return looksLikePassword(cell) && looksRandom(cell, 8);
      if (isSentence(cell)) return roleOf(column) === "value" && (/phrase/i.test(name) || /^[a-z ]+$/.test(cell));
      return roleOf(column) === "value" || !nameIn(cell) || looksLikePassword(cell);
    });
    const hasValues = columns.some((column) => column !== nameColumn && roleOf(column) === "value");
    const isKey = (column) => others().get(column)?.cells.has(row[column]) || !looksLikePassword(row[column]) && !looksRandom(row[column], 12) && (hasValues || columns.indexOf(column) < columns.indexOf(nameColumn) || /^[A-Z\d_]+$/.test(row[column]));
    const unknown = candidates.filter((column) => roleOf(column) === "unknown");
    const found = candidates.filter(
      (column) => roleOf(column) === "value" || unknown.includes(column) && !isKey(column)
    );
    if (found.length > 0 || hasValues) return found;
    const likely = candidates.filter((column) => looksLikePassword(row[column]) || looksRandom(row[column], 16));
    return likely.length > 0 ? likely : unknown.slice(-1);
  };
  return new Map(
    [...naming2].flatMap(([row, nameColumn]) => {
      if (nameColumn === void 0) return [];
      const { name } = nameIn(row[nameColumn]);
      const cells = secretsOf(row, nameColumn).map((column) => [column, name]);
      return [[row, new Map([...cells, [nameColumn, ""]])]];
    })
  );
}
var ENVIRONMENT, ENVIRONMENT_NAME, VALUE_COLUMN, ABOUT_COLUMN, NAME_COLUMN, MESSAGE_WORD, QUALIFIED_NAME2, PLAIN_CELL;
var init_lookup_cells = __esm({
  "src/secrets/lookup-cells.ts"() {
    "use strict";
    init_data();
    init_recognise();
    ENVIRONMENT = "dev(?:elopment)?|te?st|sit|uat|qa|pre ?prod|pro?d|production|stag(?:e|ing)|stg|sandbox|live|dr";
    ENVIRONMENT_NAME = new RegExp(`^(?:[a-z]{1,12}[ _-])?(?:${ENVIRONMENT})[ _-]?\\d{0,2}$`, "i");
    VALUE_COLUMN = new RegExp(`(?:^| )(?:val|values?|${ENVIRONMENT})(?: |$)`);
    ABOUT_COLUMN = /(?:^| )(?:desc\w*|comments?|notes?|remarks?|purpose|type|message|msg|text|label|name|key|code|id|user(?:name)?|owner|by|date|on|system|app(?:lication)?|integration|interface|module|group|category|status|active|enabled|flag|version)$|^(?:env(?:ironment)?|instance|tier)$/;
    NAME_COLUMN = /(?:name|key|code|param(?:eter)?|prop(?:erty)?|setting|config|attribute)$/;
    MESSAGE_WORD = /(?:^| )(?:invalid|incorrect|wrong|bad|weak|no|missing|empty|blank|unknown|expir\w+|err|error|fail\w*|mismatch|msg|message|label|lbl|prompt|enter|confirm|forgot|reset|changed?|required|policy|length|pattern|regex|format)(?: |$)/;
    QUALIFIED_NAME2 = /(?:^| )(?:password|passwd|pwd|secret|api ?key|token) (?!.*(?:ur[il]|id|ocid|name|type|file|path|endpoint|header|field|version|scope|alias|vault|date|time\w*|ttl)$)/;
    PLAIN_CELL = /^(?:\d{1,3}|\d{1,4}[-/.]\w{1,3}[-/.]\d{1,4}.*|[^\s@]+@[\w-]+\.[a-z.]+|(?:in)?active|(?:en|dis)abled|secure|encrypted|plain|credentials?|security)$/i;
  }
});

// src/secrets/takes-secret.ts
function mayTakeSecret(value, name) {
  if (!/\$(?!self\/metadata\/)|lookupValue/.test(value)) return false;
  if (isSecretName(name) || value.includes("encodeBase64") && /:['"]/.test(value)) return true;
  return /['"]|.=| eq | ne /.test(value) && NAMES_A_PART.test(value);
}
var NAME2, NAMES_A_PART;
var init_takes_secret = __esm({
  "src/secrets/takes-secret.ts"() {
    "use strict";
    init_recognise();
    NAME2 = `(?:${MAY_NAME_SECRET.source}|sig)`;
    NAMES_A_PART = new RegExp(
      [
        String.raw`${NAME2}[\w-]{0,40}[\\"']{0,3}\s{0,40}(?:[=:>]|!=|eq |ne )`,
        String.raw`(?:(?:=|eq|ne)\s{1,40}[$/]|<)[\w/:.-]{0,300}${NAME2}`,
        "basic |bearer |/(?:p|services)/'|'@"
      ].join("|"),
      "i"
    );
  }
});

// src/secrets/token-forms.ts
function maskTokens(text, hide) {
  if (!HAS_SIGN.test(text)) return text;
  const isToken = (secret) => looksRandom(secret, 8) || secret.length >= 20 && /[a-z][A-Z].*[a-z][A-Z].*[A-Z]{2}/.test(secret.slice(0, 64));
  const hideEnd = (match, secret) => isToken(secret) ? match.slice(0, -secret.length) + hide(secret) : match;
  return [...SIGNED_PARTS, ...PREFIXED].reduce((masked, pattern) => masked.replace(pattern, hideEnd), text);
}
var SIGNED_PARTS, PREFIXED, TOKEN_SIGN, HAS_SIGN;
var init_token_forms = __esm({
  "src/secrets/token-forms.ts"() {
    "use strict";
    init_recognise();
    SIGNED_PARTS = [
      // A pre-authenticated request of OCI. JSON may escape its slashes.
      /\/p\\?\/([\w+=%-]{20,400})(?=\\?\/n\\?\/)/g,
      /(?:oraclecloud|customer-oci)\.com\/p\/([\w+=%-]{20,})/g,
      /(?:^|[?&;, ])(?:sig|(?:x-(?:amz|goog)-|oauth_)?signature|hmac|jwt|x-amz-security-token)=([\w%.~/+=-]{12,})/gi,
      /[?&]auth=([\w%.~/+=-]{24,})/gi,
      /\/services\/(T[A-Z\d]{6,14}\/B[A-Z\d]{6,14}\/\w{16,})/g,
      /hooks\.slack\.com\/(?:workflows|triggers)\/([\w/]{20,})/g,
      /\/webhook(?:b2)?\/([\da-f-]{36}@[\w@/-]{36,})/gi,
      /\/api\/(?:v\d\d?\/)?webhooks\/\d{10,24}\/([\w-]{20,})/g,
      /hooks\.zapier\.com\/hooks\/catch\/(\d{1,12}\/\w{5,})/g,
      /\/bot(\d{6,12}:[\w-]{30,})/g,
      /(?:hook\.\w{1,8}\.make\.com|webhook\.site|pagerduty\.com\/integration|\/with\/key)\/([\w-]{20,})/g,
      // Any other hook whose path ends in a long key. A UUID there is as often the id of a subscription.
      /\/(?:web)?hooks?\/(?:[a-z]{1,20}\/){0,2}((?=[a-zA-Z]{0,30}\d{1,30}[a-zA-Z]{1,30}\d)[a-zA-Z\d]{26,})(?![\w/-])/g
    ];
    PREFIXED = [
      /(?<![\w+/-])((?:glpat-|xapp-\d-|ya29\.|GOCSPX-|idcscs-|xkeysib-|pplx-|PMAK-|ATATT3|sq0(?:atp|csp)-|pat-(?:na|eu)\d-)[\w.=-]{20,})/g,
      /(?<![\w+/-])((?:npm|hf|gsk|whsec|shp(?:at|ss|ca|pa)|dop_v1|[sr]k_test)_[A-Za-z\d]{24,})/g,
      /(?<![\w+/-])(dapi[\da-f]{32}|ASIA[A-Z\d]{16}|00D\w{12,15}![\w.]{40,}|[\w.~-]{3}\dQ~[\w.~-]{31,34})(?![\w+/])/g
    ];
    TOKEN_SIGN = /\/p\\?\/|(?:sig|signature|hmac|jwt|auth|token)=|hook|\/with\/key|xkeysib-|pagerduty|\/services\/T|\/bot\d|glpat-|xapp-|ya29\.|GOCSPX-|idcscs-|pplx-|PMAK-|ATATT3|sq0|pat-[ne]|(?:npm|hf|gsk|whsec|shp..|dop_v1|k_test)_|dapi|ASIA|00D|Q~/;
    HAS_SIGN = new RegExp(TOKEN_SIGN, "i");
  }
});

// src/secrets/text.ts
var text_exports2 = {};
__export(text_exports2, {
  maskText: () => maskText,
  mayHoldSecret: () => mayHoldSecret
});
function mayHoldSecret(text) {
  return ANY_SIGN.test(text);
}
function maskText(text, hide, { isCode = false, isNarrow = false } = {}) {
  const isHarmless = text.length < LONG_TEXT || isCode ? text.length < 8 || !mayHoldSecret(text) : harmless.get(text, text.length, () => maskTokens(maskEach(text, secretMarker, false), secretMarker) === text);
  if (isHarmless) return text;
  const masked = maskEach(text, hide, isCode);
  return isNarrow ? masked : maskTokens(masked, hide);
}
function maskEach(text, hide, isCode) {
  const hideEnd = (match, secret) => match.slice(0, -secret.length) + hide(secret);
  let masked = maskPrivateKeys(text, hide).replace(
    BASIC_CREDENTIALS,
    (match, scheme, encoded) => /^[ -9;-~]+:[ -~\xa0-\xff]*$/.test(Buffer.from(encoded, "base64").toString("latin1")) ? scheme + hide(encoded) : match
  );
  for (const pattern of SELF_EVIDENT) masked = masked.replace(pattern, hideEnd);
  const mentionsSecret = (part) => MENTIONS_SECRET.test(part) && MENTIONS_SECRET.test(part.replace(MARKER, ""));
  if (!mentionsSecret(masked)) return masked;
  const maskNamed = (part, pattern) => part.replace(
    pattern,
    (match, name, value) => value && isSecretValue(name, value) ? hideEnd(match, value) : match
  );
  const inOneLine = isCode ? QUOTED_VALUES : [...QUOTED_VALUES, ...BARE_VALUES];
  return VALUES_ACROSS_LINES.reduce(maskNamed, masked).split("\n").map((line) => mentionsSecret(line) ? inOneLine.reduce(maskNamed, line) : line).join("\n");
}
function maskPrivateKeys(text, hide) {
  if (!text.includes("PRIVATE KEY")) return text;
  const pieces = text.split(/(?=-----BEGIN )/);
  return pieces.map((piece) => {
    if (!/^-----BEGIN [A-Z ]{0,20}PRIVATE KEY[A-Z ]{0,10}-----(?!\s*$)/.test(piece)) return piece;
    const footer = /-----END [A-Z ]{0,40}-----/.exec(piece);
    const end = footer ? footer.index + footer[0].length : piece.length;
    return hide(piece.slice(0, end)) + piece.slice(end);
  }).join("");
}
var SELF_EVIDENT, BASIC_CREDENTIALS, QUOTED_VALUES, VALUES_ACROSS_LINES, BARE_VALUES, ANY_SIGN, harmless, LONG_TEXT;
var init_text3 = __esm({
  "src/secrets/text.ts"() {
    "use strict";
    init_recent_results();
    init_marker();
    init_recognise();
    init_token_forms();
    SELF_EVIDENT = [
      /\b(?:Bearer|bearer) ((?=[\w.~+/-]{0,200}\d)[\w.~+/-]{12}[\w.~+/=-]*)/g,
      /(?<![\w-])(eyJ[\w-]{8,2000}\.eyJ[\w.-]+)/g,
      /(?<![\w-])((?:sk-(?:proj-|ant-|(?=[A-Za-z\d]{20}))|[sr]k_live_|gh[pousr]_|github_pat_|xox[abprs]-|AIza|SG\.)[\w.-]{20,})/g,
      /\b(AKIA[A-Z\d]{16})\b/g,
      /hooks\.slack\.com\/services\/([\w/]{20,})/g,
      /[?&](?:sig|code)=([\w%/+=-]{30,})/g,
      /:\/\/[^\s/:@'"<>]{1,200}:([^\s/@'"<>{$]{1,200})(?=@)/g,
      /jdbc:oracle:thin:\w{1,128}\/([^\s@]{1,200})(?=@)/g,
      /\buser [\w"$#]{1,130} identified by "?([^\s";]+)/gi
    ];
    BASIC_CREDENTIALS = /\b(basic )([a-z\d+/]{6,}={0,2})/gi;
    QUOTED_VALUES = [
      /(?<![\w.-])([\w.-]{1,60})["']? ?[:=]{1,3} ?"([^"\\\n]{0,4000}(?:\\.[^"\\\n]{0,4000}){0,50})(?=")/g,
      /(?<![\w.-])([\w.-]{1,60})["']? ?[:=]{1,3} ?'([^'\n]{1,4000})(?=')/g,
      /(?<![\w.-])([\w.-]{1,60})\\" ?: ?\\"([^"\\\n]{1,4000})(?=\\")/g,
      /[?&](\w{1,60})=([\w%.~+/-]{1,4000})(?=[&"']|$)/g
    ];
    VALUES_ACROSS_LINES = [
      /"(?:name|key)": ?"([\w. -]{1,60})",\s{0,80}"value": ?"([^"\n]{1,4000})(?=")/gi,
      /<(?:\w{1,40}:)?([\w.-]{1,60})(?: [^<>]{0,300})?>([^<>]{1,4000})(?=<\/)/g
    ];
    BARE_VALUES = [
      // What a bracket follows is matched without a value, so that it is not searched again.
      /(?<![\w.-])([\w.-]{1,60})=(?![#=]|p_)(?:[^\s&;,"'<>()[\]]+(?=[()[\]])|([^\s&;,"'<>()[\]]+))/g,
      /(?<![\w.-])([\w.-]{1,60}): ((?=[^\s"'<>]{0,200}\d)[^\s"'<>(){}]{6,4000})(?![^\s<])/g
    ];
    ANY_SIGN = new RegExp(
      [MAY_NAME_SECRET, /basic |bearer |encodeBase64/, TOKEN_SIGN, ...SELF_EVIDENT].map(({ source }) => source).join("|"),
      "i"
    );
    harmless = new RecentResults(2e6);
    LONG_TEXT = 1e3;
  }
});

// src/secrets/mask.ts
var mask_exports = {};
__export(mask_exports, {
  SecretMask: () => SecretMask
});
function isLookup(value) {
  return isMap(value) && Array.isArray(value.columns) && Array.isArray(value.rows) && value.rows.every(isRow);
}
function isRow(row) {
  return isMap(row) && Object.values(row).every((cell) => typeof cell === "string");
}
function nameFor(parent, key) {
  if (!/^(?:@?value|#text)$/i.test(key)) return key;
  const name = ["assign", "append", "variable", "name", "@name", "key", "@key"].map((other) => parent[other]).find(Boolean);
  return typeof name === "string" ? name : key;
}
var NOT_VALUES, MAX_ECHOES, KEY_PARAMETER, SecretMask;
var init_mask = __esm({
  "src/secrets/mask.ts"() {
    "use strict";
    init_data();
    init_values();
    init_secret_literals();
    init_follow();
    init_lookup_cells();
    init_marker();
    init_recognise();
    init_takes_secret();
    init_text3();
    NOT_VALUES = /* @__PURE__ */ new Set([
      "request",
      "response",
      "variables",
      "files",
      "namespaces",
      "reads",
      "functions",
      "jq",
      "attachments",
      "descriptions",
      "texts"
    ]);
    MAX_ECHOES = 200;
    KEY_PARAMETER = /(?:Headers|QueryParameters)\/(?:x-)?(?:key|appid|auth)$/i;
    SecretMask = class {
      /**
       * @param isNarrow Leaves in what is only found by following a value, by `maskTokens` or by `usualName`.
       * The entries of an ignore file may have been made from a flow that is masked so, which makes this a stored format:
       * whatever recognises more secrets must be switched off by it.
       */
      constructor(isNarrow = false) {
        this.isNarrow = isNarrow;
        this.textOptions = { isNarrow };
      }
      isNarrow;
      copies = /* @__PURE__ */ new WeakMap();
      originals = /* @__PURE__ */ new WeakMap();
      /** Secrets that are distinctive enough to be recognised wherever else they stand. */
      known = /* @__PURE__ */ new Set();
      facts = /* @__PURE__ */ new Map();
      /** By integration, the expressions that may take a secret from elsewhere, and the values that they take. */
      uses = /* @__PURE__ */ new Map();
      sources = /* @__PURE__ */ new Map();
      /** The cells among those, by column and text, since a package has a copy of a lookup in each archive. */
      cells = /* @__PURE__ */ new Map();
      textOptions;
      integration;
      hide = (secret) => {
        const marker = secretMarker(secret);
        if (looksRandom(secret, 10) && this.known.size < MAX_ECHOES) this.known.add(secret);
        if (isSentence(secret)) this.facts.set(marker, { ...this.facts.get(marker), isDoubtful: true });
        return marker;
      };
      /** A copy without secrets. It shares the parts that hold none. `flow` is the flow in it, where there is one. */
      apply(document, flow) {
        let masked = this.maskParts(document, true);
        const sources = flow && !this.isNarrow && this.uses.size > 0 ? sourcesOfSecrets(flow, this.uses) : [];
        const fresh = sources.filter((source) => this.addSource(source));
        if (fresh.length > 0) masked = this.maskParts(document, true);
        this.uses.clear();
        return this.known.size > 0 ? this.maskEchoes(masked, [...this.known].sort().reverse()) : masked;
      }
      about(marker) {
        return this.facts.get(marker);
      }
      /** What stands in the copy for an object of the original. */
      copyOf(original) {
        return this.copies.get(original) ?? original;
      }
      originalOf(copy2) {
        return this.originals.get(copy2) ?? copy2;
      }
      /** The container itself, unless one of its parts changes. */
      withParts(parent, change) {
        let copy2;
        for (const key of Object.keys(parent)) {
          const part = parent[key];
          const changed = change(part, key);
          if (changed !== part)
            (copy2 ??= Array.isArray(parent) ? [...parent] : { ...parent })[key] = changed;
        }
        if (!copy2) return parent;
        this.originals.set(copy2, this.originalOf(parent));
        this.copies.set(this.originalOf(parent), copy2);
        return copy2;
      }
      /** Keeps a source, if it holds a secret that its own place does not give away. */
      addSource(source) {
        const { holder, key, reaches } = source;
        const [value, shown] = [holder, this.copyOf(holder)].map((map) => map[key]);
        if (typeof value !== "string" || typeof shown !== "string") return false;
        const fresh = secretsIn(this.maskValue(shown, source)).filter((marker) => !shown.includes(marker));
        if (fresh.length === 0) return false;
        for (const marker of fresh) this.facts.set(marker, { reaches, ...this.facts.get(marker) });
        this.sources.set(holder, [...this.sources.get(holder) ?? [], source]);
        this.cells.set(`${key}\0${value}`, source);
        return true;
      }
      maskParts(parent, keysAreNames, named) {
        if ("integration" in parent && "steps" in parent) this.integration = parent;
        return this.withParts(parent, (value, key) => {
          if (typeof value === "string") {
            if (key === "sql" || key.endsWith(".js")) {
              return maskText(value, this.hide, { isCode: true, isNarrow: this.isNarrow });
            }
            const name = named?.get(key) ?? (keysAreNames ? nameFor(parent, key) : "");
            return this.maskEntry(parent, key, value, name);
          }
          if (typeof value !== "object" || value === null) return value;
          if (key === "rows" && isLookup(parent)) return this.maskRows(parent);
          if (key === "fields" && Array.isArray(value)) return this.maskFields(value);
          const holdsNames = NOT_VALUES.has(key) && Object.values(value).every((item) => typeof item === "string");
          return this.maskParts(value, !holdsNames);
        });
      }
      /** Empty for most names, which spares every later test. */
      nameOf(given) {
        if (!MAY_NAME_SECRET.test(given)) return "";
        return this.isNarrow ? given : usualName(given).replace(KEY_PARAMETER, "api key");
      }
      maskEntry(holder, key, value, given) {
        const name = this.nameOf(given);
        if (isExpression(value) && mayTakeSecret(value, name)) this.addUse(holder, key, name);
        const masked = this.maskValue(value, { name });
        if (this.sources.size === 0) return masked;
        const sources = this.sources.get(holder)?.filter((source) => source.key === key) ?? [];
        return sources.reduce((text, source) => this.maskValue(text, source), masked);
      }
      addUse(holder, key, name) {
        if (!this.integration) return;
        const uses = this.uses.get(this.integration) ?? /* @__PURE__ */ new Map();
        this.uses.set(this.integration, uses.set(holder, (uses.get(holder) ?? /* @__PURE__ */ new Map()).set(key, name)));
      }
      maskValue(value, naming2) {
        const { name, isPart } = naming2;
        if (!isExpression(value)) {
          const masked = maskText(value, this.hide, this.textOptions);
          const isSecret = masked === value && isSecretValue(name, value) && (!isPart || looksRandom(value, 6));
          return isSecret ? this.hide(value) : masked;
        }
        if (!/['"]/.test(value)) {
          return /^=\d{4,}$/.test(value) && !isPart && isSecretValue(name, value) ? this.hide(value) : value;
        }
        if (!mayHoldSecret(value) && !isSecretName(name)) return value;
        const secrets = new Set(secretLiterals(value, naming2, this.isNarrow).map(({ start }) => start));
        return rewritten(value, ({ type, text }, start) => {
          const masked = type === "string" || type === "other" ? maskText(text, this.hide, this.textOptions) : text;
          return masked === text && secrets.has(start) ? this.hide(text) : masked;
        });
      }
      /** A map may write a header or parameter as two fields: `name: Authorization`, then its `value`. */
      maskFields(fields) {
        return this.withParts(fields, (field, index) => {
          if (typeof field !== "object" || field === null) return field;
          const [path = ""] = Object.keys(field);
          if (!/values?(?:\/item)?$|text\(\)$/i.test(path)) return this.maskParts(field, true);
          const previous = fields[Number(index) - 1];
          const [previousPath, name] = isMap(previous) && Object.entries(previous)[0] || [];
          const isNamed = typeof name === "string" && !isExpression(name) && /(?:name|key)$/i.test(previousPath);
          return this.maskParts(
            field,
            true,
            isNamed && isSecretName(usualName(name)) ? /* @__PURE__ */ new Map([[path, name]]) : void 0
          );
        });
      }
      maskRows(lookup) {
        const named = namedCells(lookup);
        return this.withParts(
          lookup.rows,
          (row) => this.withParts(row, (cell, column) => {
            const own = /^key$/i.test(column) ? "" : column;
            const given = named.get(row)?.get(column);
            const name = given === void 0 || given && secretKindOf(own) === "password" ? own : given;
            const masked = this.maskValue(cell, { name: this.nameOf(name) });
            const source = this.cells.size > 0 && this.cells.get(`${column}\0${cell}`);
            return source ? this.maskValue(masked, source) : masked;
          })
        );
      }
      maskEchoes(parent, secrets) {
        return this.withParts(parent, (value) => {
          if (typeof value === "object" && value !== null) return this.maskEchoes(value, secrets);
          if (typeof value !== "string") return value;
          return secrets.reduce((text, secret) => text.replaceAll(secret, () => secretMarker(secret)), value);
        });
      }
    };
  }
});

// src/secrets/narrow-models.ts
var narrow_models_exports = {};
__export(narrow_models_exports, {
  NARROW_MODELS: () => NARROW_MODELS
});
var NARROW_MODELS;
var init_narrow_models = __esm({
  "src/secrets/narrow-models.ts"() {
    "use strict";
    NARROW_MODELS = /* @__PURE__ */ new WeakMap();
  }
});

// src/oic/parts/assets.ts
function readCoded(source, file, part) {
  const json = source.json(file);
  if (!isMap(json)) return void 0;
  const code = typeof json.code === "string" ? json.code : baseName(file);
  const entries = Object.entries(json).map(([key, value]) => {
    if (key === "schema" && typeof value === "string") return ["sample", sampleText(value)];
    return [
      key,
      Array.isArray(value) && value.every(isVersioned) ? value.map((item) => `${item.code} ${item.version}`).sort() : genericJson(value)
    ];
  });
  return [code, attributesOf(part, entries, ["id", "code"])];
}
function isVersioned(item) {
  return isMap(item) && Object.keys(item).sort().join() === "code,version" && typeof item.code === "string" && typeof item.version === "string";
}
function readAgentParts(source, folder) {
  const byPart = groupBy(source.unclaimed(folder), (file) => file.slice(folder.length + 1).split("/")[0]);
  return [...byPart].map(([part, files]) => {
    const entries = [];
    for (const file of files) {
      const json = baseName(file) === "content.json" ? source.json(file) : void 0;
      const content = json === void 0 ? void 0 : genericJson(json);
      if (file.endsWith(".properties")) for (const entry of source.properties(file)) entries.push(entry);
      else if (isMap(content)) for (const entry of Object.entries(content)) entries.push(entry);
      else if (content !== void 0) entries.push(["text", content]);
      else continue;
      source.claim(file, "rendered");
    }
    const said = entries.filter(
      ([key, value]) => !((key === "id" || key === "code") && typeof value === "string" && part.startsWith(value))
    );
    const named = said.map(([key, value]) => [key === "dependencies" ? "uses" : key, value]);
    return [part.replace(/_(?=\d\d\.\d\d\.\d{4}$)/, " "), attributesOf("agent part", named)];
  });
}
function readRobots(source, root) {
  const zip = inFolder(root, "rpa.zip");
  const folder = source.has(zip) ? source.expand(zip) : void 0;
  const file = `${folder}/rpa_metadata.json`;
  const json = source.has(file) ? source.json(file) : void 0;
  if (!isMap(json)) return [];
  source.claim(file, "rendered");
  const robots = withoutAudit(genericJson(json));
  const deployments = robots.deploymentExternalEntityList;
  const hasRobots = (item) => !JSON.stringify(item).includes('"flowIds":[]');
  if (Array.isArray(deployments)) robots.deploymentExternalEntityList = deployments.filter(hasRobots);
  return Object.entries(compact({ robots: compact(robots) }));
}
function readOtherAssets(source, root) {
  return source.unclaimed(root).flatMap((file) => {
    const [path, bytes] = [file.slice(root ? root.length + 1 : 0), source.bytes(file)];
    const isKnownPart = /^(?:keywords|b2bartifacts|templates|rpa\.zip!)\//.test(path);
    if (!isKnownPart || isBinary(bytes) || isKeyMaterial(file, bytes)) return [];
    if (bytes.length > MAX_SHOWN_BYTES && !path.startsWith("templates/")) return [];
    const content = genericContent(source, file, path.startsWith("keywords/"));
    if (content === void 0) return [];
    source.claim(file, "rendered");
    return [[withoutGeneratedParts(path).replace(".zip!", ""), withoutAudit(content)]];
  });
}
function genericContent(source, file, isKeywords) {
  if (file.endsWith(".properties"))
    return isKeywords ? genericProperties(source.properties(file)) : attributesOf("asset", source.properties(file));
  if (file.endsWith(".xml")) {
    const root = source.xml(file);
    return root && genericXml(root);
  }
  const json = file.endsWith(".json") ? source.json(file) : source.text(file);
  return json === void 0 ? void 0 : genericJson(json);
}
var MAX_SHOWN_BYTES;
var init_assets = __esm({
  "src/oic/parts/assets.ts"() {
    "use strict";
    init_entries();
    init_text();
    init_data();
    init_file_digest();
    init_ids();
    init_stamps();
    init_generic_form();
    init_jca();
    MAX_SHOWN_BYTES = 16e3;
  }
});

// src/oic/parts/connection.ts
function readConnection(root, fallbackCode, source) {
  const code = childText(root, "instanceCode") ?? fallbackCode;
  const properties = select(root, "connectionProperties", "connectionProperty").map((property) => {
    const values = descendants(property).filter((part) => part.name !== "name" && part.children.length === 0);
    return [
      childText(property, "name") ?? "",
      values.map(exactText).filter((text) => text.trim()).join("\n")
    ];
  });
  const statedRole = childText(root, "integrationRole") ?? new Map(properties).get("integration_role");
  const role = ROLES.get(statedRole);
  const isShown = ([key, value]) => value !== "" && !isPlaceholder(value, value.startsWith(`%%${code}_`) ? void 0 : key) && !CONNECTION_PROPERTY_NOISE.has(key) && !(key === "integration_role" && role && value === statedRole);
  const quiet = [
    ...CONNECTION_FLAGS.filter((flag) => childText(root, flag) === "false"),
    ...role ? ["integrationRole"] : []
  ];
  const other = withoutAudit(unfamiliar(root, { children: [...SHOWN, ...CONNECTION_NOISE, ...quiet] }));
  if (typeof other.instanceAdministratorEmail === "string")
    other.instanceAdministratorEmail = `digest ${digest(other.instanceAdministratorEmail)}`;
  const name = childText(root, "displayName");
  return [
    code,
    compact({
      name: name === code ? void 0 : name,
      description: childText(root, "description"),
      adapter: childText(root, "applicationTypeRef")?.toLowerCase(),
      role,
      security: childText(root, "securityPolicy"),
      agent: childText(root, "agentDefinition"),
      properties: sortedRecord(
        properties.filter(isShown).map(([key, value]) => [key, settingValue(key, value)])
      ),
      attachments: sortedRecord((childOf(root, "attachments")?.children ?? []).map((it) => readAttachment(it, source))),
      other
    })
  ];
}
function readAttachment(attachment, source) {
  const [property = "", name = "", encoded = ""] = ["propertyName", "attachmentName", "content"].map(
    (part) => childText(attachment, part)
  );
  const bytes = Buffer.from(encoded, /^[\s\w+/=]*$/.test(encoded) ? "base64" : "utf8");
  const isNamedLikeKey = /wallet|keystore/i.test(property) || isSecretName(property);
  const isSecret = bytes.length >= SHORTEST_KEY && (isKeyMaterial(name, bytes) || isNamedLikeKey);
  const isTrustStore = /trust|public/i.test(property) && !bytes.includes("PRIVATE KEY");
  const rest = unfamiliar(attachment, { children: ["propertyName", "attachmentName", "content", "signature"] });
  const fingerprint = bytes.length === 0 ? "" : isSecret && !isTrustStore ? secretMarker(bytes) : contentDigest(bytes, source);
  return [
    property,
    [name, fingerprint, Object.keys(rest).length > 0 && digest(JSON.stringify(rest))].filter(Boolean).join(" ")
  ];
}
function contentDigest(bytes, source) {
  try {
    const root = parseXml(decodeText(bytes).text);
    return isSchemaDocument(root) ? digestXml(source, root) : canonicalDigest(root).slice(0, 8);
  } catch (error) {
    if (error instanceof ParseError) return digest(bytes);
    throw error;
  }
}
var ROLES, SHOWN, SHORTEST_KEY;
var init_connection = __esm({
  "src/oic/parts/connection.ts"() {
    "use strict";
    init_text();
    init_element();
    init_parse2();
    init_data();
    init_digest();
    init_errors();
    init_marker();
    init_recognise();
    init_file_digest();
    init_canonical();
    init_schema_files();
    init_generic_form();
    init_designer();
    init_settings();
    init_stamps();
    init_jca();
    ROLES = /* @__PURE__ */ new Map([
      ["SOURCE", "trigger"],
      ["TARGET", "invoke"],
      ["SOURCE_AND_TARGET", "trigger and invoke"]
    ]);
    SHOWN = [
      "instanceCode",
      "displayName",
      "description",
      "applicationTypeRef",
      "securityPolicy",
      "agentDefinition",
      "connectionProperties",
      "attachments"
    ];
    SHORTEST_KEY = 32;
  }
});

// src/oic/noise/files.ts
function isNoiseFile(name) {
  const path = `/${name}`;
  return STEP_FILE.test(path.slice(path.lastIndexOf("/") + 1)) && STEP_FOLDER.test(path) || OTHER_FILE.test(path);
}
function isDerivedWadl(name, has) {
  return name.endsWith(".wadl") && has(`${name.slice(0, -".wadl".length)}.wsdl`);
}
var STEP_FILES, STEP_FILE, STEP_FOLDER, OTHER_FILES, OTHER_FILE, NOISE_FOLDERS;
var init_files2 = __esm({
  "src/oic/noise/files.ts"() {
    "use strict";
    STEP_FILES = [
      // The designer's state: what is selected, and its error counts.
      /^[^/]*stateinfo\.(?:json|xml)/,
      // The compiled form of a data stitch.
      /^[^/]*\.ser/,
      // Oracle's own fixed schemas.
      /ICSFault\.(?:xsd|wsdl)|(?:ICSIntegrationMetadata|ICSIntegrationProperties|ICSSchedule_1)\.xsd/,
      // A loop's copy of the schema of what it runs over.
      /generated\.wsdl/
    ];
    STEP_FILE = new RegExp(`^(?:${STEP_FILES.map(({ source }) => source).join("|")})$`);
    STEP_FOLDER = /\/(?:resources\/|(?:processor|application)_[^/]{1,40}\/)/;
    OTHER_FILES = [
      // The canvas, and the designer's diagnostics.
      /\/PROJECT-INF\/(?:layout\d*|analysis|project_messages)\.json$/,
      // Written on activation, from the rest of the integration.
      /\/resources\/(?:scheduledOrc\/|bpel\/|RuntimeFault\.wsdl$)/,
      // A jar's own bookkeeping.
      /\.jar!\/META-INF\/MANIFEST\.MF$/
    ];
    OTHER_FILE = new RegExp(OTHER_FILES.map(({ source }) => source).join("|"));
    NOISE_FOLDERS = ["recordings"];
  }
});

// src/oic/integration/project-elements.ts
function typeOf(declaration) {
  return declaration.name === "application" ? "application" : childText(declaration, "type") ?? "";
}
function propertiesOf(element) {
  return select(element, "property").map(({ attributes }) => [attributes.name ?? "", attributes.value ?? ""]);
}
function displayName(declaration) {
  const adapter = childOf(declaration, "adapter");
  return childText(adapter, "name") ?? childText(declaration, "processorName") ?? childText(adapter, "code") ?? new Map(propertiesOf(declaration)).get("variableName");
}
function contextOf(port) {
  return childOf(port, "messageContextRef")?.attributes.refUri;
}
var init_project_elements = __esm({
  "src/oic/integration/project-elements.ts"() {
    "use strict";
    init_element();
  }
});

// src/oic/integration/variable-bindings.ts
function isUserVariable(owner) {
  return /^(?:assignment|for|globalVariableDefinition)$/.test(typeOf(owner));
}
function contextsByName(declarations) {
  const contexts = /* @__PURE__ */ new Map();
  const offer = (name, context) => contexts.set(name, contexts.has(name) && contexts.get(name) !== context ? void 0 : context);
  for (const declaration of declarations) {
    const context = contextOf(descendants(declaration, "output").find((port) => childText(port, "role") !== "fault"));
    const kinds = [typeOf(declaration), childText(declaration, "role")];
    FIXED_NAMES.forEach((kind, name) => kinds.includes(kind) && offer(name, context));
    offer(displayName(declaration) ?? "", context);
  }
  return contexts;
}
var FIXED_NAMES, ALWAYS_DEFINED, bindingsOf;
var init_variable_bindings = __esm({
  "src/oic/integration/variable-bindings.ts"() {
    "use strict";
    init_element();
    init_data();
    init_project_elements();
    FIXED_NAMES = /* @__PURE__ */ new Map([
      ["self", "integrationMetadata"],
      ["selfProperties", "integrationProperties"],
      ["patternMemoryType", "patternIntegrationMemoryData"],
      ["SourceApplicationObject", "source"],
      ["RequestEnrichmentApplicationObject", "esrequest1"],
      ["ResponseEnrichmentApplicationObject", "esresponse1"]
    ]);
    ALWAYS_DEFINED = [
      ...FIXED_NAMES.keys(),
      "GlobalFaultObject",
      "CurrentFaultObject",
      "tracking_var_1",
      "tracking_var_2",
      "tracking_var_3"
    ];
    bindingsOf = perObject(
      (declaration) => new Map(
        select(declaration, "resourceRef").map((reference) => [
          childText(reference, "subRole") ?? "",
          reference.attributes.refUri ?? ""
        ])
      )
    );
  }
});

// src/oic/steps/declaration-files.ts
function filesOfDeclaration(project, element, part) {
  const { source } = project.reading;
  const declared = project.declaredFiles(part);
  const neighbours = [...new Set(declared.map(folderOf))].flatMap(
    (folder) => folder.includes("/resourcegroup_") ? source.under(folder) : []
  );
  const inOwnFolder = part === element ? source.under(inFolder(project.folder, `resources/${element.attributes.name}`)) : [];
  const mayBeUndeclared = (file) => PROMPT_FILE.test(file) || isSchemaFile(file) || source.coverage.get(file) === "noise";
  const undeclared = inOwnFolder.filter(
    (file) => !project.groups.has(folderOf(file)) && source.under(folderOf(file)).every(mayBeUndeclared)
  );
  const all = [.../* @__PURE__ */ new Set([...declared, ...neighbours, ...undeclared])];
  return {
    present: all.filter((file) => source.has(file) && source.coverage.get(file) !== "noise"),
    missing: all.filter((file) => !source.has(file) && !MAY_BE_OMITTED.test(file) && !isNoiseFile(file))
  };
}
var PROMPT_FILE, MAY_BE_OMITTED;
var init_declaration_files = __esm({
  "src/oic/steps/declaration-files.ts"() {
    "use strict";
    init_entries();
    init_files2();
    init_schema_files();
    PROMPT_FILE = /\.(?:txt|jq|template)$/;
    MAY_BE_OMITTED = /(?:\.wadl|\/ICSFault\.xsd)$/;
  }
});

// src/oic/steps/declaration.ts
var EXPRESSION_SUFFIX, STRUCTURE, FAMILIAR, sourceContextOf, Declaration;
var init_declaration = __esm({
  "src/oic/steps/declaration.ts"() {
    "use strict";
    init_entries();
    init_json();
    init_element();
    init_data();
    init_digest();
    init_canonical();
    init_file_format();
    init_expression_file();
    init_expressions();
    init_file_digest();
    init_generic_form();
    init_files2();
    init_designer();
    init_project_elements();
    init_schema_files();
    init_jca();
    init_variable_bindings();
    init_declaration_files();
    EXPRESSION_SUFFIX = "expr.properties";
    STRUCTURE = ["type", "role", "resourceGroup", "resourceRef", "input", "output", "property", "rootElement"];
    FAMILIAR = {
      processor: [...STRUCTURE, "processorName", "processorDescription", "trackingVariableGroup"],
      application: [...STRUCTURE, "adapter", "mep", "inbound", "outbound", "eventTypes"],
      adapter: ["type", "code", "codeExpression", "name", "description", "property"],
      inbound: [...STRUCTURE, "binding", "operation"],
      outbound: [...STRUCTURE, "binding", "operation"],
      output: [...STRUCTURE, "subRole", "messageContextRef"]
    };
    sourceContextOf = perObject((element) => {
      const primary = select(element, "resourceRef").find((reference) => childText(reference, "role") === "primary-source");
      return primary?.attributes.refUri ?? contextOf(childOf(element, "input")) ?? "";
    });
    Declaration = class _Declaration {
      /** `part` narrows it to one output: a branch of a switch, or a schedule parameter. */
      constructor(project, element, part = element) {
        this.project = project;
        this.element = element;
        this.part = part;
        if (!project.placed.has(element)) project.placed.set(element, void 0);
        const holders = [part, ...part.children.filter(({ name }) => /^(?:adapter|inbound|outbound)$/.test(name))];
        this.settings = new Map(holders.flatMap(propertiesOf).filter(([key]) => !DECLARATION_NOISE.has(key)));
        for (const holder of holders) {
          const rest = unfamiliar(holder, { attributes: ["name"], children: FAMILIAR[holder.name] ?? [] });
          Object.assign(this.other, holder === part ? rest : compact({ [holder.name]: rest }));
        }
        this.bindings = bindingsOf(element);
        const message = (name, context) => documentOf(name, () => project.shapeOf(context));
        this.expressions = new Expressions(
          message("", sourceContextOf(element) || void 0),
          (name) => message(`$${name}`, this.bindings.get(name) ?? project.contextsByName.get(name))
        );
        const { present, missing } = filesOfDeclaration(project, element, part);
        this.files = new Set(present);
        this.missing = missing.map(fileLabel);
        for (const label of this.missing) this.notice("missing", `${label} is declared, but is not in the export`);
      }
      project;
      element;
      part;
      expressions;
      settings;
      /** Schema declarations that an outline shows in full. */
      outlined = /* @__PURE__ */ new Set();
      other = {};
      files;
      missing;
      notices = [];
      bindings;
      notice(kind, text) {
        const notice = { kind, text };
        this.notices.push(notice);
        this.project.notices.push(notice);
      }
      /** One of its outputs, which takes its files with it. */
      output(port) {
        const output = new _Declaration(this.project, this.element, port);
        for (const file of output.files) this.files.delete(file);
        return output;
      }
      filesLike(pattern) {
        return [...this.files].filter((name) => pattern.test(name));
      }
      /** Hands each matching file to `read`. A file for which that gives undefined stays, to be shown as a digest. */
      takeAll(pattern, read, limit = Infinity) {
        const results = [];
        if (this.files.size === 0) return results;
        for (const file of this.filesLike(pattern).slice(0, limit)) {
          const result = read(file);
          if (result === void 0) continue;
          this.files.delete(file);
          this.project.reading.source.claim(file, "rendered");
          results.push(result);
        }
        return results;
      }
      take(pattern, read) {
        return this.takeAll(pattern, read, 1)[0];
      }
      takeSetting(key) {
        const value = this.settings.get(key);
        this.settings.delete(key);
        return value || void 0;
      }
      readExpression(file) {
        const { source } = this.project.reading;
        const parsed = source.parsed(file, parseExpressionFile);
        if (!parsed) return void 0;
        const role = baseName(file).slice(0, -EXPRESSION_SUFFIX.length);
        if (parsed.errors > 0) this.notice("designer-error", `The designer found errors in ${role || "the expression"}`);
        for (const [key, value] of Object.entries(parsed.other)) this.other[`${role} ${key}`.trim()] = value;
        return {
          ...parsed,
          role,
          value: this.expressions.read(parsed.xpath, prefixesOf(parsed, this.project.prefixes)).value
        };
      }
      /** The step's own expression. */
      expression() {
        return this.take(/\/expr\.properties$/, (file) => this.readExpression(file));
      }
      /** Every expression that is left, by the role in its file name. */
      namedExpressions() {
        return this.takeAll(/expr\.properties$/, (file) => this.readExpression(file));
      }
      /** The kind's own content, followed by everything that no one took. */
      finish(kind, name, own) {
        const content = own ?? {};
        const { source } = this.project.reading;
        const { request, response, samples: samples2, ...rest } = content;
        const inputs = this.namedExpressions().map(({ role, value }) => [role || "value", value]);
        const jq = this.takeAll(/\.jq$/, (file) => this.readJq(file));
        const texts = this.takeAll(PROMPT_FILE, (file) => [baseName(file), source.text(file)]);
        const ownName = childText(this.part, "processorName");
        const documents = this.takeSchemas();
        const digests = [...new Set(documents.map((root) => remainderDigest(root, this.outlined)))].sort();
        const step = compact({
          [kind]: name ?? null,
          name: content.name ?? (ownName === name ? void 0 : ownName),
          description: childText(this.part, "processorDescription") ?? childText(childOf(this.part, "adapter"), "description"),
          ...rest,
          inputs: sortedRecord([...Object.entries(content.inputs ?? {}), ...inputs]),
          jq: sortedRecord(jq),
          texts: sortedRecord(texts),
          settings: settingValues(this.settings),
          "file-format": readFileFormat(documents),
          request,
          response,
          schema: digests.length > 0 ? digest(digests.join()) : void 0,
          samples: samples2,
          reads: this.indirectReads(),
          namespaces: this.expressions.surprises(),
          other: this.other,
          files: sortedRecord([
            ...Object.entries(digestFiles(source, [...this.files])),
            ...this.missing.map((label) => [label, "missing"])
          ])
        });
        if (step.schema) this.project.reading.facts.set(step, { documents });
        if (step.schema && this.outlined.size === 0) source.schemaFiles.set(step.schema, documents);
        this.belongsTo(step);
        return step;
      }
      belongsTo(step) {
        if (this.part === this.element) this.project.placed.set(this.element, step);
        for (const notice of this.notices) notice.step = step;
      }
      readJq(file) {
        const json = tryParseJson(this.project.reading.source.text(file));
        if (!isMap(json) || typeof json.jqExpression !== "string") return void 0;
        const role = baseName(file).slice(0, -".jq".length);
        for (const [key, value] of Object.entries(genericJson(json))) {
          const isSaid = key === "jqExpression" || key === "variableName" && value === role;
          if (!isSaid && !JQ_NOISE.has(key)) this.other[`${role} ${key}`] = value;
        }
        return [role, json.jqExpression.trim()];
      }
      takeSchemas() {
        const { source } = this.project.reading;
        return [...this.files].filter(isSchemaFile).flatMap((file) => {
          const root = source.xml(file);
          if (!root) return [];
          const isNoise = isDerivedWadl(file, (name) => source.has(name));
          this.files.delete(file);
          source.claim(file, isNoise ? "noise" : "digest");
          return isNoise ? [] : [root];
        });
      }
      /** A variable is nearly always named after the step whose message it holds. This lists those that are not. */
      indirectReads() {
        const reads = [];
        for (const variable of this.expressions.variablesRead) {
          const owner = this.project.ownerOf(this.bindings.get(variable))?.declaration;
          const name = owner && !isUserVariable(owner) && typeOf(owner) !== "messageTracker" ? displayName(owner) : void 0;
          if (name !== void 0 && name !== variable && `${name}_REQUEST` !== variable) reads.push([`$${variable}`, name]);
        }
        return sortedRecord(reads);
      }
    };
  }
});

// src/oic/integration/globals.ts
function readTracking(project, tracker) {
  project.placed.set(tracker, void 0);
  return select(tracker, "trackingVariableGroup", "trackingVariable").flatMap((field, index) => {
    const [name = "", xpath, slot] = ["name", "xpath", "role"].map((part) => childText(field, part));
    project.builtInVariables.add(slot ?? `tracking_var_${index + 1}`);
    const other = unfamiliar(field, {
      children: ["name", "xpath", "role", "primary", "description", "messageContextRef", "output", ...TRACKING_NOISE]
    });
    if (!xpath && /^$|tracking_var_\d$/.test(name) && Object.keys(other).length === 0) return [];
    const tokens = tokenize(xpath ?? "").map(
      (token) => token.type === "name" ? { ...token, text: token.text.replace(/^ns\w*:/, "") } : token
    );
    return [
      compact({
        field: name,
        value: xpath && fromTokens(tokens),
        variable: slot && `$${slot}`,
        primary: childText(field, "primary") === "true" || void 0,
        description: childText(field, "description"),
        other
      })
    ];
  });
}
function readDeclared(project) {
  const trackers = [];
  const properties = [];
  const descriptions = [];
  const variables = [];
  const other = [];
  for (const element of project.declarations.values()) {
    const type = typeOf(element);
    if (!DECLARING_TYPES.has(type) || project.placed.has(element)) continue;
    const declaration = new Declaration(project, element);
    if (type === "messageTracker") trackers.push(readTracking(project, element));
    for (const { role, variable, value, description } of type === "integrationProperties" ? declaration.namedExpressions() : []) {
      properties.push([variable ?? role, value]);
      if (description) descriptions.push([variable ?? role, description]);
    }
    const name = type === "globalVariableDefinition" ? `$${displayName(element)}` : type;
    if (declaration.takeSetting("variableName")) {
      const model = declaration.expression()?.value.slice(1);
      variables.push([
        name,
        model ? `like ${model}` : project.describe(contextOf(childOf(element, "output")), "rootElement").elementName ?? "object"
      ]);
    }
    const rest = Object.entries(declaration.finish("declaration", null)).slice(1);
    project.placed.set(element, void 0);
    if (rest.length > 0) other.push([name, Object.fromEntries(rest)]);
  }
  return {
    tracking: sortedBy(trackers, (fields) => JSON.stringify(fields)).flat(),
    properties: sortedRecord(properties),
    descriptions: sortedRecord(descriptions),
    variables: sortedRecord(variables),
    other: sortedRecord(other)
  };
}
var DECLARING_TYPES;
var init_globals = __esm({
  "src/oic/integration/globals.ts"() {
    "use strict";
    init_element();
    init_data();
    init_values();
    init_tokens();
    init_declaration();
    init_generic_form();
    init_designer();
    init_project_elements();
    DECLARING_TYPES = /* @__PURE__ */ new Set([
      "globalVariableDefinition",
      "integrationProperties",
      "integrationMetadata",
      "messageTracker",
      "typeDefinitions",
      "patternIntegrationMemoryData"
    ]);
  }
});

// src/oic/steps/flat.ts
function readFlat(source, folder, flow, notices) {
  const declarations = flow.children.filter(({ name }) => name === "application" || name === "processor");
  const waiting = groupBy(declarations, ({ name, attributes }) => name === "application" ? name : attributes.type);
  const words2 = exactText(childOf(flow, "orchestration")).split(/\u2192|->/).map((word) => word.trim());
  let trigger = null;
  const steps = words2.filter(Boolean).map((word) => {
    const [type = "", ...detail] = word.split("(").map((part) => part.trim());
    const plainKind = WITHOUT_DECLARATION.get(type);
    const isEndpoint = type === "receive" || type === "invoke";
    const element = waiting.get(isEndpoint ? "application" : type)?.shift();
    if (plainKind)
      return compact({
        [plainKind]: plainKind === "reply" ? trigger : null,
        other: detail.length > 0 ? { written: word } : void 0
      });
    const kind = type === "receive" ? "trigger" : type === "invoke" ? "invoke" : type === "transformer" ? "map" : "unknown";
    const step = element ? readDeclaration(source, folder, element, kind) : { [kind]: kind === "unknown" ? type : null };
    if (!element && kind !== "unknown")
      notices.push({ kind: "missing", text: `project.xml declares nothing for this ${type}`, step });
    const repeatsAdapter = detail.join("(").toLowerCase() === `${step.adapter})`;
    if (detail.length > 0 && !repeatsAdapter) step.other = { ...step.other, written: word };
    trigger = step.trigger ?? trigger;
    return step;
  });
  const unused = [...waiting.values()].flat().map((element) => {
    const kind = element.name === "application" ? "invoke" : element.attributes.type === "transformer" ? "map" : "declaration";
    return readDeclaration(source, folder, element, kind);
  });
  const strays = source.unclaimed(folder).filter((file) => /\/resourcegroup_\w+$/.test(folderOf(file)));
  for (const files of groupBy(strays, folderOf).values())
    unused.push({ folder: null, files: digestFiles(source, files) });
  const other = unfamiliar(flow, { attributes: ["name"], children: ["application", "processor", "orchestration"] });
  return { steps, unused: sortedBy(unused, (step) => JSON.stringify(step)), other };
}
function readDeclaration(source, integration, element, kind) {
  const { id, type, connection } = element.attributes;
  const folder = inFolder(integration, `${element.name}_${id}`);
  const take = (name2, read) => {
    const content = source.has(name2) ? read(name2) : void 0;
    if (content !== void 0) source.claim(name2, "rendered");
    return content;
  };
  const json = (name2) => {
    const content = take(`${folder}/${name2}`, (file) => source.json(file));
    return isMap(content) ? genericJson(content) : content === void 0 ? {} : { [name2]: content };
  };
  const processor = take(`${folder}/processor.xml`, (file) => source.xml(file));
  const groups = processor?.children.filter(({ name: name2 }) => name2 === "resourcegroup").map(({ attributes }) => `resourcegroup_${attributes.id}`);
  const isDeclared = (file) => !groups?.length || folderOf(file) === folder || groups.includes(baseName(folderOf(file)));
  const expressions = withoutSchemas();
  const maps = source.unclaimed(folder).filter((file) => kind === "map" && file.endsWith(".xsl") && isDeclared(file));
  const stylesheets = maps.flatMap((file) => take(file, (name2) => source.xml(name2)) ?? []);
  const contents = stylesheets.map((stylesheet) => readStylesheet(stylesheet, expressions, expressions.top));
  const { method, path, ...adapter } = json("adapter.json");
  const connectionFile = json("connection.json");
  if (adapter.type === type) delete adapter.type;
  if (connectionFile.name === connection) delete connectionFile.name;
  const asText = (value) => typeof value === "string" ? value : JSON.stringify(value);
  const settings = [
    ...Object.entries(adapter),
    ...Object.entries(connectionFile).map(([key, value]) => [`connection.${key}`, value])
  ];
  const name = processor?.attributes.name ?? element.attributes.name ?? connection;
  const isKnown = kind !== "unknown" && kind !== "declaration";
  return compact({
    [kind]: (isKnown ? name : type) ?? null,
    name: isKnown ? void 0 : name,
    connection: connection && literal(connection),
    adapter: element.name === "application" ? type?.toLowerCase() : void 0,
    endpoint: [method, path].filter((part) => part !== void 0).map(asText).join(" ") || void 0,
    // With a request and a response stylesheet in one processor, each root element heads its own fields.
    ...contents.length === 1 ? contents[0] : {
      xslt: contents.map(
        ({ root = "", fields = [], xslt = [] }) => compact({ xsl: "stylesheet", with: { root }, fields: [...xslt, ...fields] })
      )
    },
    settings: sortedRecord(settings.map(([key, value]) => [key, literal(asText(value))])),
    namespaces: expressions.surprises(),
    other: {
      ...unfamiliar(element, { attributes: ["id", "type", "connection", "name"] }),
      ...unfamiliar(processor, { attributes: ["id", "type", "name"], children: ["resourcegroup"] })
    },
    files: digestFiles(source, source.unclaimed(folder).filter(isDeclared))
  });
}
var WITHOUT_DECLARATION;
var init_flat = __esm({
  "src/oic/steps/flat.ts"() {
    "use strict";
    init_entries();
    init_element();
    init_data();
    init_values();
    init_expressions();
    init_file_digest();
    init_generic_form();
    init_stylesheet();
    WITHOUT_DECLARATION = /* @__PURE__ */ new Map([
      ["reply", "reply"],
      ["stop", "stop"]
    ]);
  }
});

// src/oic/schemas/outline.ts
function outlineOf(root, withAdapterProperties) {
  const lines = [];
  const shown = [];
  const spelledOut = /* @__PURE__ */ new Map([[root?.structure, "the message"]]);
  const visit = (parent, prefix, level) => {
    const ownSequence = new Set(childOf(parent.structure, "sequence")?.children);
    for (const field of parent.fields()) {
      if (!withAdapterProperties && ADAPTER_PROPERTIES.test(field.namespace)) continue;
      const path = `${prefix}${field.name}${field.repeats ? "[]" : ""}`;
      const describe = (type) => lines.push([path, field.optional ? `${type}, optional` : type]);
      const hasFields = field.fields().length > 0;
      if (hasFields && spelledOut.has(field.structure)) describe(`like ${spelledOut.get(field.structure)}`);
      else if (!hasFields || level === MAX_LEVELS) describe(field.type ?? "object");
      else {
        if (field.type) describe(field.type);
        spelledOut.set(field.structure, path);
        visit(field, `${path}/`, level + 1);
      }
      if (ownSequence.has(field.particle) && isPlain(field)) shown.push(field.particle);
    }
  };
  if (root) visit(root, "", 0);
  return { outline: record(lines), shown };
}
function isPlain({ particle, schema, structure }) {
  const { name, type, minOccurs = "1", maxOccurs = "1", nillable = "false", ...rest } = particle.attributes;
  const isJson = schema.attributes[`${NXSD}version`] === "JSON";
  return name !== void 0 && Object.keys(rest).every((key) => describesFile(schema) && isFormatAttribute(particle, key)) && nillable === String(isJson) && (maxOccurs === "1" || maxOccurs === "unbounded") && (type === void 0 ? structure !== void 0 && minOccurs === "1" : namespaceOf(type, particle.prefixes) === XSD && (minOccurs === "0" || minOccurs === "1"));
}
var MAX_LEVELS;
var init_outline = __esm({
  "src/oic/schemas/outline.ts"() {
    "use strict";
    init_element();
    init_data();
    init_schemas();
    init_file_format();
    init_shapes();
    MAX_LEVELS = 100;
  }
});

// src/oic/endpoints/object.ts
function procedureOf(settings) {
  if (!settings.has("ProcedureName")) return void 0;
  const parts = ["SchemaName", "PackageName", "ProcedureName"].map((key) => settings.get(key));
  return parts.filter(Boolean).join(".");
}
function namedInSettings(settings) {
  const others = [...settings.keys()].filter(
    (key) => OBJECT_KEY.test(key.slice(key.lastIndexOf(".") + 1).replaceAll("_", ""))
  );
  const named = [...OBJECT_KEYS, ...others.sort()].map((key) => settings.get(key) ?? "").map((value) => value.startsWith("{") ? localName(value) : value).find((value) => value !== "" && value.length <= 200 && !NO_OBJECT.test(value) && !/["{}]/.test(value));
  return named ?? /\bTopicName=([^,\]]+)/.exec(settings.get("TopicMetadata") ?? "")?.[1];
}
function recordsIn(message) {
  const records = (message?.fields() ?? []).filter(
    (field) => field.structure && !WRAPPER.test(field.name) && !ADAPTER_PROPERTIES.test(field.namespace)
  );
  return records.length <= MOST_NAMED ? records.map(({ name }) => name).join(", ") || void 0 : void 0;
}
function objectOf({ settings, tables, operation = "", isSaid, messages }) {
  const named = procedureOf(settings) ?? (tables.join(", ") || namedInSettings(settings));
  if (named !== void 0 || isSaid || !GENERAL_OPERATION.test(operation)) return named;
  return messages().map(recordsIn).find(Boolean);
}
var OBJECT_KEYS, OBJECT_KEY, NO_OBJECT, GENERAL_OPERATION, WRAPPER, MOST_NAMED;
var init_object = __esm({
  "src/oic/endpoints/object.ts"() {
    "use strict";
    init_element();
    init_schemas();
    OBJECT_KEYS = [
      // ERP, HCM and the other Fusion applications: an event, a service, a REST resource, or an account in UCM.
      "SubscribeEventName",
      "faServiceQualifiedName",
      "outboundRequestObject",
      "inboundRequestObject",
      "docAccount",
      // E-Business Suite, SOAP, Salesforce, B2B and healthcare documents.
      "EBSAPI",
      "targetService",
      "selectedObjects",
      "b2b_translate_doc_def",
      "healthcare_translate_doc_def"
    ];
    OBJECT_KEY = /^(?:selected|target|business){0,2}(?:objects?|table|entity|module|report|queue|topic|destination|bucket|bapi|rfc|idoc)(?:name|path)?$|^(?:stream|collection|service|process|function|record)name$|^recordtype$/i;
    NO_OBJECT = /^(?:true|false|string|QueryParameters|\$%EMPTY\$%)$|^[[<]|\n/;
    GENERAL_OPERATION = /^(?:execute|process|invoke|create|add|insert|get|read|retrieve|find|search|query|select|update|upsert|merge|delete|destroy|remove|send|produce|publish)(?:All|List)?$/i;
    WRAPPER = /wrapper|parameters|headers?$|^@|^\*$/i;
    MOST_NAMED = 3;
  }
});

// src/oic/endpoints/endpoint.ts
function takeAdapterFiles(declaration) {
  const { source } = declaration.project.reading;
  const files = declaration.takeAll(/\.jca$/, (file) => {
    const root = source.xml(file);
    return root && readJca(root);
  });
  const settings = sortedRecord([...declaration.settings, ...files.flatMap((file) => file.settings)]);
  for (const [key, value] of Object.entries(settings)) declaration.settings.set(key, value);
  for (const [key, value] of dropAdapterNoise(declaration.settings)) {
    const copy2 = wizardCopyIn(key, value);
    if (copy2) source.contents.set(copy2.digest, () => copy2.content);
  }
  Object.assign(declaration.other, sortedRecord(files.flatMap((file) => Object.entries(file.other))));
  return files[0]?.adapter;
}
function readEndpoint(declaration, kind, label, fromPick = {}) {
  const { element, settings } = declaration;
  const adapter = takeAdapterFiles(declaration) ?? fromPick.adapter;
  const isTrigger = childText(element, "role") === "source";
  const binding = childOf(element, isTrigger ? "outbound" : "inbound") ?? childOf(element, isTrigger ? "inbound" : "outbound");
  const operation = childText(binding, "operation");
  for (const key of ["targetOperation", "Operation", "operation"])
    if (settings.get(key) === operation) settings.delete(key);
  const path = declaration.takeSetting("ResourceURI") ?? declaration.takeSetting("resourceUrl");
  const method = declaration.takeSetting("HttpVerb") ?? declaration.takeSetting("verb");
  const callee = declaration.takeSetting("integration_code");
  const name = displayName(element) ?? label;
  const mep = childText(element, "mep") ?? "push-sync";
  const saysMore = !["execute", method, name, `${name}_REQUEST`, settings.get("QueryName")].includes(operation);
  const isOneWay = (key) => mep === "fire-and-forget" && /^(?:ONEWAY|NOTIFICATION)$/.test(settings.get(key) ?? "");
  for (const key of ["invocationStyle", "targetInvocationStyle", "MessageExchangePattern"].filter(isOneWay))
    settings.delete(key);
  if (settings.get("restEndpointDescription")?.trim() === childText(childOf(element, "adapter"), "description"))
    settings.delete("restEndpointDescription");
  noteEvents(declaration);
  const isOwned = isTrigger && /^(?:rest|soap|appevent)?$/.test(adapter ?? "");
  const ports = binding?.children ?? [];
  const message = (role) => contextOf(ports.find((port) => childText(port, "role") === role && contextOf(port)));
  const contexts = { request: message("request"), response: message("response") };
  const mappings = mappingsOf(declaration);
  const sql = (declaration.takeSetting("SqlString") ?? declaration.takeSetting("oracle.cloud.rt.queryString"))?.replaceAll("\r\n", "\n").trim() ?? ([...new Set(mappings.flatMap(queriesOf))].filter(Boolean).join("\n") || void 0);
  const object = objectOf({
    settings,
    tables: mappings.flatMap((root) => tablesOf(root, settings.get("DescriptorName"))),
    operation,
    isSaid: adapter === "rest" || Boolean(path ?? callee ?? sql),
    messages: () => Object.values(contexts).map((context) => declaration.project.shapeOf(context))
  });
  return finishWithShapes(declaration, kind, name, contexts, isOwned ? ["request", "response"] : [], {
    connection: connectionOf(declaration),
    adapter,
    calls: callee && [callee, declaration.takeSetting("integration_version")].filter(Boolean).join(" "),
    endpoint: [method, path].filter(Boolean).join(" ") || void 0,
    operation: saysMore ? operation : void 0,
    object,
    exchange: EXCHANGES.has(mep) ? EXCHANGES.get(mep) : mep,
    sql,
    tracking: fromPick.tracking,
    samples: takeSamples(declaration)
  });
}
function connectionOf(declaration) {
  const { element, expressions, project, settings } = declaration;
  const holder = childOf(element, "adapter");
  const code = childText(holder, "code");
  const chosen = childOf(holder, "codeExpression");
  if (!chosen) return code && literal(code);
  const text = childText(holder, "codeExpression");
  const rest = unfamiliar(chosen);
  delete rest["#text"];
  if (Object.keys(rest).length > 0) declaration.other.codeExpression = rest;
  if (text === void 0) return code && literal(code);
  if (code) settings.set("defaultConnection", code);
  return expressions.read(text, Object.assign(Object.create(project.prefixes), chosen.prefixes)).value;
}
function noteEvents({ element, settings }) {
  const events = select(element, "eventTypes", "eventType").map((event) => ({
    name: Object.values(unfamiliar(event, { attributes: ["revision"] })).join(" "),
    revision: event.attributes.revision ?? ""
  })).sort((a, b) => compareText(a.name, b.name));
  if (events.length === 0) return;
  const [names, revisions] = ["name", "revision"].map((key) => events.map((event) => event[key]).join(", "));
  if (names !== settings.get("EventTypeName")) settings.set("events", names);
  if (revisions !== (settings.get("EventTypeVersion") ?? FIRST_REVISION)) settings.set("eventRevision", revisions);
}
function mappingsOf(declaration) {
  return declaration.filesLike(MAPPINGS_FILE).flatMap((file) => declaration.project.reading.source.xml(file) ?? []);
}
function takeSamples(declaration) {
  const samples2 = [];
  for (const [key, label] of SAMPLES) {
    const sample = sampleText(declaration.takeSetting(key) ?? "");
    if (sample) samples2.push([label, sample]);
  }
  declaration.takeAll(/\/nxsdmetadata\.properties$/, (file) => {
    const { source } = declaration.project.reading;
    const json = source.bytes(file).length === 0 ? {} : source.json(file);
    const text = isMap(json) && json.nxsdSchemaOptions === "nxsdSchemaOptionsJSON" ? json.SEL_SCHEMA_FILE_KEY : void 0;
    const sample = typeof text === "string" ? sampleText(text) : "";
    if (sample && sample.split("\n").length <= MAX_LINES) samples2.push(["file", sample]);
    return isMap(json) && Object.values(json).every((value) => value === "fileSchemaRequiredNo") ? true : void 0;
  });
  return sortedRecord(samples2);
}
function finishWithShapes(declaration, kind, name, contexts, owned, content) {
  const { project } = declaration;
  const inFull = () => ({
    request: outlineOf(project.shapeOf(contexts.request), true).outline,
    response: outlineOf(project.shapeOf(contexts.response), true).outline
  });
  const shapes = {};
  for (const message of owned) {
    const { outline, shown } = outlineOf(project.shapeOf(contexts[message]), false);
    if (Object.keys(outline).length > MAX_LINES) continue;
    shapes[message] = outline;
    for (const element of shown) declaration.outlined.add(element);
  }
  const step = declaration.finish(kind, name, { ...content, ...project.reading.withSchemas ? inFull() : shapes });
  const { facts } = project.reading;
  const messages = () => ({
    request: project.shapeOf(contexts.request),
    response: project.shapeOf(contexts.response)
  });
  facts.set(step, { ...facts.get(step), shapes: inFull, messages });
  return step;
}
var EXCHANGES, SAMPLES, MAX_LINES;
var init_endpoint = __esm({
  "src/oic/endpoints/endpoint.ts"() {
    "use strict";
    init_element();
    init_data();
    init_values();
    init_generic_form();
    init_stamps();
    init_outline();
    init_project_elements();
    init_database();
    init_jca();
    init_object();
    init_wizard_copies();
    EXCHANGES = /* @__PURE__ */ new Map([
      ["push-sync", void 0],
      ["fire-and-forget", "one-way"],
      ["push-async", "asynchronous"],
      ["pull", "poll"]
    ]);
    SAMPLES = /* @__PURE__ */ new Map([
      ["RequestSample", "request"],
      ["ResponseSample", "response"],
      ["EventTypeJsonSample", "event"]
    ]);
    MAX_LINES = 400;
  }
});

// src/oic/steps/actions.ts
function readMap(declaration) {
  const { project, element, expressions } = declaration;
  const context = contextOf(childOf(element, "output"));
  const target = project.ownerOf(context);
  const origin = project.ownerOf(contextOf(childOf(element, "input")))?.declaration;
  const isTrigger = origin && (childText(origin, "role") === "source" || typeOf(origin) === "scheduleReceive");
  const content = declaration.take(/\.xslt?$/, (file) => {
    const stylesheet = project.reading.source.xml(file);
    const position = documentOf("", () => project.shapeOf(context));
    if (!stylesheet) return void 0;
    const { elementName } = project.describe(context, "rootElement");
    const read = readStylesheet(stylesheet, expressions, position, elementName);
    return { ...read, undeclared: undeclaredIn(stylesheet, expressions) };
  });
  return declaration.finish("map", displayName(target?.declaration) ?? displayName(element), {
    fault: childText(target?.port, "role") === "fault" ? childText(target?.port, "subRole") ?? "fault" : void 0,
    source: isTrigger ? void 0 : displayName(origin),
    ...content
  });
}
function stageInputName(role) {
  const words2 = role.toLowerCase().replace(/^[a-z]+_/, "").replaceAll("_", " ");
  return words2.replace("dirname", "directory").replace("filename", "file");
}
var EMAIL_PARTS, FAULT_PARTS, WAIT_UNITS, readNotification, readThrow, readWait, readStageFile, readSchedule, readForEach, readStitch, ACTION_READERS;
var init_actions = __esm({
  "src/oic/steps/actions.ts"() {
    "use strict";
    init_entries();
    init_element();
    init_data();
    init_values();
    init_endpoint();
    init_expression_file();
    init_expressions();
    init_project_elements();
    init_stitch();
    init_stylesheet();
    EMAIL_PARTS = ["from", "to", "cc", "bcc", "subject", "body"];
    FAULT_PARTS = { CODE: "code", REASON: "reason", DETAILS: "details", PRECONDITION: "unless" };
    WAIT_UNITS = { hours: 3600, minutes: 60, seconds: 1 };
    readNotification = (declaration, name) => {
      const { source } = declaration.project.reading;
      const parameters = new Map(declaration.namedExpressions().map(({ role, value }) => [role, value]));
      const templates = new Map(
        declaration.takeAll(
          /\/notification_\w+\.data$/,
          (file) => [baseName(file).slice(13, -5), source.text(file)]
        )
      );
      const content = {};
      for (const part of EMAIL_PARTS) {
        const template = templates.get(part);
        templates.delete(part);
        if (!template?.trim()) continue;
        const wrapper = /^\{([A-Z]+_PARAM_\d+)\}$/.exec(template.trim())?.[1];
        content[part] = (wrapper === void 0 ? void 0 : parameters.get(wrapper)) ?? literal(template);
        if (wrapper) parameters.delete(wrapper);
        if (content[part] === "") delete content[part];
      }
      for (const [part, template] of templates) declaration.settings.set(part, template);
      return declaration.finish("notify", name, { ...content, parameters: sortedRecord(parameters) });
    };
    readThrow = (declaration, name) => {
      const values = new Map(declaration.namedExpressions().map(({ role, value }) => [role, value]));
      const content = {};
      for (const [role, key] of Object.entries(FAULT_PARTS)) {
        content[key] = values.get(role) || void 0;
        values.delete(role);
      }
      return declaration.finish("throw", name, { ...content, inputs: record(values) });
    };
    readWait = (declaration, name) => {
      const expression = declaration.expression()?.value;
      const units = Object.entries(WAIT_UNITS).filter(([unit]) => /^\d{1,9}$/.test(declaration.settings.get(unit) ?? ""));
      if (expression || units.length === 0) return declaration.finish("wait", name, { seconds: expression });
      const total = units.reduce((sum, [unit, seconds]) => sum + Number(declaration.takeSetting(unit)) * seconds, 0);
      return declaration.finish("wait", name, { seconds: `=${total}` });
    };
    readStageFile = (declaration, name) => {
      const { element, settings } = declaration;
      takeAdapterFiles(declaration);
      const operation = declaration.takeSetting("operation");
      if ([operation, "ReadWithOutChunk"].includes(settings.get("Operation"))) settings.delete("Operation");
      const inputs = declaration.namedExpressions().filter(({ value }) => value !== "");
      const contexts = { request: contextOf(childOf(element, "input")), response: contextOf(childOf(element, "output")) };
      return finishWithShapes(
        declaration,
        "stage-file",
        name,
        contexts,
        operation?.startsWith("Read") ? ["response"] : ["request"],
        {
          operation,
          inputs: record(inputs.map(({ role, value }) => [stageInputName(role), value])),
          samples: takeSamples(declaration)
        }
      );
    };
    readSchedule = (declaration, name) => {
      const parameters = [];
      const descriptions = [];
      for (const port of select(declaration.element, "output").filter(
        (output) => childText(output, "role") === "variable"
      )) {
        const output = declaration.output(port);
        const parameter = output.expression();
        if (!parameter) continue;
        const value = parameter.value || output.expressions.read(parameter.label ?? "", prefixesOf(parameter, declaration.project.prefixes)).value;
        parameters.push([parameter.variable ?? "", value]);
        if (parameter.description) descriptions.push([parameter.variable ?? "", parameter.description]);
      }
      const own = declaration.expression()?.value || void 0;
      return declaration.finish("schedule", name, {
        parameters: sortedRecord(parameters),
        descriptions: sortedRecord(descriptions),
        inputs: compact({ value: own })
      });
    };
    readForEach = (declaration, name) => {
      const loop = declaration.expression();
      return declaration.finish("for-each", name, { over: loop?.value, as: loop?.variable && `$${loop.variable}` });
    };
    readStitch = (declaration, name) => {
      const { source } = declaration.project.reading;
      const statements = declaration.take(
        /\/stitch\.json$/,
        (file) => readStatements(source.json(file), declaration.expressions)
      );
      return declaration.finish("stitch", name, { statements });
    };
    ACTION_READERS = /* @__PURE__ */ new Map([
      ["transformer", readMap],
      ["notification", readNotification],
      ["throw", readThrow],
      ["wait", readWait],
      ["stageFile", readStageFile],
      ["scheduleReceive", readSchedule],
      ["for", readForEach],
      ["stitch", readStitch],
      ["while", (action, name) => action.finish("while", name, { condition: action.expression()?.value })],
      ["activityStreamLogger", (action, name) => action.finish("log", name, { message: action.expression()?.value })],
      ["callout", (action, name) => action.finish("javascript", name, { function: action.takeSetting("operation") })],
      ["parallel", (action, name) => action.finish("parallel", name)],
      ["parallelBranch", (action, name) => action.finish("branch", name)],
      ["agent", (action, name) => action.finish("agent", name)],
      ["template", (action, name) => action.finish("template", name)],
      ["memory", (action, name) => action.finish("memory", name)]
    ]);
  }
});

// src/oic/steps/assign.ts
function readAssign(project, name, description, processors) {
  const declarations = processors.map((processor) => new Declaration(project, processor));
  const set = [];
  const parts = declarations.map((declaration) => {
    const assignment = declaration.expression();
    if (assignment) {
      const { variable = "", value, type, description: about } = assignment;
      set.push(
        compact({
          [`$${variable}`]: value,
          type: type === "string" ? void 0 : type,
          description: about
        })
      );
    }
    return declaration.finish("assign", name);
  });
  const merged = (key) => sortedRecord(
    parts.flatMap((part) => Object.entries(part[key] ?? {}))
  );
  const step = compact({
    assign: name ?? null,
    name: parts.flatMap((part) => part.name ?? []).join(", ") || void 0,
    description: description ?? parts.find((part) => part.description)?.description,
    set,
    ...record(
      ["inputs", "jq", "texts", "settings", "reads", "namespaces", "other", "files"].map((key) => [
        key,
        merged(key)
      ])
    ),
    schema: parts.flatMap((part) => part.schema ?? []).join(" ") || void 0
  });
  for (const declaration of declarations) declaration.belongsTo(step);
  return step;
}
var init_assign = __esm({
  "src/oic/steps/assign.ts"() {
    "use strict";
    init_data();
    init_declaration();
  }
});

// src/oic/steps/branches.ts
function readRoute(router, port) {
  const output = router.output(port);
  const condition = output.expression();
  if (condition?.xpath === "true") {
    return output.finish("otherwise", /^(?:otherwise|else)?$/i.test(condition.label ?? "") ? null : condition.label);
  }
  return output.finish("when", condition?.value, { name: condition?.label });
}
function readCatch(declaration) {
  const { project, element } = declaration;
  const context = childOf(element, "resourceRef")?.attributes.refUri;
  const owner = project.ownerOf(context);
  const fault = project.describe(context, "wsdlFault").faultName ?? childText(owner?.port, "subRole") ?? project.describe(context, "rootElement").elementName;
  return declaration.finish("catch", fault, { source: displayName(owner?.declaration) });
}
function readReply(application, port) {
  const name = displayName(application) ?? null;
  if (childText(port, "role") !== "fault") return { reply: name };
  return compact({ "fault-return": name, fault: childText(port, "subRole") });
}
var init_branches = __esm({
  "src/oic/steps/branches.ts"() {
    "use strict";
    init_element();
    init_data();
    init_project_elements();
  }
});

// src/oic/steps/orchestration.ts
function ownExtras(node) {
  const extras = unfamiliar(node, { attributes: FAMILIAR_ATTRIBUTES, children: node.children.map(({ name }) => name) });
  if (extras["@end2EndJsonEnabled"] === "false") delete extras["@end2EndJsonEnabled"];
  return extras;
}
function readOrchestration(project, orchestration) {
  const reader = new StepReader(project);
  const nodes = orchestration.children.filter(({ name }) => !NOT_STEPS.has(name));
  const last = nodes.at(-1);
  if (last?.name !== "globalTry" || !nodes.slice(0, -1).every(({ name }) => TRIGGERS.has(name)) || Object.keys(ownExtras(last)).length > 0) {
    return { steps: reader.list(nodes) };
  }
  const steps = reader.list([...nodes.slice(0, -1), ...last.children.filter((node) => !isHandler(node))]);
  const handlers = reader.list(last.children.filter(isHandler));
  const isDefault = JSON.stringify(handlers) === '[{"catch":"all","steps":[{"rethrow":null}]}]';
  return { steps, "on-fault": isDefault ? void 0 : handlers };
}
var NOT_STEPS, TRIGGERS, ENDPOINT_KINDS, PLAIN_KINDS, FAMILIAR_ATTRIBUTES, MISSING_DECLARATION, ABSENT, isHandler, StepReader;
var init_orchestration = __esm({
  "src/oic/steps/orchestration.ts"() {
    "use strict";
    init_data();
    init_steps();
    init_actions();
    init_assign();
    init_branches();
    init_declaration();
    init_globals();
    init_endpoint();
    init_generic_form();
    init_project_elements();
    NOT_STEPS = /* @__PURE__ */ new Set(["globalVariable", "integrationProperties", "integrationMetadata", "patternMemoryDataType"]);
    TRIGGERS = /* @__PURE__ */ new Set(["receive", "scheduleReceive", "subscribe"]);
    ENDPOINT_KINDS = /* @__PURE__ */ new Map([
      ["receive", "trigger"],
      ["pickReceive", "trigger"],
      ["subscribe", "subscribe"],
      ["invoke", "invoke"],
      ["publish", "publish"]
    ]);
    PLAIN_KINDS = /* @__PURE__ */ new Map([
      ["stop", "stop"],
      ["ehStop", "rethrow"],
      ["note", "note"],
      ["try", "scope"],
      ["globalTry", "scope"]
    ]);
    FAMILIAR_ATTRIBUTES = ["id", "refUri", "trackingRefUri", "name", "displayName", "description"];
    MISSING_DECLARATION = "project.xml does not declare what this step refers to";
    ABSENT = {
      name: "processor",
      namespace: "",
      attributes: {},
      content: [],
      children: [],
      prefixes: {}
    };
    isHandler = ({ name }) => name === "catch" || name === "catchAll";
    StepReader = class {
      constructor(project) {
        this.project = project;
      }
      project;
      list(nodes) {
        return nodes.filter(({ name }) => !NOT_STEPS.has(name)).map((node) => this.step(node));
      }
      step(node, head = this.head(node)) {
        const { id, description } = node.attributes;
        const other = ownExtras(node);
        if (description?.trim()) head.description ??= description.trim();
        if (Object.keys(other).length > 0) head.other = { ...head.other, ...other };
        const isScope = kindOf(head) === "scope";
        const inner = head.branches || kindOf(head) === "assign" ? node.children.filter(({ name }) => !head.branches && name !== "assignment") : node.children;
        const steps = this.list(inner.filter((child) => !isScope || !isHandler(child)));
        const handlers = this.list(isScope ? inner.filter(isHandler) : []);
        Object.assign(head, compact({ [node.name === "parallel" ? "branches" : "steps"]: steps, "on-fault": handlers }));
        if (isScope) this.project.builtInVariables.add(`${head.scope}FaultObject`);
        const { facts } = this.project.reading;
        facts.set(head, { ...facts.get(head), id });
        if (id) this.project.stepsById.set(id, head);
        return head;
      }
      /** A step without the steps inside it. A switch and a pick come with their branches. */
      head(node) {
        const label = node.attributes.name?.trim() || void 0;
        const plainKind = PLAIN_KINDS.get(node.name);
        if (plainKind) return { [plainKind]: label ?? null };
        if (node.name === "label")
          return this.assign(
            label,
            node.attributes.description,
            node.children.filter(({ name: name2 }) => name2 === "assignment")
          );
        if (node.name === "assignment") return this.assign(void 0, void 0, [node]);
        if (node.name === "reply") {
          const { declaration: declaration2, part } = this.project.resolve(node.attributes.refUri);
          return this.checked(readReply(declaration2, part), part);
        }
        const declaration = this.declarationOf(node);
        const name = displayName(declaration.element) ?? label;
        const endpointKind = ENDPOINT_KINDS.get(node.name);
        if (endpointKind) return readEndpoint(declaration, endpointKind, label);
        if (node.name === "router") return this.router(node, declaration, name);
        if (node.name === "pick") return this.pick(node, declaration, name);
        if (node.name === "catch") return readCatch(declaration);
        if (node.name === "catchAll") return declaration.finish("catch", "all");
        return ACTION_READERS.get(node.name)?.(declaration, name) ?? declaration.finish("unknown", node.name, { name });
      }
      declarationOf(node) {
        const { declaration: element } = this.project.resolve(node.attributes.refUri);
        const declaration = new Declaration(this.project, element ?? ABSENT);
        if (!element && node.attributes.refUri !== void 0) declaration.notice("missing", MISSING_DECLARATION);
        return declaration;
      }
      checked(step, ...declarations) {
        if (declarations.includes(void 0))
          this.project.notices.push({ kind: "missing", text: MISSING_DECLARATION, step });
        return step;
      }
      assign(name, description, nodes) {
        const processors = nodes.map((node) => this.project.resolve(node.attributes.refUri).declaration);
        const step = readAssign(
          this.project,
          name,
          description?.trim() || void 0,
          processors.filter((processor) => processor !== void 0)
        );
        const extras = record(
          nodes.flatMap((node) => Object.entries(unfamiliar(node, { attributes: FAMILIAR_ATTRIBUTES })))
        );
        Object.assign(step, compact({ other: { ...step.other, ...extras } }));
        for (const { attributes } of nodes) if (attributes.id) this.project.stepsById.set(attributes.id, step);
        return processors.reduce((result, processor) => this.checked(result, processor), step);
      }
      router(node, router, name) {
        const branches = node.children.map((route) => {
          if (route.name !== "route") return this.step(route);
          const { part } = this.project.resolve(route.attributes.refUri);
          return this.step(route, part ? readRoute(router, part) : this.checked({ when: null }, part));
        });
        return Object.assign(router.finish("switch", name), { branches });
      }
      /** The operations of a pick share one .jca file, in which each has its name as a key prefix. */
      pick(node, pick, name) {
        const adapter = takeAdapterFiles(pick);
        const branches = node.children.map((receive) => {
          if (receive.name !== "pickReceive") return this.step(receive);
          const operation = this.declarationOf(receive);
          const prefix = `${displayName(operation.element)}.`;
          for (const key of [...pick.settings.keys()].filter((setting) => setting.startsWith(prefix))) {
            operation.settings.set(key.slice(prefix.length), pick.takeSetting(key) ?? "");
          }
          operation.settings.delete("operations");
          const tracker = this.project.resolve(receive.attributes.trackingRefUri).declaration;
          const tracking = tracker && readTracking(this.project, tracker);
          return this.step(receive, readEndpoint(operation, "trigger", void 0, { adapter, tracking }));
        });
        const listed = pick.settings.get("operations")?.split(",").sort().join();
        if (listed === branches.map((branch) => branch.trigger).sort().join())
          pick.settings.delete("operations");
        return Object.assign(pick.finish("pick", name), { branches });
      }
    };
  }
});

// src/oic/integration/project.ts
function strengthOf({ declaration, port }) {
  if (declaration.name === "application") return 3;
  return port.name === "input" ? 0 : typeOf(declaration) === "assignment" ? 1 : 2;
}
var CONDUITS, childrenByName, Project;
var init_project = __esm({
  "src/oic/integration/project.ts"() {
    "use strict";
    init_entries();
    init_element();
    init_data();
    init_project_elements();
    init_schema_files();
    init_shapes();
    init_variable_bindings();
    CONDUITS = /* @__PURE__ */ new Set(["transformer", "contentBasedRouter", "template", "memory"]);
    childrenByName = perObject(
      ({ children }) => new Map(children.toReversed().map((child) => [child.attributes.name, child]))
    );
    Project = class {
      constructor(reading, folder, flow) {
        this.reading = reading;
        this.folder = folder;
        this.flow = flow;
        for (const element of flow.children) {
          const { name } = element.attributes;
          if (element.name === "messageContext") this.contexts.set(name ?? "", element);
          if (element.name !== "application" && element.name !== "processor") continue;
          this.declarations.set(this.declarations.has(name ?? "") ? `${this.declarations.size}` : name ?? "", element);
          for (const file of this.declaredFiles(element)) this.groups.add(folderOf(file));
          if (CONDUITS.has(typeOf(element))) continue;
          for (const port of descendants(element).filter((part) => part.name === "input" || part.name === "output")) {
            const context = contextOf(port) ?? "";
            const [claim, rival] = [{ declaration: element, port }, this.owners.get(context)];
            if (!rival || strengthOf(claim) > strengthOf(rival)) this.owners.set(context, claim);
          }
        }
        this.contextsByName = contextsByName([...this.declarations.values()]);
        const common = select(flow, "commonNamespaceMaps", "commonNamespaceMap");
        this.prefixes = Object.assign(
          /* @__PURE__ */ Object.create(null),
          Object.fromEntries(common.map(({ attributes }) => [attributes.prefix, attributes.namespace]))
        );
      }
      reading;
      folder;
      flow;
      declarations = /* @__PURE__ */ new Map();
      /** The declarations that have been shown, each with its step where it has one. */
      placed = /* @__PURE__ */ new Map();
      stepsById = /* @__PURE__ */ new Map();
      notices = [];
      builtInVariables = new Set(ALWAYS_DEFINED);
      contextsByName;
      prefixes;
      /** The folders of the resource groups that are declared. */
      groups = /* @__PURE__ */ new Set();
      contexts = /* @__PURE__ */ new Map();
      owners = /* @__PURE__ */ new Map();
      schemas = /* @__PURE__ */ new Map();
      /** Call it when the steps have been read and the unused declarations have not. */
      noteBuiltInVariables() {
        for (const declaration of this.declarations.values()) {
          bindingsOf(declaration).forEach((context, name) => {
            const owner = this.ownerOf(context)?.declaration;
            if (owner && this.placed.has(owner) && !isUserVariable(owner)) this.builtInVariables.add(name);
          });
        }
      }
      /** The declaration that a `refUri` starts with, and the part of it at which it ends. */
      resolve(uri) {
        const [first = "", ...rest] = uri?.trim().split("/") ?? [];
        const declaration = first ? this.declarations.get(first) : void 0;
        let part = declaration;
        for (const name of rest) part = part && childrenByName(part).get(name);
        return { declaration, part };
      }
      declaredFiles = perObject(
        (element) => (element.name === "resource" ? [element] : []).concat(descendants(element, "resource")).map(({ attributes }) => attributes.location ?? "").filter((location) => location !== "" && !/^\w+:/.test(location)).map(
          (location) => normaliseName(
            inFolder(this.folder, location.startsWith("../") ? location.slice(3) : `PROJECT-INF/${location}`)
          )
        )
      );
      /** The step that makes or takes a message. */
      ownerOf(context) {
        return context ? this.owners.get(context) : void 0;
      }
      describe(context, part) {
        return childOf(this.contexts.get(context ?? ""), part)?.attributes ?? {};
      }
      shapeOf(context) {
        const { namespace = "", elementName = "" } = this.describe(context, "rootElement");
        for (const reference of select(this.contexts.get(context ?? ""), "resourceRef")) {
          const { part } = this.resolve(reference.attributes.refUri);
          const [file] = part ? this.declaredFiles(part) : [];
          const shape = file === void 0 ? void 0 : this.schemasIn(folderOf(file)).root(namespace, elementName);
          if (shape) return shape;
        }
        return void 0;
      }
      schemasIn(folder) {
        const { source } = this.reading;
        if (!this.schemas.has(folder)) {
          const documents = source.under(folder).filter(isSchemaFile);
          this.schemas.set(folder, schemasOf(documents.flatMap((file) => source.xml(file) ?? [])));
        }
        return this.schemas.get(folder);
      }
    };
  }
});

// src/oic/steps/unused.ts
function readAlone(project, element, fallback) {
  const [type, name] = [typeOf(element), displayName(element)];
  if (type === "assignment") return readAssign(project, name, void 0, [element]);
  const declaration = new Declaration(project, element);
  if (type === "application")
    return readEndpoint(declaration, childText(element, "role") === "source" ? "trigger" : "invoke");
  if (type === "catch") return readCatch(declaration);
  if (type === "catchAll") return declaration.finish("catch", "all");
  if (type === "contentBasedRouter") {
    const branches = select(element, "output").map((port) => readRoute(declaration, port));
    return Object.assign(declaration.finish("switch", name), { branches });
  }
  return ACTION_READERS.get(type)?.(declaration, name) ?? declaration.finish(fallback, type, { name });
}
function readUnused(project) {
  const { source } = project.reading;
  const declarations = [...project.declarations.values()].filter((element) => !project.placed.has(element)).map((element) => readAlone(project, element, "declaration")).filter((step) => JSON.stringify(step) !== '{"catch":"all"}');
  const resources = inFolder(project.folder, "resources");
  const strays = source.unclaimed(resources).filter((file) => /\/resourcegroup_\d+$/.test(folderOf(file)) && !project.groups.has(folderOf(file)));
  const folders = [...groupBy(strays, folderOf)].map(([folder, files]) => {
    const owner = project.declarations.get(folder.slice(resources.length + 1).split("/")[0]);
    const step = owner && project.placed.get(owner);
    return { folder: step ? `of ${labelOf(step)}` : null, files: digestFiles(source, files) };
  });
  return [declarations, folders].flatMap((steps) => sortedBy(steps, (step) => JSON.stringify(step)));
}
var init_unused = __esm({
  "src/oic/steps/unused.ts"() {
    "use strict";
    init_entries();
    init_element();
    init_data();
    init_steps();
    init_actions();
    init_assign();
    init_branches();
    init_declaration();
    init_endpoint();
    init_file_digest();
    init_project_elements();
  }
});

// src/oic/steps/wired.ts
function readWired(project) {
  const wires = groupBy(select(project.flow, "wire"), (wire) => project.resolve(childText(wire, "source")).part);
  const outputsOf = (declaration) => descendants(declaration).filter(({ name }) => name === "output");
  const follow = (start, depth) => {
    const steps = [];
    for (let ports = start; ports.length > 0 && depth < MAX_NESTING; ) {
      const targets = ports.flatMap((port) => wires.get(port) ?? []).map((wire) => childText(wire, "target"));
      if (targets.length > 1) {
        const branches = targets.map((target) => compact({ branch: null, steps: from(target, depth + 1) }));
        return [...steps, { parallel: null, branches: sortedBy(branches, (branch) => JSON.stringify(branch)) }];
      }
      ports = targets.length === 1 ? arrive(targets[0], steps, depth) : [];
    }
    return steps;
  };
  const from = (target, depth) => {
    const steps = [];
    const ports = arrive(target, steps, depth);
    return [...steps, ...follow(ports, depth)];
  };
  const arrive = (target, steps, depth) => {
    const { declaration, part } = project.resolve(target);
    if (!declaration) {
      project.notices.push({ kind: "missing", text: "A wire leads to something that project.xml does not declare" });
    } else if (childText(declaration, "role") === "source") steps.push(readReply(declaration, part));
    else if (project.placed.has(declaration)) {
      steps.push({
        note: null,
        description: `Goes on at ${displayName(declaration) ?? typeOf(declaration)}, shown above.`
      });
    } else if (typeOf(declaration) === "contentBasedRouter") {
      const router = new Declaration(project, declaration);
      const branches = outputsOf(declaration).map(
        (port) => Object.assign(readRoute(router, port), compact({ steps: follow([port], depth + 1) }))
      );
      steps.push(Object.assign(router.finish("switch", displayName(declaration)), { branches }));
    } else {
      const step = readAlone(project, declaration, "unknown");
      const faults = outputsOf(declaration).filter((port) => childText(port, "role") === "fault");
      const handlers = faults.filter((port) => wires.has(port)).map((port) => ({ catch: childText(port, "subRole") ?? "all", steps: follow([port], depth + 1) }));
      steps.push(handlers.length > 0 ? { scope: null, steps: [step], "on-fault": handlers } : step);
      return outputsOf(declaration).filter((port) => !faults.includes(port));
    }
    return [];
  };
  const sources = [...project.declarations.values()].filter(
    (declaration) => childText(declaration, "role") === "source"
  );
  return sortedBy(sources, (source) => displayName(source) ?? "").flatMap((source) => [
    readEndpoint(new Declaration(project, source), "trigger"),
    ...follow(outputsOf(source), 0)
  ]);
}
var MAX_NESTING;
var init_wired = __esm({
  "src/oic/steps/wired.ts"() {
    "use strict";
    init_element();
    init_data();
    init_branches();
    init_declaration();
    init_endpoint();
    init_project_elements();
    init_unused();
    MAX_NESTING = 100;
  }
});

// src/oic/integration/integration.ts
function readIntegration(reading, folder, file) {
  const { source } = reading;
  const root = source.parsed(file, parseProjectXml);
  if (root) source.claim(file, "rendered");
  const attributes = readAttributes2(source, folder);
  const stated = (key) => typeof attributes.get(key) === "string" && attributes.get(key).trim() || void 0;
  const [, folderCode = baseName(folder), folderVersion] = /^(.+)_(\d\d\.\d\d\.\d{4})$/.exec(baseName(folder)) ?? [];
  const code = childText(root, "projectCode") ?? stated("code") ?? folderCode;
  const version = childText(root, "projectVersion") ?? stated("version") ?? folderVersion;
  const name = childText(root, "projectName") ?? stated("name");
  const description = childText(root, "projectDescription") ?? stated("description");
  const flow = childOf(root, "icsflow");
  const project = flow && new Project(reading, folder, flow);
  const notices = project?.notices ?? [];
  let body = {};
  if (project) body = readBody(project, root);
  else if (root?.name === "icsflow") body = { style: "flat", ...readFlat(source, folder, root, notices) };
  else if (root) body = { other: unfamiliar(root, { children: [...HEADER, ...DIAGNOSTICS] }) };
  const claims = [
    [stated("code"), code],
    [stated("version"), version],
    [folderVersion && folderCode, code],
    [folderVersion, version]
  ];
  const [claimed, actual] = claims.find(([said, fact]) => said !== void 0 && said !== fact) ?? [];
  if (claimed)
    notices.push({ kind: "repacked", text: `project.xml says ${actual}, but its folder or attributes say ${claimed}` });
  const repeated = Object.entries({ code, name, description }).filter(([key, value]) => stated(key) === value);
  const { style, steps = [], "on-fault": handlers, unused, other, ...declared } = body;
  const integration = {
    ...compact({ integration: code, version, name: name === code ? void 0 : name, description, style }),
    ...compact({
      attributes: attributesOf(
        "integration",
        attributes,
        repeated.map(([key]) => key)
      )
    }),
    // Schedules are read later. This keeps their place above the steps.
    runs: void 0,
    ...compact(declared),
    steps,
    ...compact({
      "on-fault": handlers,
      unused,
      other: other && withoutAudit(other),
      files: digestFiles(
        source,
        source.unclaimed(folder).filter((stray) => folder !== "" || stray.includes("/"))
      )
    })
  };
  return { integration, folder, root, project, notices };
}
function readBody(project, root) {
  const orchestration = childOf(project.flow, "orchestration");
  const steps = orchestration ? readOrchestration(project, orchestration) : { steps: readWired(project) };
  const { other, ...declared } = readDeclared(project);
  project.noteBuiltInVariables();
  const { modelType = "freeform" } = root.attributes;
  const isFamiliarModel = /^(?:freeform|template|aiagent)$/i.test(modelType);
  return {
    style: modelType === "aiagent" ? "agent" : !orchestration && (modelType === "template" || childOf(project.flow, "wire")) ? "wired" : void 0,
    ...declared,
    ...steps,
    unused: readUnused(project),
    other: {
      ...unfamiliar(root, {
        attributes: ["name", "version", "cversion", isFamiliarModel ? "modelType" : ""],
        children: [...HEADER, ...DIAGNOSTICS]
      }),
      ...unfamiliar(project.flow, {
        attributes: ["name"],
        children: FLOW_PARTS.filter((part) => !orchestration || part !== "wire")
      }),
      ...unfamiliar(orchestration, {
        attributes: ["id"],
        children: orchestration?.children.map((child) => child.name)
      }),
      ...other
    }
  };
}
function readAttributes2(source, folder) {
  const [properties, info] = [inFolder(folder, "ics_project_attributes.properties"), inFolder(folder, "info.json")];
  let entries = [];
  if (source.has(properties)) {
    entries = [...source.properties(properties)].filter(([key]) => key !== "version");
    source.claim(properties, "rendered");
  }
  const json = source.has(info) ? source.json(info) : void 0;
  if (isMap(json)) {
    const { properties: inner, ...rest } = json;
    entries = [
      ...entries,
      ...Object.entries(rest),
      ...Object.entries(isMap(inner) ? inner : { properties: inner ?? null })
    ];
    source.claim(info, "rendered");
  }
  return new Map(entries.map(([key, value]) => [ATTRIBUTE_NAMES.get(key) ?? key, value]));
}
var HEADER, DIAGNOSTICS, FLOW_PARTS, ATTRIBUTE_NAMES, parseProjectXml;
var init_integration = __esm({
  "src/oic/integration/integration.ts"() {
    "use strict";
    init_entries();
    init_element();
    init_parse2();
    init_data();
    init_globals();
    init_file_digest();
    init_flat();
    init_generic_form();
    init_orchestration();
    init_project();
    init_schemas();
    init_stamps();
    init_unused();
    init_wired();
    HEADER = ["projectCode", "projectVersion", "projectName", "projectDescription", "icsflow"];
    DIAGNOSTICS = ["percentComplete", "projectHasErrors", "projectHasWarnings"];
    FLOW_PARTS = ["application", "processor", "messageContext", "commonNamespaceMaps", "orchestration", "wire"];
    ATTRIBUTE_NAMES = /* @__PURE__ */ new Map([
      ["project_code", "code"],
      ["project_name", "name"],
      ["project_version", "version"],
      ["project_description", "description"],
      ["project_type", "type"],
      ["package_name", "package"]
    ]);
    parseProjectXml = (text) => parseXml(text, INDENTATION);
  }
});

// src/oic/parts/library.ts
function readLibrary(source, folder) {
  const files = source.unclaimed(folder);
  const descriptor = files.find((file) => file.endsWith(".xml") && source.xml(file)?.name === "api-library");
  const root = descriptor === void 0 ? void 0 : source.xml(descriptor);
  const other = unfamiliar(root, { children: ["code", "name", "version", "description", "sources"] });
  if (other.implementationType === "JAVASCRIPT") delete other.implementationType;
  for (const part of root ? descendants(root) : []) {
    const familiar = LIBRARY_PARTS.get(part.name);
    const rest = familiar ? unfamiliar(part, { attributes: ["apiid"], children: familiar }) : {};
    for (const [key, value] of Object.entries(rest)) other[`${childText(part, "name") ?? part.name} ${key}`] = value;
  }
  if (descriptor) source.claim(descriptor, "rendered");
  for (const file of files.filter((name2) => name2.endsWith(".properties"))) {
    const properties = [...source.properties(file)].filter(
      ([key, value]) => !/^(?:librarytype=API|type=PRIVATE)$/.test(`${key}=${value}`)
    );
    Object.assign(other, attributesOf("library", properties, root ? ["code", "name", "description"] : []));
    source.claim(file, "rendered");
  }
  const jars = files.flatMap((file) => source.expand(file) ?? []);
  const scripts = source.unclaimed(folder).filter((file) => file.endsWith(".js"));
  const pathIn = (file) => file.slice((jars.find((jar) => file.startsWith(`${jar}/`)) ?? folder).length + 1);
  for (const script of scripts) source.claim(script, "rendered");
  const [code = baseName(folder), name, version] = ["code", "name", "version"].map((part) => childText(root, part));
  const apis = groupBy(root ? descendants(root).filter((element) => element.name === "api") : [], signatureOf);
  const uses = (same) => same.map((api) => childText(api, "classification")?.toLowerCase()).sort().join(", ");
  return [
    version ? `${code} ${version}` : code,
    compact({
      name: name === code ? void 0 : name,
      description: childText(root, "description"),
      functions: sortedRecord([...apis].map(([signature, same]) => [signature, uses(same)])),
      source: sortedRecord(scripts.map((script) => [pathIn(script), `${source.text(script).trimEnd()}
`])),
      other: withoutAudit(other),
      files: digestFiles(source, source.unclaimed(folder))
    })
  ];
}
function signatureOf(api) {
  const list2 = (...path) => select(api, ...path).map((parameter) => `${childText(parameter, "type") ?? "any"} ${childText(parameter, "name") ?? ""}`).join(", ");
  return `${childText(api, "name") ?? ""}(${list2("inputParameters", "input")}) -> ${list2("outputParameters", "output")}`;
}
var init_library = __esm({
  "src/oic/parts/library.ts"() {
    "use strict";
    init_entries();
    init_element();
    init_data();
    init_file_digest();
    init_generic_form();
    init_designer();
    init_stamps();
  }
});

// src/oic/parts/lookup.ts
function readLookup(root, fallbackName) {
  const columnElements = select(root, "columns", "column");
  const columns = columnElements.map(({ attributes }) => attributes.name ?? "");
  const isPlain2 = (cell) => cell.name === "cell" && cell.children.length === 0 && Object.keys(cell.attributes).length === 0;
  const rows = select(root, "rows", "row").map(
    (row) => record([
      ...row.children.map(
        (cell, index) => [
          columns[index] ?? `column ${index + 1}`,
          literal(isPlain2(cell) ? exactText(cell) : JSON.stringify(genericXml(cell)))
        ]
      ),
      ...Object.entries(row.attributes).map(([name, value]) => [`@${name}`, literal(value)])
    ])
  );
  const other = {
    ...unfamiliar(root, { attributes: ["name"], children: ["description", "columns", "rows"] }),
    ...compact({
      columns: unfamiliar(childOf(root, "columns"), { children: ["column"] }),
      rows: unfamiliar(childOf(root, "rows"), { children: ["row"] })
    }),
    ...compact(
      record(
        columnElements.map((column) => [
          `column ${column.attributes.name}`,
          unfamiliar(column, { attributes: ["name"] })
        ])
      )
    )
  };
  return [
    root.attributes.name ?? fallbackName,
    {
      ...compact({ description: childText(root, "description") }),
      columns,
      rows,
      ...compact({ other: withoutAudit(other) })
    }
  ];
}
var init_lookup = __esm({
  "src/oic/parts/lookup.ts"() {
    "use strict";
    init_element();
    init_data();
    init_values();
    init_generic_form();
    init_stamps();
  }
});

// src/oic/parts/project-yaml.ts
function readProjectFile(source, file) {
  const described = source.attempt(file, () => parse2(source.text(file)));
  if (!isMap(described)) return void 0;
  source.claim(file, "rendered");
  return attributesOf("project", Object.entries(described), described.id === described.code ? ["id"] : []);
}
function parse2(text) {
  const entries = text.split(/\n(?=\w)/).filter((entry) => entry !== "---" && !isStamp("project", entry.split(":", 1)[0]));
  const simple = entries.map((entry) => entry.length < 1e3 ? SIMPLE_ENTRY.exec(entry.trimEnd()) : null);
  if (simple.every((match) => match !== null)) return record(simple.map(([, key, value]) => [key, value]));
  const rest = entries.join("\n");
  if (rest.length > MAX_LENGTH) throw new ParseError("is too long for a project file");
  try {
    const yaml = loadModule("yaml");
    return JSON.parse(JSON.stringify(yaml.parse(rest, { schema: "failsafe", logLevel: "error" })));
  } catch {
    throw new ParseError("is not valid YAML");
  }
}
var SIMPLE_ENTRY, MAX_LENGTH;
var init_project_yaml = __esm({
  "src/oic/parts/project-yaml.ts"() {
    "use strict";
    init_data();
    init_errors();
    init_load_module();
    init_generic_form();
    init_stamps();
    SIMPLE_ENTRY = /^(\w+): (\w(?:[^\n:#]|:(?=\S))*)$/;
    MAX_LENGTH = 1e5;
  }
});

// src/oic/parts/schedule.ts
function isGeneratedName(displayed, name, owner) {
  const subjects = [name.includes("_") ? name.slice(name.indexOf("_")) : "", owner?.integration, owner?.name];
  return subjects.map(squashed).some((subject) => subject !== "" && squashed(displayed).includes(subject));
}
function readSchedule2(root, owner) {
  const isGenerated = isGeneratedName(childText(root, "display-name") ?? "", root.attributes.name ?? "", owner);
  const familiar = { attributes: ["name", "schemaLocation"], children: isGenerated ? ["display-name"] : [] };
  return withoutAudit(withoutEmptyParts(unfamiliar(root, familiar)));
}
function withoutEmptyParts(value) {
  if (!isMap(value)) return Array.isArray(value) ? value.map(withoutEmptyParts) : value;
  const parts = Object.entries(value).filter(([, part]) => part !== "");
  return Object.fromEntries(parts.map(([key, part]) => [key, withoutEmptyParts(part)]));
}
function scheduledIntegration(name, integrations) {
  const keyOf2 = ({ integration, version = "" }) => squashed(integration + version);
  const [named] = integrations.filter((integration) => squashed(name).includes(keyOf2(integration))).sort((a, b) => keyOf2(b).length - keyOf2(a).length);
  const scheduled = integrations.filter(({ steps }) => steps[0] && "schedule" in steps[0]);
  return named ?? (integrations.length === 1 ? integrations[0] : scheduled.length === 1 ? scheduled[0] : void 0);
}
var squashed;
var init_schedule = __esm({
  "src/oic/parts/schedule.ts"() {
    "use strict";
    init_element();
    init_data();
    init_generic_form();
    init_stamps();
    squashed = (text = "") => text.replace(/[^\p{L}\p{N}]/gu, "").toLowerCase();
  }
});

// src/oic/assemble.ts
function assemble(reading, roots, copies) {
  const { source } = reading;
  const schedules = [];
  const byRoot = new Map(roots.map((root) => [root, readIntegrationsUnder(reading, root, schedules)]));
  const integrations = [...byRoot.values()].flat().sort(byCodeAndVersion);
  const foldersCalled = (...names) => roots.flatMap((root) => names.map((name) => inFolder(root, name)));
  for (const file of foldersCalled(...NOISE_FOLDERS).flatMap((folder) => source.unclaimed(folder)))
    source.claim(file, "noise");
  const coded = (name, part) => sortedRecord(
    foldersCalled(name).flatMap(
      (folder) => takeEach(source, source.unclaimed(folder), (file) => readCoded(source, file, part))
    )
  );
  const shared2 = (names, read) => copies.merge(
    roots.flatMap((root) => {
      const holder = holderOf(byRoot.get(root));
      return names.flatMap((name) => read(inFolder(root, name))).map(([name, content]) => ({ name, content, holder }));
    })
  );
  const agentParts = (name) => sortedRecord(foldersCalled(`ai_agents/${name}`).flatMap((folder) => readAgentParts(source, folder)));
  const flow = {
    format: FLOW_FORMAT,
    ...compact({ project: readProject(source, roots), package: readPackage(source) }),
    integrations: integrations.map(({ integration }) => integration),
    ...compact({
      connections: shared2(["appinstances", "connections"], (folder) => readXmlFiles(source, folder, readConnection)),
      lookups: shared2(["dvms", "lookups"], (folder) => readXmlFiles(source, folder, readLookup)),
      libraries: shared2(["apilibrary", "libraries"], (folder) => readLibraries(source, folder)),
      schedules: sortedRecord(schedules),
      events: coded("eventtypes", "event"),
      deployments: coded("labels", "deployment"),
      "agent-tools": agentParts("tools"),
      "agent-patterns": agentParts("patterns"),
      prompts: agentParts("promptTemplates"),
      assets: sortedRecord(roots.flatMap((root) => [...readRobots(source, root), ...readOtherAssets(source, root)])),
      files: digestFiles(source, source.unclaimed(""), (file) => strayLabel(file, roots))
    })
  };
  return { flow, integrations };
}
function takeEach(source, files, read) {
  return files.flatMap((file) => {
    const part = read(file);
    if (part !== void 0) source.claim(file, "rendered");
    return part === void 0 ? [] : [part];
  });
}
function readXmlFiles(source, folder, read) {
  return takeEach(source, source.unclaimed(folder), (file) => {
    const root = source.xml(file);
    return root && read(root, baseName(file).replace(/\.\w+$/, ""), source);
  });
}
function readLibraries(source, folder) {
  const below = new Set(
    source.unclaimed(folder).map((file) => `${folder}/${file.slice(folder.length + 1).split("/")[0]}`)
  );
  return [...below].filter((name) => !source.has(name)).map((name) => readLibrary(source, name));
}
function holderOf([only, ...more]) {
  return only && more.length === 0 ? only.integration.integration : "the project";
}
function readIntegrationsUnder(reading, root, straySchedules) {
  const { source } = reading;
  const found = source.under(root).flatMap((file) => {
    const folder = isLitter(file) ? void 0 : integrationFolderOf(file);
    return folder === void 0 ? [] : [readIntegration(reading, folder, file)];
  });
  const integrations = found.map(({ integration }) => integration);
  const files = ["schedule", "schedules"].flatMap((folder) => source.unclaimed(inFolder(root, folder)));
  for (const schedule of takeEach(source, files, (file) => source.xml(file))) {
    const { name = "" } = schedule.attributes;
    const owner = scheduledIntegration(name, integrations);
    const runs = readSchedule2(schedule, owner);
    if (owner) owner.runs = sortedBy([...owner.runs ?? [], runs], (each) => JSON.stringify(each));
    else straySchedules.push([name, runs]);
  }
  for (const integration of integrations) if (!integration.runs) delete integration.runs;
  return found;
}
function byCodeAndVersion({ integration: a }, { integration: b }) {
  return compareText(a.integration, b.integration) || compareVersions(a.version, b.version) || compareText(JSON.stringify(a), JSON.stringify(b));
}
function readProject(source, roots) {
  const inRoots = (name2) => roots.map((root) => inFolder(root, name2)).filter((file) => source.has(file));
  const described = inRoots("project.yaml").flatMap((file) => Object.entries(readProjectFile(source, file) ?? {}));
  const stamps = [...inRoots("oic_project.properties"), ...inRoots("manifest.mf")];
  const { code, name, ...rest } = sortedRecord([
    ...described,
    ...takeEach(source, stamps, (file) => Object.entries(attributesOf("project", source.properties(file)))).flat()
  ]);
  return compact({ code, name: name === code ? void 0 : name, ...rest });
}
function readPackage(source) {
  const files = source.unclaimed("").filter((file) => baseName(file) === PACKAGE_MARKER);
  const attributes = takeEach(source, files, (file) => [...source.properties(file)]).flat();
  const { package_name: name, ...rest } = attributesOf("package", attributes);
  return compact({ name, ...rest });
}
function strayLabel(file, roots) {
  const root = roots.find((folder) => isInside(file, folder));
  return withoutGeneratedParts(root === void 0 ? baseName(file) : file.slice(root ? root.length + 1 : 0));
}
var init_assemble = __esm({
  "src/oic/assemble.ts"() {
    "use strict";
    init_entries();
    init_roots();
    init_data();
    init_model();
    init_versions();
    init_assets();
    init_connection();
    init_file_digest();
    init_files2();
    init_ids();
    init_generic_form();
    init_integration();
    init_library();
    init_lookup();
    init_project_yaml();
    init_schedule();
  }
});

// elsewhere:src/base/edits.ts
var editsBetween;
var init_edits = __esm({
  "elsewhere:src/base/edits.ts"() {
    ({ editsBetween } = require("./base.js")["src/base/edits.ts"]());
  }
});

// src/oic/copies.ts
function differingLines(shown, stray) {
  const [before, after] = [shown, stray].map((content) => toYaml(content).slice(0, -1).split("\n"));
  let number = 1;
  let start = 1;
  return editsBetween(before, after, MOST_EDITS).flatMap(({ value, removed, added }) => {
    const lines = value.map((line, index) => `line ${start + (removed ? index : 0)} ${removed ? "-" : "+"} ${line}`);
    if (!added) number += value.length;
    if (!removed) start = number;
    return added || removed ? lines : [];
  }).join("\n");
}
var MOST_EDITS, Copies;
var init_copies = __esm({
  "src/oic/copies.ts"() {
    "use strict";
    init_data();
    init_edits();
    init_shared_parts();
    init_yaml();
    MOST_EDITS = 2e3;
    Copies = class {
      differing = [];
      /** The copies that are not shown. Their secrets must be masked before they are turned into text. */
      get strays() {
        return this.differing.map(({ stray }) => stray);
      }
      /** One entry for each name. */
      merge(copies) {
        const byName2 = groupBy(copies, ({ name }) => name);
        return record(sortedBy(byName2, ([name]) => name).map(([name, sameName]) => [name, this.choose(sameName)]));
      }
      choose(copies) {
        if (copies.length === 1) return copies[0].content;
        const [common, ...others] = [...groupBy(copies, ({ content }) => JSON.stringify(content))].sort(([textA, a], [textB, b]) => b.length - a.length || compareText(textA, textB)).map(([, alike]) => alike);
        const shown = common[0].content;
        for (const alike of others) {
          const holders = [...new Set(alike.map(({ holder }) => holder))].sort().join(", ");
          this.differing.push({ shown, stray: alike[0].content, holders });
        }
        return shown;
      }
      /** @param masked Gives the form of a copy that has no secrets, and that `flow` holds. */
      withDifferences(flow, masked) {
        const byShown = groupBy(this.differing, ({ shown }) => masked(shown));
        const noted = (shown) => {
          const notes = byShown.get(shown)?.map(({ stray, holders }) => [`copy in ${holders}`, differingLines(shown, masked(stray))]);
          return notes ? { ...shown, ...record(notes) } : shown;
        };
        const sections = Object.values(PART_SECTIONS).filter((section) => byShown.size > 0 && flow[section]);
        const partsIn = (section) => record(Object.entries(flow[section]).map(([name, part]) => [name, noted(part)]));
        return { ...flow, ...Object.fromEntries(sections.map((section) => [section, partsIn(section)])) };
      }
    };
  }
});

// elsewhere:src/oic/notices.ts
var collectNotices;
var init_notices = __esm({
  "elsewhere:src/oic/notices.ts"() {
    collectNotices = (...given) => require("./analysis.js")["src/oic/notices.ts"]().collectNotices(...given);
  }
});

// elsewhere:src/oic/schemas/step-schema.ts
var openSchema;
var init_step_schema = __esm({
  "elsewhere:src/oic/schemas/step-schema.ts"() {
    openSchema = (...given) => require("./analysis.js")["src/oic/schemas/step-schema.ts"]().openSchema(...given);
  }
});

// src/archive/properties.ts
function parseProperties(text) {
  const properties = /* @__PURE__ */ new Map();
  for (const line of logicalLines(text)) {
    let keyEnd = 0;
    while (keyEnd < line.length && !"=: 	".includes(line[keyEnd])) keyEnd += line[keyEnd] === "\\" ? 2 : 1;
    const value = line.slice(keyEnd).trimStart().replace(/^[=:]/, "").trimStart();
    properties.set(unescape(line.slice(0, keyEnd)), unescape(value));
  }
  return properties;
}
function logicalLines(text) {
  const lines = [];
  let carried = "";
  for (const line of `${text}
`.split("\n").map((physical) => physical.trimStart())) {
    if (!carried && (line === "" || line.startsWith("#") || line.startsWith("!"))) continue;
    let backslashes = 0;
    while (line[line.length - 1 - backslashes] === "\\") backslashes++;
    if (backslashes % 2 === 1) carried += line.slice(0, -1);
    else {
      lines.push(carried + line);
      carried = "";
    }
  }
  return lines;
}
function unescape(text) {
  return text.replace(
    /\\(?:u([\da-fA-F]{4})|(.))/gs,
    (_, code, character = "") => code ? String.fromCharCode(parseInt(code, 16)) : ESCAPES[character] ?? character
  );
}
var ESCAPES;
var init_properties = __esm({
  "src/archive/properties.ts"() {
    "use strict";
    ESCAPES = { n: "\n", r: "\r", t: "	", f: "\f" };
  }
});

// src/oic/source.ts
var oncePerFile, Source;
var init_source = __esm({
  "src/oic/source.ts"() {
    "use strict";
    init_entries();
    init_json();
    init_limits();
    init_properties();
    init_text();
    init_unwrap();
    init_parse2();
    init_zip();
    init_data();
    init_errors();
    init_files2();
    init_schema_files();
    oncePerFile = perObject(
      (parse3) => perObject((bytes) => {
        const { text, lenient } = decodeText(bytes);
        const pushedDown = declarationOffset(text) > 0 ? "has text before its XML declaration" : void 0;
        return { result: parse3(text), lenient: lenient ?? pushedDown };
      })
    );
    Source = class {
      constructor(entries, budget, zip) {
        this.entries = entries;
        this.budget = budget;
        this.zip = zip;
        this.index(entries.keys());
      }
      entries;
      budget;
      zip;
      coverage = /* @__PURE__ */ new Map();
      /** Files that could not be parsed, and why. */
      malformed = /* @__PURE__ */ new Map();
      /** Files that could be read only leniently, and why. */
      lenient = /* @__PURE__ */ new Map();
      /** How to open what stands behind a file's digest. */
      contents = /* @__PURE__ */ new Map();
      /** The WSDL and XSD files behind a digest that covers all of them. */
      schemaFiles = /* @__PURE__ */ new Map();
      folders = /* @__PURE__ */ new Map();
      index(names) {
        let parent;
        let lists = [];
        for (const name of [...names].sort()) {
          if (isLitter(name) || isNoiseFile(name)) this.claim(name, "noise");
          if (folderOf(name) !== parent) lists = this.listsAbove(parent = folderOf(name));
          lists.forEach((files) => files.push(name));
        }
      }
      /** The lists of files of a folder and of each one that holds it. */
      listsAbove(folder) {
        let files = this.folders.get(folder);
        if (!files) this.folders.set(folder, files = []);
        return folder === "" ? [files] : [files, ...this.listsAbove(folderOf(folder))];
      }
      has(name) {
        return this.entries.has(name);
      }
      bytes(name) {
        return this.entries.get(name);
      }
      /** Every file in a folder and below it. */
      under(folder) {
        return this.folders.get(folder) ?? [];
      }
      /** Those of them that nothing has accounted for yet. */
      unclaimed(folder) {
        return this.under(folder).filter((name) => !this.coverage.has(name));
      }
      claim(name, disposition) {
        this.coverage.set(name, disposition);
      }
      /** Adds the files of a nested zip in the folder `name!`, and gives that folder. Undefined where it is no sound zip. */
      expand(name) {
        if (this.folders.has(`${name}!`)) return `${name}!`;
        if (!isZip(this.bytes(name))) return void 0;
        let inner;
        try {
          inner = readNestedZip(name, this.bytes(name), this.budget);
        } catch (error) {
          if (!(error instanceof InputError) || error instanceof LimitError) throw error;
          this.malformed.set(name, "is a damaged zip");
          return void 0;
        }
        for (const [innerName, bytes] of inner) this.entries.set(`${name}!/${innerName}`, bytes);
        this.index([...inner.keys()].map((innerName) => `${name}!/${innerName}`));
        this.claim(name, "rendered");
        return `${name}!`;
      }
      text(name) {
        const { text, lenient } = decodeText(this.bytes(name));
        this.noteLenient(name, lenient);
        return text;
      }
      noteLenient(name, reason) {
        if (reason && !name.endsWith(".properties")) this.lenient.set(name, reason);
      }
      properties(name) {
        return parseProperties(this.text(name));
      }
      /** Undefined where the file cannot be parsed, which is then on record. The result is shared, so never change it. */
      parsed(name, parse3) {
        const parsed = this.attempt(name, () => oncePerFile(parse3)(this.bytes(name)));
        this.noteLenient(name, parsed?.lenient);
        return parsed?.result;
      }
      xml(name) {
        return this.parsed(name, isSchemaFile(name) ? parseSchema : parseXml);
      }
      json(name) {
        return this.attempt(name, () => parseJson(this.text(name)));
      }
      attempt(name, parse3) {
        try {
          return parse3();
        } catch (error) {
          if (!(error instanceof ParseError)) throw error;
          this.malformed.set(name, error.message);
          return void 0;
        }
      }
    };
  }
});

// src/oic/read.ts
var read_exports = {};
__export(read_exports, {
  readExport: () => readExport,
  readExportAt: () => readExportAt
});
function readExport(input, options = {}) {
  tuneNode();
  const budget = new Budget();
  const isZip2 = !(input instanceof Map);
  const outer = isZip2 ? readZip(Buffer.from(input.buffer, input.byteOffset, input.byteLength), budget) : new Map(input);
  const { entries, roots, hasFolderEntries } = unwrap(outer, budget);
  tuneNode([...entries.values()].reduce((sum, { length }) => sum + length, 0));
  const source = new Source(entries, budget, isZip2 ? { hasFolderEntries } : void 0);
  const reading = { source, facts: /* @__PURE__ */ new WeakMap(), withSchemas: options.schemas ?? false };
  const copies = new Copies();
  const assembled = { ...assemble(reading, roots, copies), copies, roots };
  const model = modelOf(assembled, reading, new SecretMask());
  NARROW_MODELS.set(model, () => modelOf(assembled, reading, new SecretMask(true)));
  return model;
}
function modelOf(assembled, reading, mask) {
  const { flow: unmasked, integrations, copies, roots } = assembled;
  const { source } = reading;
  const [masked] = mask.apply([unmasked, ...copies.strays], unmasked);
  const flow = copies.withDifferences(masked, (part) => mask.copyOf(part));
  const projects = new Map(integrations.map(({ integration, project }) => [mask.copyOf(integration), project]));
  const inCopy = ({ integration, step, ...notice }) => compact({
    ...mask.isNarrow ? notice : mask.apply(notice),
    integration: integration && mask.copyOf(integration),
    step: step && mask.copyOf(step)
  });
  return {
    flow,
    coverage: source.coverage,
    aboutSecret: (marker) => mask.about(marker),
    notices: once(() => collectNotices(source, flow, integrations, roots).map(inCopy)),
    hintOf: (step) => reading.facts.get(mask.originalOf(step))?.id,
    builtInVariables: (integration) => projects.get(integration)?.builtInVariables ?? /* @__PURE__ */ new Set(),
    shapesOf(step) {
      const shapes = reading.facts.get(mask.originalOf(step))?.shapes?.();
      return shapes && compact(shapes);
    },
    schemaOf(subject, names = []) {
      const own = typeof subject === "string" ? void 0 : reading.facts.get(mask.originalOf(subject));
      const digests = (typeof subject === "string" ? subject : subject.schema ?? "").split(" ");
      const documents = own?.documents ?? digests.flatMap((digest2) => source.schemaFiles.get(digest2) ?? []);
      return documents.length > 0 ? mask.apply(openSchema({ ...own, documents }, names)) : void 0;
    },
    contentOf(digest2) {
      const content = source.contents.get(digest2)?.();
      return content === void 0 ? void 0 : mask.apply([content])[0];
    }
  };
}
function readExportAt(path, options) {
  return naming(path === "-" ? "standard input" : path, () => readExport(load(path), options));
}
var init_read = __esm({
  "src/oic/read.ts"() {
    "use strict";
    init_limits();
    init_load();
    init_unwrap();
    init_zip();
    init_data();
    init_errors();
    init_tune_node();
    init_mask();
    init_narrow_models();
    init_assemble();
    init_copies();
    init_notices();
    init_step_schema();
    init_source();
  }
});

// src/xpath/print-tree.ts
var print_tree_exports = {};
__export(print_tree_exports, {
  printTree: () => printTree
});
function levelOf(node) {
  switch (node.type) {
    case "sequence":
      return node.items.length > 0 ? SEQUENCE : PRIMARY;
    case "for":
    case "some":
    case "every":
    case "if":
      return SINGLE;
    case "binary":
    case "type":
      return PRECEDENCE.get(node.operator.split(" ")[0]);
    case "unary":
      return SIGN_PRECEDENCE;
    case "path":
      return PATH;
    default:
      return node.type === "filter" ? FILTER : PRIMARY;
  }
}
function endsOpen(node) {
  if (node.type === "binary") return endsOpen(node.right);
  return node.type === "type";
}
function within(node, least) {
  const isLoneSlash = node.type === "path" && node.steps.length === 0;
  return levelOf(node) < least || isLoneSlash && least > SEQUENCE ? `(${printTree(node)})` : printTree(node);
}
function printPath({ isAbsolute, steps }) {
  let followsGap = !isAbsolute;
  const texts = steps.map((step, index) => {
    const text = within(step, FILTER);
    followsGap = !followsGap && index < steps.length - 1 && text === "descendant-or-self::node()";
    return followsGap ? "" : text;
  });
  return (isAbsolute ? "/" : "") + texts.join("/");
}
function printTree(node) {
  switch (node.type) {
    case "string":
      return quoted(node.value);
    case "number":
      return node.text;
    case "variable":
      return `$${node.name}`;
    case "context":
      return ".";
    case "sequence":
      return list(node.items) || "()";
    case "call":
      return `${node.name}(${list(node.arguments)})`;
    case "binary": {
      const { operator, left, right } = node;
      const level = levelOf(node);
      const least = "*+".includes(operator) && endsOpen(left) ? PRIMARY : level + Number(!canChain(operator));
      return `${within(left, least)} ${operator} ${within(right, level + 1)}`;
    }
    case "unary":
      return node.operator + within(node.operand, SIGN_PRECEDENCE);
    case "type":
      return `${within(node.operand, levelOf(node) + 1)} ${node.operator} ${node.target}`;
    case "if":
      return `if (${printTree(node.condition)}) then ${list([node.whenTrue])} else ${list([node.whenFalse])}`;
    case "for":
    case "some":
    case "every": {
      const bindings = node.bindings.map(({ name, over }) => `$${name} in ${list([over])}`).join(", ");
      return `${node.type} ${bindings} ${node.type === "for" ? "return" : "satisfies"} ${list([node.body])}`;
    }
    case "path":
      return printPath(node);
    case "step": {
      const { axis, test, predicates } = node;
      const isChild = axis === "child" && !/^(?:schema-)?attribute\(/.test(test);
      const step = isChild ? test : axis === "attribute" ? `@${test}` : `${axis}::${test}`;
      return (step === "parent::node()" ? ".." : step) + bracketed(predicates);
    }
    case "filter":
      return within(node.base, PRIMARY) + bracketed(node.predicates);
    case "error":
      return printTokens([...node.tokens]);
  }
}
var SEQUENCE, SINGLE, PATH, FILTER, PRIMARY, list, bracketed;
var init_print_tree = __esm({
  "src/xpath/print-tree.ts"() {
    "use strict";
    init_operators();
    init_print();
    [SEQUENCE, SINGLE, PATH, FILTER, PRIMARY] = [
      -1,
      0,
      SIGN_PRECEDENCE + 1,
      SIGN_PRECEDENCE + 2,
      SIGN_PRECEDENCE + 3
    ];
    list = (items) => items.map((item) => within(item, SINGLE)).join(", ");
    bracketed = (predicates) => predicates.map((predicate) => `[${printTree(predicate)}]`).join("");
  }
});

// reader
module.exports = { "src/analysis/literals.ts": () => (init_literals(), __toCommonJS(literals_exports)), "src/archive/json.ts": () => (init_json(), __toCommonJS(json_exports)), "src/archive/load.ts": () => (init_load(), __toCommonJS(load_exports)), "src/archive/not-zip.ts": () => (init_not_zip(), __toCommonJS(not_zip_exports)), "src/archive/repository-top.ts": () => (init_repository_top(), __toCommonJS(repository_top_exports)), "src/archive/text.ts": () => (init_text(), __toCommonJS(text_exports)), "src/archive/xml/element.ts": () => (init_element(), __toCommonJS(element_exports)), "src/flow/field-names.ts": () => (init_field_names(), __toCommonJS(field_names_exports)), "src/flow/hunk-header.ts": () => (init_hunk_header(), __toCommonJS(hunk_header_exports)), "src/flow/identity.ts": () => (init_identity(), __toCommonJS(identity_exports)), "src/flow/kinds.ts": () => (init_kinds(), __toCommonJS(kinds_exports)), "src/flow/map-items.ts": () => (init_map_items(), __toCommonJS(map_items_exports)), "src/flow/model.ts": () => (init_model(), __toCommonJS(model_exports)), "src/flow/shared-parts.ts": () => (init_shared_parts(), __toCommonJS(shared_parts_exports)), "src/flow/steps.ts": () => (init_steps(), __toCommonJS(steps_exports)), "src/flow/values.ts": () => (init_values(), __toCommonJS(values_exports)), "src/flow/versions.ts": () => (init_versions(), __toCommonJS(versions_exports)), "src/flow/yaml.ts": () => (init_yaml(), __toCommonJS(yaml_exports)), "src/oic/file-digest.ts": () => (init_file_digest(), __toCommonJS(file_digest_exports)), "src/oic/noise/schemas.ts": () => (init_schemas(), __toCommonJS(schemas_exports)), "src/oic/read.ts": () => (init_read(), __toCommonJS(read_exports)), "src/oic/schemas/canonical.ts": () => (init_canonical(), __toCommonJS(canonical_exports)), "src/oic/schemas/file-format.ts": () => (init_file_format(), __toCommonJS(file_format_exports)), "src/oic/schemas/shapes.ts": () => (init_shapes(), __toCommonJS(shapes_exports)), "src/secrets/lookup-cells.ts": () => (init_lookup_cells(), __toCommonJS(lookup_cells_exports)), "src/secrets/marker.ts": () => (init_marker(), __toCommonJS(marker_exports)), "src/secrets/mask.ts": () => (init_mask(), __toCommonJS(mask_exports)), "src/secrets/narrow-models.ts": () => (init_narrow_models(), __toCommonJS(narrow_models_exports)), "src/secrets/recognise.ts": () => (init_recognise(), __toCommonJS(recognise_exports)), "src/secrets/secret-literals.ts": () => (init_secret_literals(), __toCommonJS(secret_literals_exports)), "src/secrets/text.ts": () => (init_text3(), __toCommonJS(text_exports2)), "src/xpath/operators.ts": () => (init_operators(), __toCommonJS(operators_exports)), "src/xpath/print-tree.ts": () => (init_print_tree(), __toCommonJS(print_tree_exports)), "src/xpath/query.ts": () => (init_query(), __toCommonJS(query_exports)), "src/xpath/tree.ts": () => (init_tree(), __toCommonJS(tree_exports)) };
