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

// elsewhere:src/base/errors.ts
var InputError, ParseError, UserError, messageOf, naming;
var init_errors = __esm({
  "elsewhere:src/base/errors.ts"() {
    ({ InputError, ParseError, UserError, messageOf, naming } = require("./main.js")["src/base/errors.ts"]());
  }
});

// src/archive/limits.ts
var limits_exports = {};
__export(limits_exports, {
  Budget: () => Budget,
  MAX_DEPTH: () => MAX_DEPTH,
  MAX_NAME_BYTES: () => MAX_NAME_BYTES,
  MAX_NESTED_ARCHIVES: () => MAX_NESTED_ARCHIVES,
  maxBytes: () => maxBytes,
  maxNodes: () => maxNodes,
  tooDeep: () => tooDeep,
  tooManyNodes: () => tooManyNodes
});
function maxBytes() {
  const setting = process.env.IARLINT_MAX_MB;
  if (!setting) return DEFAULT_MEGABYTES * MEGABYTE;
  if (!(Number(setting) > 0)) throw new UserError(`IARLINT_MAX_MB must be a number of megabytes, not "${setting}".`);
  return Number(setting) * MEGABYTE;
}
function maxNodes() {
  return Math.ceil(maxBytes() / MEGABYTE * NODES_PER_MEGABYTE);
}
function tooManyNodes(what) {
  return new InputError(`holds a file with more than the limit of ${maxNodes()} ${what}. ${RAISE}`);
}
function tooDeep(what) {
  return new InputError(`holds ${what} nested deeper than the limit of ${MAX_DEPTH} levels. Export it from OIC again.`);
}
var MEGABYTE, DEFAULT_MEGABYTES, MAX_ENTRIES, MAX_NAME_BYTES, MAX_NESTED_ARCHIVES, MAX_DEPTH, NODES_PER_MEGABYTE, RAISE, Budget;
var init_limits = __esm({
  "src/archive/limits.ts"() {
    "use strict";
    init_errors();
    MEGABYTE = 1024 * 1024;
    DEFAULT_MEGABYTES = 200;
    MAX_ENTRIES = 1e5;
    MAX_NAME_BYTES = 1024;
    MAX_NESTED_ARCHIVES = 5;
    MAX_DEPTH = 256;
    NODES_PER_MEGABYTE = 1e4;
    RAISE = "If you trust it, set IARLINT_MAX_MB higher.";
    Budget = class {
      limit = maxBytes();
      bytes = 0;
      entries = 0;
      spend(bytes, entries = 1) {
        if ((this.entries += entries) > MAX_ENTRIES) {
          throw new InputError(`holds more than the limit of ${MAX_ENTRIES} files. Check that it is an OIC export.`);
        }
        if ((this.bytes += bytes) > this.limit) {
          throw new InputError(`unpacks to more than the limit of ${this.limit / MEGABYTE} MB. ${RAISE}`);
        }
      }
      /** A file is in memory twice while it is read, as bytes and as text, so one may take only half of the limit. */
      spendOnFile(bytes) {
        this.spend(bytes);
        if (bytes > this.limit / 2) {
          throw new InputError(`holds a file above the limit of ${this.limit / MEGABYTE / 2} MB for one file. ${RAISE}`);
        }
      }
    };
  }
});

// src/archive/text.ts
var text_exports = {};
__export(text_exports, {
  decodeText: () => decodeText,
  isBinary: () => isBinary
});
function decodeText(bytes) {
  const { text, lenient } = decode(bytes);
  return { text: (text.startsWith("\uFEFF") ? text.slice(1) : text).replaceAll("\r\n", "\n"), lenient };
}
function isBinary(bytes) {
  return !utf16Order(bytes) && bytes.includes(0);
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
  if ((0, import_node_buffer.isAscii)(bytes)) return { text: bytes.toString("latin1") };
  const codePage = declaredCodePage(bytes);
  if (codePage?.encoding === "windows-1252") return { text: fromWindows1252(bytes.toString("latin1")) };
  if (codePage) return { text: codePage.decode(bytes) };
  if ((0, import_node_buffer.isUtf8)(bytes)) return { text: bytes.toString() };
  const text = bytes.toString("latin1").replace(NON_ASCII, (sequence) => {
    const raw = Buffer.from(sequence, "latin1");
    return (0, import_node_buffer.isUtf8)(raw) ? raw.toString() : fromWindows1252(sequence);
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
var import_node_buffer, WINDOWS_1252, NON_ASCII, DECLARED_ENCODING;
var init_text = __esm({
  "src/archive/text.ts"() {
    "use strict";
    import_node_buffer = require("node:buffer");
    WINDOWS_1252 = "\u20AC\x81\u201A\u0192\u201E\u2026\u2020\u2021\u02C6\u2030\u0160\u2039\u0152\x8D\u017D\x8F\x90\u2018\u2019\u201C\u201D\u2022\u2013\u2014\u02DC\u2122\u0161\u203A\u0153\x9D\u017E\u0178";
    NON_ASCII = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;
    DECLARED_ENCODING = /<\?xml\s[^>]{0,60}?encoding\s{0,9}=\s{0,9}["']([\w.-]{1,40})["']/;
  }
});

// src/flow/model.ts
var model_exports = {};
__export(model_exports, {
  ACTION_KINDS: () => ACTION_KINDS,
  BRANCH_KINDS: () => BRANCH_KINDS,
  FLOW_FORMAT: () => FLOW_FORMAT,
  TRIGGER_KINDS: () => TRIGGER_KINDS
});
var FLOW_FORMAT, TRIGGER_KINDS, ACTION_KINDS, BRANCH_KINDS;
var init_model = __esm({
  "src/flow/model.ts"() {
    "use strict";
    FLOW_FORMAT = 1;
    TRIGGER_KINDS = ["trigger", "schedule", "subscribe", "pick"];
    ACTION_KINDS = [
      "map",
      "invoke",
      "publish",
      "reply",
      "fault-return",
      "stop",
      "rethrow",
      "throw",
      "assign",
      "stitch",
      "switch",
      "for-each",
      "while",
      "parallel",
      "scope",
      "stage-file",
      "notify",
      "log",
      "wait",
      "javascript",
      "note",
      "agent",
      "template",
      "memory"
    ];
    BRANCH_KINDS = ["when", "otherwise", "branch", "catch"];
  }
});

// src/flow/hunk-header.ts
var hunk_header_exports = {};
__export(hunk_header_exports, {
  HUNK_HEADER_PATTERN: () => HUNK_HEADER_PATTERN
});
var KINDS, HUNK_HEADER_PATTERN;
var init_hunk_header = __esm({
  "src/flow/hunk-header.ts"() {
    "use strict";
    init_model();
    KINDS = ["integration", ...TRIGGER_KINDS, ...ACTION_KINDS, "branch", "catch", "unknown"].join("|");
    HUNK_HEADER_PATTERN = [
      `^ *- ((${KINDS}):( [^=|"'].*| ['"][^=].*)?)$`,
      "^([a-z][a-z-]*):$",
      "^  ([^ -].*):$"
    ].join("\n");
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
    init_model();
    INSTRUCTIONS = /* @__PURE__ */ new Set(["for-each", "if", "choose", "when", "otherwise", "copy-of", "variable", "xsl"]);
    KEYWORDS = /* @__PURE__ */ new Set([...INSTRUCTIONS, ...TRIGGER_KINDS, ...ACTION_KINDS, ...BRANCH_KINDS]);
  }
});

// elsewhere:src/base/data.ts
var compact, compareText, groupBy, isMap, once, perObject, record, sortedBy, sortedRecord, valueAt;
var init_data = __esm({
  "elsewhere:src/base/data.ts"() {
    ({ compact, compareText, groupBy, isMap, once, perObject, record, sortedBy, sortedRecord, valueAt } = require("./main.js")["src/base/data.ts"]());
  }
});

// src/xpath/tokens.ts
function tokenize(expression) {
  const tokens = [];
  let offset = 0;
  let depth = 0;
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
    if (previous?.type === "operator" && TYPE_OPERATORS.has(previous.text)) return "operator";
    if (BINDERS.has(text) && expression[offset] === "$") return "operator";
    if (expression[offset] !== "(" || expression[offset + 1] === ":") return "name";
    return text === "if" ? "operator" : "function";
  };
  const next = (previous) => {
    const first = expression[offset];
    if (first === "'" || first === '"') return takeString(first);
    if (expression.startsWith("(:", offset)) {
      const end = expression.indexOf(":)", offset + 2);
      return takeUntil(end < 0 ? expression.length : end + 2);
    }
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
    const token = next(tokens.at(-1));
    if (opensGroup(token) && ++depth > MAX_EXPRESSION_DEPTH) {
      throw new InputError(
        `an expression nests deeper than the limit of ${MAX_EXPRESSION_DEPTH} levels. Export it from OIC again.`
      );
    }
    if (closesGroup(token) && depth > 0) depth--;
    tokens.push(token);
  }
  return tokens;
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
var MAX_EXPRESSION_DEPTH, NAME, QUALIFIED_NAME, NUMBER, PUNCTUATION, SYMBOL, SPACE, WORD_OPERATORS, BINDERS, TYPE_OPERATORS;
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
    WORD_OPERATORS = new Set(
      `and or div idiv mod eq ne lt le gt ge is to union intersect except
   in return satisfies then else instance treat cast castable`.split(/\s+/)
    );
    BINDERS = /* @__PURE__ */ new Set(["for", "some", "every"]);
    TYPE_OPERATORS = /* @__PURE__ */ new Set(["instance", "treat", "cast", "castable"]);
  }
});

// src/xpath/query.ts
var query_exports = {};
__export(query_exports, {
  callsIn: () => callsIn,
  constantOf: () => constantOf,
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
function variablesIn(tokens) {
  const variables = /* @__PURE__ */ new Set();
  const bound = /* @__PURE__ */ new Set();
  tokens.forEach((token, index) => {
    const next = tokens[index + 1];
    if (token.type === "variable")
      (next?.type === "operator" && next.text === "in" ? bound : variables).add(token.text);
  });
  return [...variables].filter((name) => !bound.has(name));
}
function constantOf(tokens) {
  const only = tokens?.length === 1 ? tokens[0] : void 0;
  return only?.type === "string" || only?.type === "number" ? only.text : void 0;
}
var init_query = __esm({
  "src/xpath/query.ts"() {
    "use strict";
    init_tokens();
  }
});

// elsewhere:src/base/digest.ts
var digest;
var init_digest = __esm({
  "elsewhere:src/base/digest.ts"() {
    ({ digest } = require("./main.js")["src/base/digest.ts"]());
  }
});

// elsewhere:src/base/recent-results.ts
var RecentResults;
var init_recent_results = __esm({
  "elsewhere:src/base/recent-results.ts"() {
    ({ RecentResults } = require("./main.js")["src/base/recent-results.ts"]());
  }
});

// src/flow/secret-text.ts
function secretMarker(secret) {
  return `<secret:${digest(secret)}>`;
}
function secretsIn(text) {
  return text.match(MARKER) ?? [];
}
function wordsOf(name) {
  const last = name.slice(-120).replace(/\/text\(\)$/, "");
  const spaced2 = last.slice(last.lastIndexOf("/") + 1).replace(/([a-z])(?=[A-Z])/g, "$1 ");
  return spaced2.toLowerCase().replace(/[^a-z]+/g, " ").trim().replace(NAME_SUFFIX, "");
}
function isSecretName(name) {
  if (!MENTIONS_SECRET.test(name)) return false;
  const words2 = wordsOf(name);
  return !NOT_SECRET_NAME.test(words2) && [PASSWORD_NAME, TOKEN_NAME, VAGUE_NAME].some((kind) => kind.test(words2));
}
function looksRandom(text, minimumLength) {
  return text.length >= minimumLength && /^[!-~]+$/.test(text) && /\d/.test(text) && /[a-z]/i.test(text);
}
function isSecretValue(name, text) {
  if (!isSecretName(name)) return false;
  const value = text.trim().replace(/^(?:basic|bearer) /i, "");
  if (PLACEHOLDER.test(value) || /^(?:https?:\/\/|ocid1\.|urn:)|<secret:/.test(value)) return false;
  const words2 = wordsOf(name);
  if (PASSWORD_NAME.test(words2)) return true;
  if (/^(?:[a-z]{1,16}(?:\.[a-z]{1,16}){1,9}|[A-Za-z_-]{1,14})$/.test(text)) return false;
  if (TOKEN_NAME.test(words2))
    return value.length >= 8 && (!/\s/.test(value) || looksRandom(value.split(" ").at(-1), 8));
  return looksRandom(value, 24) && /^[a-z\d]+$/i.test(value) && /[^\dA-F]/.test(value);
}
function mayHoldSecret(text) {
  return ANY_SIGN.test(text);
}
function maskText(text, hide, isCode = false) {
  const isHarmless = text.length < LONG_TEXT || isCode ? text.length < 8 || !mayHoldSecret(text) : harmless.get(text, text.length, () => maskEach(text, secretMarker, false) === text);
  return isHarmless ? text : maskEach(text, hide, isCode);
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
var MARKER, MENTIONS_SECRET, PASSWORD_NAME, TOKEN_NAME, VAGUE_NAME, NOT_SECRET_NAME, NAME_SUFFIX, PLACEHOLDER, SELF_EVIDENT, BASIC_CREDENTIALS, QUOTED_VALUES, VALUES_ACROSS_LINES, BARE_VALUES, ANY_SIGN, harmless, LONG_TEXT;
var init_secret_text = __esm({
  "src/flow/secret-text.ts"() {
    "use strict";
    init_digest();
    init_recent_results();
    MARKER = /<secret:[\da-f]{8}>/g;
    MENTIONS_SECRET = /pass|pwd|secret|token|key|auth|credential|assertion|app.?id/i;
    PASSWORD_NAME = /(?:pass ?(?:word|wd|phrase)|pwd|secret|(?:private|secret) ?key)$/;
    TOKEN_NAME = /(?:token|authorization|assertion|credentials?|(?:^| )pass|(?:api|access|app|auth|subscription|license|account) ?key)$/;
    VAGUE_NAME = /(?:^| )(?:key|app ?id)$/;
    NOT_SECRET_NAME = /(?:page|next|continuation|sync|cursor|skip|idempotency|retry|csrf) ?token$|^(?:is|has|use|generate|enable|invalid|incorrect|wrong|missing|expired|err|error|reset|forgot|send|require) /;
    NAME_SUFFIX = /(?: (?:value|val|string|str|text|header|var|b64|base|encoded|dev|test|uat|qa|prod|production)){1,3}$/;
    PLACEHOLDER = /^(?:%%|[$#]?\{|[<[]|:\w+$|\?$|(?:your|my|enter|sample|dummy|example|test|some)?[ _-]?(?:client|api|access|auth|refresh)?[ _-]?(?:password|passwd|pwd|secret|token|key)?(?:[ _-]?(?:here|value\d?))?$|(?:string|text|value|true|false|null|none|n\/?a|yes|no|y|n|abc|xyz|tbd|todo|required|optional|not applicable|basic|bearer|oauth|[x*.#_-]+)$)/i;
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
      [MENTIONS_SECRET, /basic |bearer |encodeBase64/, ...SELF_EVIDENT].map(({ source }) => source).join("|"),
      "i"
    );
    harmless = new RecentResults(2e6);
    LONG_TEXT = 1e3;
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
  if (type !== "string") return text;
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

// src/flow/values.ts
var values_exports = {};
__export(values_exports, {
  fromTokens: () => fromTokens,
  isExpression: () => isExpression,
  literal: () => literal,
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
var init_values = __esm({
  "src/flow/values.ts"() {
    "use strict";
    init_print();
    init_tokens();
  }
});

// src/flow/secrets.ts
var secrets_exports = {};
__export(secrets_exports, {
  SecretMask: () => SecretMask,
  secretsIn: () => secretsIn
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
function nameBefore(tokens, index) {
  const [name, link] = [tokens[index - 2], tokens[index - 1]];
  if (!name || !link) return "";
  if (name.text.endsWith("encodeBase64") && /^[^\s:]{1,200}:[^\s/]\S*$/.test(tokens[index].text)) return "password";
  if (name.type === "name" || name.type === "variable")
    return ["=", "!=", "eq", "ne"].includes(link.text) ? name.text : "";
  const isWord = /^[^\s&"<,;]+$/.test(tokens[index].text);
  if (name.type !== "string" || link.text !== "," || !isWord) return "";
  const end = name.text.slice(-60);
  return /\b(?:Basic|Bearer) $/.test(end) ? "authorization" : /(?:^|[&?;])([\w-]+)=$/.exec(end)?.[1] ?? "";
}
function literalsThatMakeUp(tokens, name) {
  const harmless2 = /* @__PURE__ */ new Set();
  for (const call of callsIn(tokens)) {
    const places = call.name.endsWith("lookupValue") ? call.arguments.slice(0, 4) : [];
    const patterns = /substring|replace|translate|format|tokenize|contains|-with/.test(call.name) ? call.arguments.slice(1) : [];
    for (const argument of [...places, ...patterns]) if (constantOf(argument) !== void 0) harmless2.add(argument[0]);
  }
  const isConstant = harmless2.size === 0 && tokens.every((token) => token.type !== "variable" && token.type !== "name");
  return new Set(
    tokens.filter(
      (token) => token.type === "string" && !harmless2.has(token) && isSecretValue(name, token.text) && (isConstant ? /\w/.test(token.text) : looksRandom(token.text, 8) && !token.text.endsWith("="))
    )
  );
}
var NOT_VALUES, NOTE_COLUMN, MAX_ECHOES, SecretMask;
var init_secrets = __esm({
  "src/flow/secrets.ts"() {
    "use strict";
    init_data();
    init_query();
    init_secret_text();
    init_values();
    init_secret_text();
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
    NOTE_COLUMN = /desc|comment|note|remark|type|env/i;
    MAX_ECHOES = 200;
    SecretMask = class {
      /** Secrets that are distinctive enough to be recognised wherever else they stand. */
      known = /* @__PURE__ */ new Set();
      hide = (secret) => {
        if (looksRandom(secret, 10) && this.known.size < MAX_ECHOES) this.known.add(secret);
        return secretMarker(secret);
      };
      apply(document) {
        this.maskParts(document, true);
        if (this.known.size > 0) this.maskEchoes(document, [...this.known].sort().reverse());
        return document;
      }
      maskParts(parent, keysAreNames) {
        if (isLookup(parent)) this.maskRows(parent);
        const parts = parent;
        Object.keys(parts).forEach((key) => {
          const value = parts[key];
          if (typeof value === "string") {
            parts[key] = key === "sql" || key.endsWith(".js") ? maskText(value, this.hide, true) : this.maskValue(value, keysAreNames ? nameFor(parts, key) : "");
          } else if (typeof value === "object" && value !== null) {
            if (Array.isArray(value) && key === "fields") this.maskNamedFields(value);
            const holdsNames = NOT_VALUES.has(key) && Object.values(value).every((item) => typeof item === "string");
            this.maskParts(value, !holdsNames);
          }
        });
      }
      maskValue(value, name) {
        if (!isExpression(value)) {
          const masked2 = maskText(value, this.hide);
          return masked2 === value && isSecretValue(name, value) ? this.hide(value) : masked2;
        }
        if (!/['"]/.test(value)) return /^=\d{4,}$/.test(value) && isSecretValue(name, value) ? this.hide(value) : value;
        if (!mayHoldSecret(value) && !isSecretName(name)) return value;
        const tokens = tokensOf(value);
        const secretPlaces = isSecretName(name) ? literalsThatMakeUp(tokens, name) : /* @__PURE__ */ new Set();
        const masked = tokens.map((token, index) => {
          if (token.type !== "string" && token.type !== "other") return token;
          const text = maskText(token.text, this.hide);
          const isSecret = secretPlaces.has(token) || isSecretValue(nameBefore(tokens, index), text);
          return text !== token.text || isSecret ? { ...token, text: text === token.text ? this.hide(text) : text } : token;
        });
        return masked.some((token, index) => token !== tokens[index]) ? fromTokens(masked) : value;
      }
      /** A header or parameter that a map writes as two fields: `name: Authorization`, then its `value`. */
      maskNamedFields(fields) {
        fields.forEach((field, index) => {
          const previous = fields[index - 1];
          if (!isMap(field) || !isMap(previous)) return;
          const path = Object.keys(field)[0] ?? "";
          if (!/values?(?:\/item)?$|text\(\)$/i.test(path)) return;
          const value = field[path];
          const [previousPath, name] = Object.entries(previous)[0] ?? [];
          if (typeof value !== "string" || typeof name !== "string" || isExpression(name)) return;
          if (/(?:name|key)$/i.test(previousPath)) field[path] = this.maskValue(value, name);
        });
      }
      /** Many lookups are settings tables, where one cell names the value in the cells after it. */
      maskRows({ rows }) {
        for (const row of rows) {
          let name = "";
          for (const [column, cell] of Object.entries(row)) {
            if (NOTE_COLUMN.test(column) || /^(?!basic |bearer )\S+\s+\S/i.test(cell) && name) continue;
            const isName = cell.length <= 60 && isSecretName(cell) && !(name && /\d/.test(cell));
            if (isName) name ||= cell;
            else if (name) row[column] = this.maskValue(cell, name);
          }
        }
      }
      maskEchoes(parts, secrets) {
        for (const [key, value] of Object.entries(parts)) {
          if (typeof value === "string") {
            parts[key] = secrets.reduce((text, secret) => text.replaceAll(secret, () => secretMarker(secret)), value);
          } else if (typeof value === "object" && value !== null) this.maskEchoes(value, secrets);
        }
      }
    };
  }
});

// src/flow/steps.ts
var steps_exports = {};
__export(steps_exports, {
  CHILD_KEYS: () => CHILD_KEYS,
  allSteps: () => allSteps,
  compareVersions: () => compareVersions,
  kindOf: () => kindOf,
  labelOf: () => labelOf,
  nameOf: () => nameOf
});
function kindOf(step) {
  return Object.keys(step)[0];
}
function nameOf(step) {
  const kind = kindOf(step);
  return (kind === "when" ? step.name : step[kind]) ?? void 0;
}
function labelOf(step) {
  const name = nameOf(step) ?? (step.when ? abbreviate(step.when.replace(/^=/, "")) : void 0);
  return name ? `${kindOf(step)} ${name}` : kindOf(step);
}
function abbreviate(text) {
  const line = text.replace(/\s+/g, " ");
  return line.length > 60 ? `${line.slice(0, 59)}\u2026` : line;
}
function allSteps(flow) {
  const sites = [];
  flow.integrations.forEach((integration, position) => {
    const visit = (siblings, listPath, parents, unused) => siblings.forEach((step, index) => {
      const path = [...listPath, index];
      sites.push({ step, kind: kindOf(step), path, integration, parents, siblings, unused });
      for (const key of CHILD_KEYS) if (step[key]) visit(step[key], [...path, key], [...parents, step], unused);
    });
    for (const key of ["steps", "on-fault", "unused"]) {
      visit(integration[key] ?? [], ["integrations", position, key], [], key === "unused");
    }
  });
  return sites;
}
function compareVersions(a = "", b = "") {
  const [left, right] = [a.split("."), b.split(".")];
  for (let index = 0; index < Math.max(left.length, right.length); index++) {
    const difference = (Number(left[index]) || 0) - (Number(right[index]) || 0);
    if (difference) return difference;
  }
  return 0;
}
var CHILD_KEYS;
var init_steps = __esm({
  "src/flow/steps.ts"() {
    "use strict";
    CHILD_KEYS = ["steps", "branches", "on-fault"];
  }
});

// elsewhere:src/base/text.ts
var hasUnsafeCharacter, plural, printable, printableLine, toJson;
var init_text2 = __esm({
  "elsewhere:src/base/text.ts"() {
    ({ hasUnsafeCharacter, plural, printable, printableLine, toJson } = require("./main.js")["src/base/text.ts"]());
  }
});

// src/flow/scalars.ts
function inlineScalar(text, inBrackets = false) {
  if (SURELY_PLAIN.test(text)) return text;
  if (hasUnsafeCharacter(text) || /[\t\n]/.test(text)) return doubleQuoted(text);
  const isRetyped = RETYPED_WORD.test(text) || RETYPED_NUMBER.test(text) || DATE.test(text);
  if (!isRetyped && !NOT_PLAIN.test(text) && !(inBrackets && /[,[\]{}?]/.test(text))) return text;
  return text.includes("'") && !/["\\]/.test(text) ? `"${text}"` : `'${text.replaceAll("'", "''")}'`;
}
function doubleQuoted(text) {
  return printable(JSON.stringify(text));
}
function scalarLines(text) {
  if (!text.includes("\n") || text.trim() === "") return [inlineScalar(text)];
  const lines = text.split("\n");
  const indentation = /^\n*[ \t]/.test(text) ? "2" : "";
  const endsInSpaces = lines.findLast((line) => line !== "").trim() === "";
  if (hasUnsafeCharacter(text) || indentation && endsInSpaces) return quotedLines(lines);
  if (!text.endsWith("\n")) return [`|${indentation}-`, ...lines];
  return [`|${indentation}${text.endsWith("\n\n") ? "+" : ""}`, ...lines.slice(0, -1)];
}
function quotedLines(lines) {
  const escaped = lines.map((line) => doubleQuoted(line).slice(1, -1).replace(/^ /, "\\ "));
  return ['"\\', ...escaped.map((line, index) => index < lines.length - 1 ? `${line}\\n\\` : `${line}"`)];
}
function sqlLines(sql) {
  if (/^\s|[\t\n]/.test(sql) || hasUnsafeCharacter(sql)) return scalarLines(sql);
  const isLongList = (clause) => clause.length > LONGEST_SELECT_LIST && /^select /i.test(clause);
  const lines = sql.split(SQL_CLAUSE).flatMap((clause) => isLongList(clause) ? clause.split(/(?<=,) (?=\S)/) : clause);
  return lines.length > 1 ? [">-", ...lines] : scalarLines(sql);
}
var RETYPED_WORD, RETYPED_NUMBER, DATE, NOT_PLAIN, SURELY_PLAIN, SQL_CLAUSE, LONGEST_SELECT_LIST;
var init_scalars = __esm({
  "src/flow/scalars.ts"() {
    "use strict";
    init_text2();
    RETYPED_WORD = /^(?:[yn~=]|yes|no|on|off|true|false|null|<<|[-+]?\.(?:inf|nan))$/i;
    RETYPED_NUMBER = /^[-+]?(?:0[xob][\da-f_]+|[\d_]*(?:(?::\d+)+|(?:\.[\d_]*)?(?:e[-+]?\d+)?)|\d[\d_]*(?::\d+)+\.[\d_]*)$/i;
    DATE = /^\d{4}-\d\d?-\d\d?(?:$|[Tt ])/;
    NOT_PLAIN = /^[\s\-?:,[\]{}#&*!|>'"%@`]|^\.\.\.|[\s:]$|: | #|[\t\n]/;
    SURELY_PLAIN = /^(?!e[-\d])[a-z=$][\w./$-]{5,}$/i;
    SQL_CLAUSE = / (?=(?:from|where|and|or|set|values|union|(?:group|order) by|having|(?:left|right|inner) join) )/i;
    LONGEST_SELECT_LIST = 200;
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

// elsewhere:src/base/blocking.ts
var whenReady;
var init_blocking = __esm({
  "elsewhere:src/base/blocking.ts"() {
    ({ whenReady } = require("./main.js")["src/base/blocking.ts"]());
  }
});

// elsewhere:src/archive/entries.ts
var MAX_SHARED_BYTES, addEntry, baseName, folderOf, hasExportExtension, inFolder, isLitter, normaliseName;
var init_entries = __esm({
  "elsewhere:src/archive/entries.ts"() {
    ({ MAX_SHARED_BYTES, addEntry, baseName, folderOf, hasExportExtension, inFolder, isLitter, normaliseName } = require("./main.js")["src/archive/entries.ts"]());
  }
});

// elsewhere:src/archive/roots.ts
var PACKAGE_MARKER, enclosingFolder, findExportFolders, findRoots, integrationFolderOf, isInside, isPackageMarker, unpackedFolderOf;
var init_roots = __esm({
  "elsewhere:src/archive/roots.ts"() {
    ({ PACKAGE_MARKER, enclosingFolder, findExportFolders, findRoots, integrationFolderOf, isInside, isPackageMarker, unpackedFolderOf } = require("./main.js")["src/archive/roots.ts"]());
  }
});

// src/archive/folder.ts
function readFolder(path) {
  const given = (0, import_node_fs.realpathSync)(path);
  const root = rootAbove(given);
  const files = root ? listFiles((0, import_node_path.dirname)(root), (0, import_node_path.basename)(root)) : oneExportAmong(listFiles(given, ""));
  const budget = new Budget();
  const locate = (file) => (0, import_node_path.join)(root ? (0, import_node_path.dirname)(root) : given, file);
  const sizes = files.map((file) => (0, import_node_fs.lstatSync)(locate(file)));
  for (const { size } of sizes) budget.spendOnFile(size);
  const entries = /* @__PURE__ */ new Map();
  files.forEach((file, index) => {
    const isLink = sizes[index].isSymbolicLink();
    addEntry(
      entries,
      normaliseName(file),
      isLink ? Buffer.from((0, import_node_fs.readlinkSync)(locate(file))) : shared((0, import_node_fs.readFileSync)(locate(file)))
    );
  });
  return entries;
}
function shared(bytes) {
  return recentFiles.get(digest(bytes, 32), bytes.length, () => bytes);
}
function rootAbove(path) {
  for (let folder = path, climbed = 0; climbed <= MAX_CLIMB; folder = (0, import_node_path.dirname)(folder), climbed++) {
    const isProject = (0, import_node_path.basename)(folder) === "project" && (0, import_node_fs.existsSync)((0, import_node_path.join)(folder, "project.yaml"));
    const below = path.slice(folder.length + 1);
    if ((0, import_node_path.basename)(folder) === "icspackage" && /^(?:$|project\b)/.test(below)) return folder;
    if (isProject && /^(?:$|integrations\b|ai_agents\b)/.test(below)) return folder;
  }
  return void 0;
}
function listFiles(top, start) {
  const budget = new Budget();
  const files = [];
  const folders = [start];
  for (const folder of folders) {
    for (const entry of (0, import_node_fs.readdirSync)((0, import_node_path.join)(top, folder), { withFileTypes: true })) {
      if (entry.name === ".git" || entry.name === "node_modules") continue;
      budget.spend(0);
      if (entry.isDirectory()) folders.push(inFolder(folder, entry.name));
      else if (entry.isFile() || entry.isSymbolicLink()) files.push(inFolder(folder, entry.name));
    }
  }
  return files;
}
function oneExportAmong(files) {
  const packages = new Set(files.filter(isPackageMarker).map(folderOf));
  const loose = files.filter((file) => enclosingFolder(file, packages) === void 0);
  const folders = [...packages, ...findRoots(loose)];
  const found = folders.length > 0 ? folders : files.filter((file) => hasExportExtension(file) && !isLitter(file));
  if (found.length > 1)
    throw new InputError(`holds ${found.length} exports. Name one of them, such as ${found.sort()[0]}.`);
  if (folders[0] === void 0)
    return found.length > 0 ? found : files.filter((file) => baseName(file) === "project.yaml");
  const folder = packages.size > 0 ? folders[0] : unpackedFolderOf(folders[0]);
  return files.filter((file) => isInside(file, folder) && !file.endsWith(".flow.yaml"));
}
var import_node_fs, import_node_path, MAX_CLIMB, recentFiles;
var init_folder = __esm({
  "src/archive/folder.ts"() {
    "use strict";
    import_node_fs = require("node:fs");
    import_node_path = require("node:path");
    init_digest();
    init_errors();
    init_recent_results();
    init_entries();
    init_limits();
    init_roots();
    MAX_CLIMB = 3;
    recentFiles = new RecentResults(MAX_SHARED_BYTES);
  }
});

// src/archive/load.ts
function load(path) {
  if (path === "-") {
    if ((0, import_node_fs2.fstatSync)(0).isCharacterDevice() && process.stdin.isTTY)
      throw new InputError("is a terminal. Pipe an export into the command, or name a file.");
    return readAll(0);
  }
  const status = (0, import_node_fs2.statSync)(path);
  if (status.isDirectory()) return readFolder(path);
  if (status.isFile()) {
    new Budget().spend(status.size);
    return (0, import_node_fs2.readFileSync)(path);
  }
  const descriptor = (0, import_node_fs2.openSync)(path, "r");
  try {
    return readAll(descriptor);
  } finally {
    (0, import_node_fs2.closeSync)(descriptor);
  }
}
function readAll(descriptor) {
  const budget = new Budget();
  const chunk = Buffer.allocUnsafe(CHUNK);
  const chunks = [];
  for (let length = readChunk(descriptor, chunk); length > 0; length = readChunk(descriptor, chunk)) {
    budget.spend(length, 0);
    chunks.push(Buffer.from(chunk.subarray(0, length)));
  }
  return Buffer.concat(chunks);
}
function readChunk(descriptor, chunk) {
  try {
    return whenReady(() => (0, import_node_fs2.readSync)(descriptor, chunk));
  } catch (error) {
    if (error.code === "EOF") return 0;
    throw error;
  }
}
var import_node_fs2, CHUNK;
var init_load = __esm({
  "src/archive/load.ts"() {
    "use strict";
    import_node_fs2 = require("node:fs");
    init_blocking();
    init_errors();
    init_folder();
    init_limits();
    CHUNK = 1 << 20;
  }
});

// src/archive/not-zip.ts
function explainNotZip(bytes) {
  if (bytes.toString("latin1", 0, 2) === "PK")
    return `is a zip whose end is missing, as after a cut-off download. ${AGAIN}`;
  if (bytes.toString("hex", 0, 2) === "1f8b") return "is compressed with gzip. Unpack it and use the export inside.";
  const head = decodeText(bytes.subarray(0, 2048)).text.trimStart();
  return LOOKALIKES.find(([start]) => start.test(head))?.[1] ?? "is not a zip, so not an OIC export. Export it from OIC again.";
}
var AGAIN, LOOKALIKES;
var init_not_zip = __esm({
  "src/archive/not-zip.ts"() {
    "use strict";
    init_text();
    AGAIN = "Download or export it again.";
    LOOKALIKES = [
      [/^$/, `is empty. ${AGAIN}`],
      [
        /^version https:\/\/git-lfs/,
        'is a Git LFS pointer, not the export itself. Run "git lfs pull", or check out with LFS.'
      ],
      [
        /^(?:PK|80\n75\n)/,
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
        /^</,
        "is XML, not an export. Name the whole export or its folder, or open this file to see whether it holds an error."
      ],
      [/^(?:7z\xbc|Rar!)/, "is a 7z or RAR archive, not a zip. Unpack it and use the export inside."]
    ];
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
  return field && field.length > 5 && field.readUInt32LE(1) === (0, import_node_zlib.crc32)(Buffer.from(rawName, "latin1")) ? field.toString("latin1", 5) : void 0;
}
function decodeName(rawName) {
  if (rawName.length > MAX_NAME_BYTES) {
    throw new InputError(`holds a name longer than the limit of ${MAX_NAME_BYTES} bytes. Export it from OIC again.`);
  }
  if (!/[\x80-\xff]/.test(rawName)) return rawName;
  const name = Buffer.from(rawName, "latin1");
  if ((0, import_node_buffer2.isUtf8)(name)) return name.toString();
  return Array.from(name, (byte) => byte < 128 ? String.fromCharCode(byte) : CP437_HIGH[byte - 128]).join("");
}
var import_node_buffer2, import_node_zlib, END_RECORD, END_RECORD_SIZE, MAX_COMMENT, DIRECTORY_HEADER, ZIP64_END, ZIP64_LOCATOR, NO_BYTES, SEE_ZIP64, ZIP64_FIELD, UNICODE_NAME_FIELD, CP437_HIGH;
var init_zip_directory = __esm({
  "src/archive/zip-directory.ts"() {
    "use strict";
    import_node_buffer2 = require("node:buffer");
    import_node_zlib = require("node:zlib");
    init_errors();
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
function readZip(bytes, budget) {
  const end = isZip(bytes) ? findEnd(bytes) : void 0;
  if (!end) throw new InputError(explainNotZip(bytes));
  const entries = /* @__PURE__ */ new Map();
  try {
    for (const header of readDirectory(bytes, end.offset, budget)) {
      const content = unpack(bytes, header);
      const isFolder = content.length === 0 && /[\\/]$/.test(header.rawName);
      if (!isFolder && header.name) addEntry(entries, header.name, content);
    }
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw new InputError(end.surplus > MANGLED_SURPLUS ? explainNotZip(bytes) : MANGLED);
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
  const inflateOwn = () => checked(inflate(bytes.subarray(start, end), header), header);
  const known = inflated.get(`${crc} ${size} ${packedSize}`, size + packedSize, () => ({
    packed,
    content: inflateOwn()
  }));
  return known.packed === packed ? known.content : inflateOwn();
}
function inflate(packed, header) {
  const { size } = header;
  try {
    return (0, import_node_zlib2.inflateRawSync)(packed, { maxOutputLength: Math.max(size, 1), chunkSize: Math.max(size + 1, 64) });
  } catch (error) {
    throw damaged(header, error instanceof RangeError ? TOO_LARGE : "cannot be unpacked");
  }
}
function checked(content, header) {
  if (content.length > header.size) throw damaged(header, TOO_LARGE);
  if (content.length < header.size) throw damaged(header, "does not have its declared size");
  if ((0, import_node_zlib2.crc32)(content) !== header.crc) throw damaged(header, "fails its CRC check");
  return content;
}
var import_node_zlib2, LOCAL_HEADER, STORED, DEFLATED, MANGLED_SURPLUS, TOO_LARGE, MANGLED, inflated;
var init_zip = __esm({
  "src/archive/zip.ts"() {
    "use strict";
    import_node_zlib2 = require("node:zlib");
    init_errors();
    init_recent_results();
    init_entries();
    init_not_zip();
    init_zip_directory();
    LOCAL_HEADER = 67324752;
    [STORED, DEFLATED] = [0, 8];
    MANGLED_SURPLUS = 24;
    TOO_LARGE = "is larger than its declared size";
    MANGLED = 'is a damaged zip: its parts are not where its directory says, as after a line-end conversion or a transfer as text. Export it again, and keep it binary ("*.iar -text" in .gitattributes).';
    inflated = new RecentResults(MAX_SHARED_BYTES);
  }
});

// src/archive/unwrap.ts
function readNestedZip(name, bytes, budget) {
  try {
    return readZip(bytes, budget);
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${baseName(name)} in it ${error.reason}`) : error;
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
  if (roots.length > 0) return { entries: outer, roots };
  const emptyProject = names.find((name) => /(?:^|\/)project\/project\.yaml$/.test(name) && !isLitter(name));
  if (emptyProject) return { entries: outer, roots: [folderOf(emptyProject)] };
  const isPackage = names.some(isPackageMarker);
  const entries = /* @__PURE__ */ new Map();
  for (const [name, bytes] of outer) {
    let inner;
    if (!isLitter(name) && (hasExportExtension(name) || isZip(bytes))) {
      if (depth === MAX_NESTED_ARCHIVES) {
        throw new InputError(`nests archives deeper than the limit of ${MAX_NESTED_ARCHIVES}. Unpack it first.`);
      }
      inner = search(readNestedZip(name, bytes, budget), budget, depth + 1);
    }
    for (const [innerName, content] of inner?.entries ?? []) entries.set(`${name}!/${innerName}`, content);
    for (const root of inner?.roots ?? []) roots.push(root ? `${name}!/${root}` : `${name}!`);
    if (isPackage && !inner?.entries.size) entries.set(name, bytes);
  }
  return { entries, roots };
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

// elsewhere:src/base/tune-node.ts
var allowTuning, tuneNode;
var init_tune_node = __esm({
  "elsewhere:src/base/tune-node.ts"() {
    ({ allowTuning, tuneNode } = require("./main.js")["src/base/tune-node.ts"]());
  }
});

// src/archive/xml/element.ts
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

// src/archive/json.ts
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

// src/oic/noise.ts
function isNoiseFile(name) {
  return NOISE_FILE.test(`/${name}`);
}
var NOISE_FILES, NOISE_FILE, words, AUDIT_KEYS, STAMP_KEYS, USUAL_ATTRIBUTES, CONNECTION_NOISE, CONNECTION_PROPERTY_NOISE, DECLARATION_NOISE, EXPRESSION_NOISE;
var init_noise = __esm({
  "src/oic/noise.ts"() {
    "use strict";
    NOISE_FILES = [
      // Designer state.
      /\/PROJECT-INF\/(?:layout\d*|analysis|project_messages)\.json$/,
      /stateinfo\.(?:json|xml)$/,
      /\.ser$/,
      // Oracle's own fixed schemas, and copies that the designer derives from what is shown.
      /\/(?:ICSFault\.(?:xsd|wsdl)|(?:ICSIntegrationMetadata|ICSIntegrationProperties|ICSSchedule_1)\.xsd|generated\.wsdl)$/,
      // Written on activation, from the rest of the integration.
      /\/resources\/(?:scheduledOrc\/|bpel\/|RuntimeFault\.wsdl$)/,
      // A jar's own bookkeeping.
      /\.jar!\/META-INF\/MANIFEST\.MF$/
    ];
    NOISE_FILE = new RegExp(NOISE_FILES.map(({ source }) => source).join("|"));
    words = (list) => new Set(list.split(/\s+/));
    AUDIT_KEYS = words(
      `createdBy createdDate updatedBy updateBy updatedDate latestBy latestDate lastUpdatedBy lastUpdatedDate
   lockedBy lockedDate lockedFlag securedAuditInfo auditInfo lockInfo usageCount vjson-meta`
    );
    STAMP_KEYS = words(
      `mod modified validity CAV version oicVersion originalICSVersion lastUpdatedICSVersion smartTags smart_tags
   persistedState project_persisted_state transientState project_transient_state status state revision projectRevision
   origin assets dependencies integration_list hasPublisher hasSubscriber
   mepType mep_type modelType trackingInstanceName tracking_instance_name Manifest-Version Created-By`
    );
    USUAL_ATTRIBUTES = /* @__PURE__ */ new Map([
      ["type", "DEVELOPED"],
      ["project_type", "DEVELOPED"],
      ["scope", "Private"],
      ["simplifiedMode", "false"],
      ["clone", "false"],
      ["open", "false"],
      ["keywords", "[]"]
    ]);
    CONNECTION_NOISE = words(
      `id groupId revision status percentageComplete pluginVersion updatePluginVersion sdkVersion platformVersion`
    );
    CONNECTION_PROPERTY_NOISE = words(
      `csfkey csfMap lastSaved sourceWSDLSignature serviceEndpoints restResourceURIs`
    );
    DECLARATION_NOISE = words(
      `has-mappings dependent-dvms dependent-xpath-apis parentRefUri apiid sourceTargetStatus`
    );
    EXPRESSION_NOISE = words(`TextExpression NumberOfWarnings NumberOfErrors VariableTypeNamespace`);
  }
});

// src/oic/generic.ts
function withoutIds(text) {
  if (!text.includes("_")) return text;
  return text.replace(GENERATED_ID, "$1$2").replace(/\b(req|resp?)_[\da-f]{8,32}(?![\da-z])/g, "$1");
}
function unfamiliar(element, familiar = {}) {
  if (!element) return {};
  const attributes = [];
  for (const key in element.attributes) {
    const name = localName(key);
    const value = element.attributes[key];
    if (value && !familiar.attributes?.includes(name)) attributes.push([`@${name}`, scrubbed(value)]);
  }
  const children = element.children.filter(({ name }) => !familiar.children?.includes(name) && !AUDIT_KEYS.has(name)).map((child) => [child.name, genericXml(child)]).filter(([name, value]) => value !== "" || !OFTEN_EMPTY.test(name));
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
  const entries = Object.entries(value).filter(([key, item]) => !AUDIT_KEYS.has(key) && item !== null && item !== "");
  return sortedRecord(entries.map(([key, item]) => [key, genericJson(item, depth + 1)]));
}
function attributesOf(entries, shown = []) {
  const saysSomething = ([key, value]) => !STAMP_KEYS.has(key) && !AUDIT_KEYS.has(key) && !shown.includes(key) && value !== "" && value !== null && (typeof value === "object" ? Object.keys(value).length > 0 : USUAL_ATTRIBUTES.get(key) !== String(value));
  return sortedRecord([...entries].filter(saysSomething));
}
var GENERATED_ID, OFTEN_EMPTY;
var init_generic = __esm({
  "src/oic/generic.ts"() {
    "use strict";
    init_json();
    init_element();
    init_data();
    init_digest();
    init_secret_text();
    init_noise();
    GENERATED_ID = /\b(processor|application|resourcegroup|resource|messagecontext|inbound|outbound)_\d+\b|(?<=\/)(input|output)_\d+\b/g;
    OFTEN_EMPTY = /(?:description|keywords|email)$/i;
  }
});

// src/oic/shapes.ts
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
  "src/oic/shapes.ts"() {
    "use strict";
    init_element();
    init_data();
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
          for (const schema of document.name === "schema" ? [document] : select(document, "types", "schema")) {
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

// src/oic/canonical.ts
function canonicalDigest(root, omitted) {
  return omitted?.size ? digest(canonical(root, omitted), 32) : wholeDigest(root);
}
function canonical(element, omitted) {
  const { name, namespace } = element;
  if (name === "documentation" || name === "title" && namespace === DESIGNER_LABELS) return "";
  const content = element.content.length > 0 ? canonicalContent(element, omitted) : "";
  if (content === "" && (name === "annotation" || name === "appinfo")) return "";
  if (omitted?.has(element) && (content === "" || content === EMPTY_TYPE)) return "";
  return `${namespace === XSD ? "<" : `<{${namespace}}`}${name}${canonicalAttributes(element)}>${content}</>`;
}
function canonicalAttributes({ attributes, prefixes }) {
  let written = "";
  const keys = Object.keys(attributes);
  if (keys.length > 1) keys.sort();
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index];
    if (key === XML_ID) continue;
    const value = attributes[key];
    const isBareReference = REFERENCES.has(key) && !value.includes(":");
    written += ` ${key}\0${isBareReference ? `{${prefixes[""] ?? ""}}${value}` : resolved(value, prefixes)}\0`;
  }
  return written;
}
function canonicalContent(element, omitted) {
  const parts = element.content.map(
    (node) => typeof node === "string" ? canonicalText(node, element) : canonical(node, omitted)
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
  return colon > 0 && namespace !== void 0 ? `{${namespace}}${scrubbed2.slice(colon + 1)}` : withNamespaces(scrubbed2, prefixes);
}
function withNamespaces(text, prefixes) {
  return text.replace(
    PREFIX,
    (match, prefix) => prefixes[prefix] === void 0 ? match : `{${prefixes[prefix]}}`
  );
}
var XML_ID, DESIGNER_LABELS, UNORDERED, REFERENCES, PREFIX, EMPTY_TYPE, wholeDigest;
var init_canonical = __esm({
  "src/oic/canonical.ts"() {
    "use strict";
    init_element();
    init_data();
    init_digest();
    init_generic();
    init_shapes();
    XML_ID = `{${XML_NAMESPACE}}id`;
    DESIGNER_LABELS = "http://xml.oracle.com/adapters/extension";
    UNORDERED = /* @__PURE__ */ new Set(["definitions", "types", "schema", "all", "properties", "portType", "binding"]);
    REFERENCES = /* @__PURE__ */ new Set(["type", "ref", "base", "element", "itemType", "substitutionGroup", "message", "binding"]);
    PREFIX = /(?<![\w.-])([\w.-]+):(?=[\w*])/g;
    EMPTY_TYPE = "<complexType><sequence></></>";
    wholeDigest = perObject((root) => digest(canonical(root), 32));
  }
});

// src/oic/expression-file.ts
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
function prefixesOf({ namespaces: list }, inherited) {
  const known = byList(inherited).get(list);
  if (known) return known;
  const prefixes = Object.create(inherited);
  for (const pair of list.split(/\s+/)) {
    if (pair.includes("=")) prefixes[pair.slice(0, pair.indexOf("="))] = pair.slice(pair.indexOf("=") + 1);
  }
  byList(inherited).set(list, prefixes);
  return prefixes;
}
var READ_KEYS, byList;
var init_expression_file = __esm({
  "src/oic/expression-file.ts"() {
    "use strict";
    init_data();
    init_errors();
    init_noise();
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

// src/oic/expressions.ts
function documentOf(name, root) {
  return { name, namespace: "", fields: once(() => withOwnFields(root())) };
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
var FUNCTIONS, JAVA, CUSTOMARY_PREFIXES, UNDECLARED, withFields, withOwnFields, byName, Expressions;
var init_expressions = __esm({
  "src/oic/expressions.ts"() {
    "use strict";
    init_element();
    init_data();
    init_values();
    init_tokens();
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
        const surprise = namespace === expected || prefix ? void 0 : namespace || "(no namespace)";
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

// src/oic/adapter-noise.ts
function usually(value, keys) {
  return keys.split(/\s+/).map((key) => `${key}=${value}`);
}
function isDerived(key, value, all) {
  if (key === "security") return RUNTIME_POLICIES.get(all.get("securityPolicy")) === value;
  if (key === "outboundRequestObject") return all.get("faServiceQualifiedName") === value.replace("OSCAdapter}", "}");
  if (key === "operationPath" && all.get("outboundRequestOperation")?.replace(/[{}]/g, "") === value) return true;
  if (key === "attachmentXpathInfo")
    return value.startsWith("//*[namespace-uri()='http://xmlns.oracle.com/cloud/adapter/");
  return Object.hasOwn(ECHOES, key) && ECHOES[key].some((other) => all.get(other) === value);
}
function isSettingNoise(key, value, all) {
  return value === "" || NOISE.has(key) || PLUGIN_VERSION.test(key) || USUAL.has(`${key}=${value}`) || // The connection supplies it on activation.
  /^%%[\w.-]+$/.test(value) || NAMESPACE_KEY.test(key) && GENERATED_NAMESPACE.test(value) || isDerived(key, value, all);
}
var NOISE, PLUGIN_VERSION, USUAL, NAMESPACE_KEY, GENERATED_NAMESPACE, ECHOES, RUNTIME_POLICIES;
var init_adapter_noise = __esm({
  "src/oic/adapter-noise.ts"() {
    "use strict";
    NOISE = new Set(
      `forceWsdlTypesBuild interactionSpecClass activationSpecClass oic.gen3.invoke activationRegenerateWSDL
   csfkey csfMap lastSaved ConnectionUniqueKey RuntimeJKSUnzipLoc serviceEndpoints restResourceURIs
   pluginVersion ADDVersion RABEngineVersion
   cacName instanceId integrationWSDLName endpointWSDLURL MappingsMetaDataURL referenceName
   integration_created integration_id integration_name integration_endpointURI`.split(/\s+/)
    );
    PLUGIN_VERSION = /^cloud\.adapter\.[\w.]+version$/;
    USUAL = /* @__PURE__ */ new Set([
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
  }
});

// src/oic/settings.ts
function readJca(root) {
  const { adapter, settings, other } = sharedJca(root);
  return { adapter, settings, other: Object.keys(other).length > 0 ? structuredClone(other) : {} };
}
function settingValues(settings) {
  if (settings.size === 0) return {};
  const shown = [...settings].filter(([key, value]) => !isSettingNoise(key, value, settings));
  return sortedRecord(shown.map(([key, value]) => [key, settingValue(key, value)]));
}
function settingValue(key, value) {
  if (DIGEST_ONLY.test(key) && value.length > 2) return `digest ${digest(value.replaceAll("\r", ""))}`;
  return literal(/^\s*[{[]/.test(value) ? sampleText(value) : opaque(value.replaceAll("\r\n", "\n")));
}
function sampleText(sample) {
  return samples.get(sample, sample.length, () => reformatJson(sample) ?? sample.replaceAll("\r\n", "\n").trim());
}
var DIGEST_ONLY, JCA_PARTS, JCA_PART_NAMES, sharedJca, samples;
var init_settings = __esm({
  "src/oic/settings.ts"() {
    "use strict";
    init_json();
    init_element();
    init_data();
    init_digest();
    init_recent_results();
    init_values();
    init_adapter_noise();
    init_generic();
    DIGEST_ONLY = /^(?:ConnectionString|user(?:name)?|ICSUploadSchema|IcsUiPluginMetadata)$/i;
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
    JCA_PART_NAMES = [...JCA_PARTS.keys()];
    sharedJca = perObject((root) => {
      const settings = [];
      const other = [];
      for (const element of [root, ...descendants(root)]) {
        const { name, attributes } = element;
        const familiar = JCA_PARTS.get(name);
        if (!familiar && element !== root) continue;
        if (name === "property") settings.push([attributes.name ?? "", attributes.value ?? ""]);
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

// src/oic/stitch.ts
function readStatements(json, expressions) {
  if (!isMap(json) || !Array.isArray(json.stitches) || !json.stitches.every(isMap)) return void 0;
  const prefixes = /* @__PURE__ */ Object.create(null);
  for (const { prefixNamespaceMap: declared } of json.stitches) {
    for (const [prefix, namespace] of Object.entries(isMap(declared) ? declared : {}))
      prefixes[prefix] = String(namespace);
  }
  const rest = Object.entries(json).filter(([key]) => !["version", "name", "state", "stitches"].includes(key));
  const extras = genericJson(Object.fromEntries(rest));
  return json.stitches.filter((entry) => entry["@type"] !== "Variable" && entry["@type"] !== "NamespaceResolver").map((entry) => readStatement(entry, expressions, prefixes)).concat(Object.keys(extras).length > 0 ? [{ other: extras }] : []);
}
function readStatement(entry, expressions, prefixes) {
  const { "@type": type, to, from, ...rest } = entry;
  if (typeof type !== "string" || !OPERATIONS.has(type)) return { other: genericJson(entry) };
  const read = (side, label, key) => {
    if (side === void 0 || side === null) return void 0;
    const text = isMap(side) ? side[key] : void 0;
    const isKnown = ([name, value2]) => [key, "@type", "returnType"].includes(name) || USUAL2[name] === value2;
    const unknown = typeof text === "string" ? Object.fromEntries(Object.entries(side).filter((part) => !isKnown(part))) : side;
    Object.assign(rest, compact({ [label]: unknown }));
    return typeof text === "string" ? expressions.read(text, prefixes).value : void 0;
  };
  const [target, value] = [read(to, "to", "path"), read(from, "from", "expression")];
  return compact({ [type.toLowerCase()]: target ?? "", value, other: genericJson(rest) });
}
var OPERATIONS, USUAL2;
var init_stitch = __esm({
  "src/oic/stitch.ts"() {
    "use strict";
    init_data();
    init_generic();
    OPERATIONS = /* @__PURE__ */ new Set(["Assign", "Append", "Remove"]);
    USUAL2 = { index_for_xsdAny: 0, isLastStepXsdAnyType: false };
  }
});

// src/oic/xslt/nodes.ts
function isInstruction(node, name) {
  return typeof node === "object" && node.namespace === XSL && (name === void 0 || node.name === name);
}
function ownAttributes(element) {
  return Object.entries(element.attributes).filter(
    ([name, value]) => !BOOKKEEPING.has(name) && !(name === "disable-output-escaping" && value === "no")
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
var XSL, BOOKKEEPING;
var init_nodes = __esm({
  "src/oic/xslt/nodes.ts"() {
    "use strict";
    init_element();
    XSL = "http://www.w3.org/1999/XSL/Transform";
    BOOKKEEPING = /* @__PURE__ */ new Set([
      `{${XML_NAMESPACE}}id`,
      "exclude-result-prefixes",
      `{${XSL}}exclude-result-prefixes`,
      "{http://www.oracle.com/XSL/Transform/java}ignorexmlids"
    ]);
  }
});

// src/oic/xslt/template-reader.ts
var XML_SPACE, EXPRESSION_ATTRIBUTES, SHORT_FORMS, join2, TemplateReader;
var init_template_reader = __esm({
  "src/oic/xslt/template-reader.ts"() {
    "use strict";
    init_element();
    init_data();
    init_map_items();
    init_values();
    init_expressions();
    init_generic();
    init_nodes();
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

// src/oic/xslt/stylesheet.ts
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
var MAPPER;
var init_stylesheet = __esm({
  "src/oic/xslt/stylesheet.ts"() {
    "use strict";
    init_nodes();
    init_template_reader();
    MAPPER = "http://www.oracle.com/xsl/mapper/schemas";
  }
});

// src/oic/file-digest.ts
function withoutGeneratedParts(path) {
  return withoutIds(path).replace(UUID, "");
}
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
  if (meaning === void 0 && !xml) {
    return digest(isBinary(source.bytes(file)) ? source.bytes(file) : withoutIds(source.text(file)));
  }
  const fingerprint = xml ? canonicalDigest(xml).slice(0, 8) : digest(withoutIds(JSON.stringify(meaning)));
  source.contents.set(fingerprint, () => xml ? genericXml(xml) : meaning);
  return fingerprint;
}
function meaningOf(source, file) {
  const nowhere = documentOf("", () => void 0);
  const expressions = new Expressions(nowhere, () => nowhere);
  const withNames = (content) => content && compact({ ...content, namespaces: expressions.surprises() });
  if (file.endsWith("expr.properties")) {
    const parsed = source.parsed(file, parseExpressionFile);
    const value = parsed && expressions.read(parsed.xpath, prefixesOf(parsed, {})).value;
    return withNames(parsed && { variable: parsed.variable, label: parsed.label, value, other: { ...parsed.other } });
  }
  if (/\.(?:xsl|jca)$/.test(file)) {
    const root = source.xml(file);
    if (!root || file.endsWith(".xsl")) return withNames(root && readStylesheet(root, expressions, nowhere));
    const { settings, other } = readJca(root);
    return { settings: settingValues(new Map(settings)), other };
  }
  if (JSON_FILE.test(file)) {
    const json = source.json(file);
    const statements = file.endsWith("stitch.json") ? readStatements(json, expressions) : void 0;
    if (statements) return withNames({ statements });
    return json === void 0 ? void 0 : file.endsWith("_directive.json") ? withoutSettingNoise(json) : genericJson(json);
  }
  return file.endsWith(".properties") ? attributesOf(source.properties(file)) : void 0;
}
function withoutSettingNoise(json) {
  if (!isMap(json)) return json;
  const strings = Object.entries(json).filter((entry) => typeof entry[1] === "string");
  const others = Object.entries(json).filter(([, value]) => typeof value !== "string");
  return {
    ...settingValues(new Map(strings)),
    ...sortedRecord(others.map(([key, value]) => [key, withoutSettingNoise(value)]))
  };
}
var XML_FILE, JSON_FILE, KEYSTORE, UUID;
var init_file_digest = __esm({
  "src/oic/file-digest.ts"() {
    "use strict";
    init_entries();
    init_text();
    init_data();
    init_digest();
    init_secret_text();
    init_canonical();
    init_expression_file();
    init_expressions();
    init_generic();
    init_settings();
    init_stitch();
    init_stylesheet();
    XML_FILE = /\.(?:xml|xsd|wsdl|wadl|xslt?|jca|dvm)$/i;
    JSON_FILE = /(?:\.json|\.jq|nxsdmetadata\.properties)$/i;
    KEYSTORE = /\.(?:p12|pfx|jks|keystore|key|ppk|sso)$/i;
    UUID = /_?[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}/gi;
  }
});

// src/oic/assets.ts
function readCoded(source, file) {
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
  return [code, attributesOf(entries, ["id", "code"])];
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
    return [part.replace(/_(?=\d\d\.\d\d\.\d{4}$)/, " "), attributesOf(named)];
  });
}
function readRobots(source, root) {
  const zip = inFolder(root, "rpa.zip");
  const folder = source.has(zip) ? source.expand(zip) : void 0;
  const file = `${folder}/rpa_metadata.json`;
  const json = source.has(file) ? source.json(file) : void 0;
  if (!isMap(json)) return [];
  source.claim(file, "rendered");
  const robots = genericJson(json);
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
    const content = genericContent(source, file);
    if (content === void 0) return [];
    source.claim(file, "rendered");
    return [[withoutGeneratedParts(path).replace(".zip!", ""), content]];
  });
}
function genericContent(source, file) {
  if (file.endsWith(".properties")) return sortedRecord(Object.entries(attributesOf(source.properties(file))));
  if (file.endsWith(".xml")) {
    const root = source.xml(file);
    return root && genericXml(root);
  }
  const json = file.endsWith(".json") ? source.json(file) : source.text(file);
  return json === void 0 ? void 0 : genericJson(json);
}
var MAX_SHOWN_BYTES;
var init_assets = __esm({
  "src/oic/assets.ts"() {
    "use strict";
    init_entries();
    init_text();
    init_data();
    init_file_digest();
    init_generic();
    init_settings();
    MAX_SHOWN_BYTES = 16e3;
  }
});

// elsewhere:src/base/load-module.ts
var loadModule;
var init_load_module = __esm({
  "elsewhere:src/base/load-module.ts"() {
    ({ loadModule } = require("./main.js")["src/base/load-module.ts"]());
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

// src/archive/xml/tree.ts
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
  const attributes = tag.hasPrefixedAttributes ? withNamespaces2(tag.attributes, prefixes) : tag.attributes;
  const { local, prefix } = tag.name;
  return { name: local, namespace: prefixes[prefix] ?? prefix, attributes, content, children, prefixes };
}
function isElement(node) {
  return typeof node !== "string";
}
function withNamespaces2(written, prefixes) {
  const attributes = Object.create(NO_KEYS);
  for (const name in written) {
    attributes[name.includes(":") ? `{${namespaceOf(name, prefixes)}}${localName(name)}` : name] = written[name];
  }
  return attributes;
}
var NOTHING, NO_KEYS, TOP_PREFIXES, TreeBuilder;
var init_tree = __esm({
  "src/archive/xml/tree.ts"() {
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
        this.open.push({ tag, prefixes: this.prefixes, contentStart: this.nodes.length });
        this.prefixes = this.prefixesIn(tag, this.open.length);
      }
      text(text) {
        const { nodes, open } = this;
        const last = nodes.length - 1;
        if (typeof nodes[last] === "string" && last >= open[open.length - 1].contentStart) nodes[last] += text;
        else nodes.push(text);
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

// src/archive/xml/library.ts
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
var init_library = __esm({
  "src/archive/xml/library.ts"() {
    "use strict";
    init_errors();
    init_load_module();
    init_limits();
    init_tree();
  }
});

// src/archive/xml/plain.ts
function parsePlainXml(xml) {
  if (NOT_PLAIN2.test(xml)) return void 0;
  if ((rememberedText += xml.length) > MAX_REMEMBERED_TEXT) {
    knownTags.clear();
    rememberedText = xml.length;
  }
  const tree = new TreeBuilder();
  let at = Math.max(0, endOf(DECLARATION, xml, 0));
  at = Math.max(at, endOf(DOCTYPE, xml, at));
  while (at >= 0 && at < xml.length) {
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
  if (tree.open.length === 0) return end > at && SPACE3.test(text) ? end : -1;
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
  if (text) tree.text(text);
  return textEnd;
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
var NOT_PLAIN2, DECLARATION, DOCTYPE, TAG_NAME, ATTRIBUTE, TAG_END, PLAIN_TEXT, SPACE3, OTHER_REFERENCE, CHARACTER_REFERENCE, knownTags, MAX_REMEMBERED_TEXT, LONGEST_REMEMBERED_TAG, rememberedText;
var init_plain = __esm({
  "src/archive/xml/plain.ts"() {
    "use strict";
    init_tree();
    NOT_PLAIN2 = /[^\t\n -\ud7ff\ue000-\ufffd]/;
    DECLARATION = /<\?xml[ \t\n]+version ?= ?(["'])1\.0\1(?:[ \t\n]+encoding ?= ?(["'])[A-Za-z][\w.-]*\2)?(?:[ \t\n]+standalone ?= ?(["'])(?:yes|no)\3)?[ \t\n]*\?>/y;
    DOCTYPE = /[ \t\n]*<!DOCTYPE properties SYSTEM "[\w:/.]*">/y;
    TAG_NAME = /[A-Za-z_][\w.:-]*/y;
    ATTRIBUTE = /[ \t\n]+([A-Za-z_][\w.:-]*)[ \t\n]*=[ \t\n]*(?:"([^<"&\t\n]*)"|("[^<"]*"|'[^<']*'))/y;
    TAG_END = /[ \t\n]*\/?>/y;
    PLAIN_TEXT = /[^<&\]]*/y;
    SPACE3 = /^[ \t\n]*$/;
    OTHER_REFERENCE = /&(?!(?:lt|gt|amp|quot|apos|#\d{1,4}|#x[\da-fA-F]{1,3});)/;
    CHARACTER_REFERENCE = /&#(x?[\da-fA-F]+);/g;
    knownTags = /* @__PURE__ */ new Map();
    MAX_REMEMBERED_TEXT = 4e6;
    LONGEST_REMEMBERED_TAG = 200;
    rememberedText = 0;
  }
});

// src/archive/xml/parse.ts
function parseXml(text) {
  checkElementCount(text);
  const xml = withoutDeclaration(text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text);
  return parsePlainXml(xml) ?? parseAnyXml(xml);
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
var init_parse = __esm({
  "src/archive/xml/parse.ts"() {
    "use strict";
    init_limits();
    init_library();
    init_plain();
  }
});

// src/oic/connection.ts
function readConnection(root, fallbackCode) {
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
  const isShown = ([key, value]) => value !== "" && !/^%%[\w.-]+$/.test(value) && !CONNECTION_PROPERTY_NOISE.has(key) && !(key === "integration_role" && role && value === statedRole);
  const quiet = [
    ...USUALLY_FALSE.filter((flag) => childText(root, flag) === "false"),
    ...role ? ["integrationRole"] : []
  ];
  const other = unfamiliar(root, { children: [...SHOWN, ...CONNECTION_NOISE, ...quiet] });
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
      attachments: sortedRecord((childOf(root, "attachments")?.children ?? []).map(readAttachment)),
      other
    })
  ];
}
function readAttachment(attachment) {
  const [property = "", name = "", encoded = ""] = ["propertyName", "attachmentName", "content"].map(
    (part) => childText(attachment, part)
  );
  const bytes = Buffer.from(encoded, /^[\s\w+/=]*$/.test(encoded) ? "base64" : "utf8");
  const isNamedLikeKey = /wallet|keystore/i.test(property) || isSecretName(property);
  const isSecret = bytes.length >= SHORTEST_KEY && (isKeyMaterial(name, bytes) || isNamedLikeKey);
  const isTrustStore = /trust|public/i.test(property) && !bytes.includes("PRIVATE KEY");
  const rest = unfamiliar(attachment, { children: ["propertyName", "attachmentName", "content", "signature"] });
  const fingerprint = bytes.length === 0 ? "" : isSecret && !isTrustStore ? secretMarker(bytes) : contentDigest(bytes);
  return [
    property,
    [name, fingerprint, Object.keys(rest).length > 0 && digest(JSON.stringify(rest))].filter(Boolean).join(" ")
  ];
}
function contentDigest(bytes) {
  try {
    return canonicalDigest(parseXml(decodeText(bytes).text)).slice(0, 8);
  } catch (error) {
    if (error instanceof ParseError) return digest(bytes);
    throw error;
  }
}
var ROLES, SHOWN, SHORTEST_KEY, USUALLY_FALSE;
var init_connection = __esm({
  "src/oic/connection.ts"() {
    "use strict";
    init_text();
    init_element();
    init_parse();
    init_data();
    init_digest();
    init_errors();
    init_secret_text();
    init_canonical();
    init_file_digest();
    init_generic();
    init_noise();
    init_settings();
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
    USUALLY_FALSE = ["hidden", "hasOverride", "privateEndpoint", "publicScope"];
  }
});

// src/oic/elements.ts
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
var init_elements = __esm({
  "src/oic/elements.ts"() {
    "use strict";
    init_element();
  }
});

// src/oic/shortened-xml.ts
function withoutLabels(schema) {
  const text = schema.replace(SPACE_AND_USUAL_LABEL, ">");
  if (!text.includes("documentation>") && !text.includes("annotation>")) return text;
  return text.replace(DOCUMENTATION, "").replace(TITLE, "").replace(EMPTY_ANNOTATION, "");
}
function isSchemaFile(name) {
  return /\.(?:wsdl|xsd|wadl)$/i.test(name);
}
function parseSchema(text) {
  return parseShortened(withoutLabels(text), text);
}
function parseProjectXml(text) {
  return parseShortened(text.includes("<![CDATA[") ? text : text.replace(SPACE_BETWEEN_TAGS, "><"), text);
}
function parseShortened(shortened, whole) {
  try {
    return parseXml(shortened);
  } catch (error) {
    if (error instanceof ParseError) return parseXml(whole);
    throw error;
  }
}
var USUAL_LABEL, SPACE_AND_USUAL_LABEL, SPACE_BETWEEN_TAGS, DOCUMENTATION, TITLE, EMPTY_ANNOTATION;
var init_shortened_xml = __esm({
  "src/oic/shortened-xml.ts"() {
    "use strict";
    init_parse();
    init_errors();
    USUAL_LABEL = String.raw`<(\w{1,20}:|)annotation>\s*<\1appinfo>\s*<(\w{1,20}:)title>[^<]*</\2title>\s*</\1appinfo>\s*</\1annotation>`;
    SPACE_AND_USUAL_LABEL = new RegExp(String.raw`>(?:\s*${USUAL_LABEL}\s*|\s+)(?=<)`, "g");
    SPACE_BETWEEN_TAGS = />\s+</g;
    DOCUMENTATION = /<(\w{1,20}:|)documentation>[^<]*<\/\1documentation>/g;
    TITLE = /<(\w{1,20}:|)appinfo><(\w{1,20}:)title>[^<]*<\/\2title><\/\1appinfo>/g;
    EMPTY_ANNOTATION = /<(\w{1,20}:|)annotation><\/\1annotation>/g;
  }
});

// src/oic/variables.ts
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
var init_variables = __esm({
  "src/oic/variables.ts"() {
    "use strict";
    init_element();
    init_data();
    init_elements();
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

// src/oic/declaration.ts
var EXPRESSION_SUFFIX, PROMPT_FILE, MAY_BE_OMITTED, STRUCTURE, FAMILIAR, sourceContextOf, Declaration;
var init_declaration = __esm({
  "src/oic/declaration.ts"() {
    "use strict";
    init_entries();
    init_json();
    init_element();
    init_data();
    init_digest();
    init_canonical();
    init_expression_file();
    init_expressions();
    init_file_digest();
    init_generic();
    init_noise();
    init_elements();
    init_shortened_xml();
    init_settings();
    init_variables();
    EXPRESSION_SUFFIX = "expr.properties";
    PROMPT_FILE = /\.(?:txt|jq|template)$/;
    MAY_BE_OMITTED = /(?:\.wadl|\/ICSFault\.xsd)$/;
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
        this.collectFiles();
      }
      project;
      element;
      part;
      expressions;
      settings;
      /** Schema declarations that an outline shows in full. */
      outlined = /* @__PURE__ */ new Set();
      other = {};
      files = /* @__PURE__ */ new Set();
      missing = [];
      notices = [];
      bindings;
      collectFiles() {
        const { source } = this.project.reading;
        const declared = this.project.declaredFiles(this.part);
        const neighbours = [...new Set(declared.map(folderOf))].flatMap(
          (folder) => folder.includes("/resourcegroup_") ? source.under(folder) : []
        );
        const ownFolder = this.part === this.element ? inFolder(this.project.folder, `resources/${this.element.attributes.name}`) : "?";
        const mayBeUndeclared = (file) => PROMPT_FILE.test(file) || isSchemaFile(file) || source.coverage.get(file) === "noise";
        const undeclared = source.under(ownFolder).filter(
          (file) => !this.project.groups.has(folderOf(file)) && source.under(folderOf(file)).every(mayBeUndeclared)
        );
        for (const file of /* @__PURE__ */ new Set([...declared, ...neighbours, ...undeclared])) {
          if (source.has(file)) {
            if (source.coverage.get(file) !== "noise") this.files.add(file);
          } else if (!MAY_BE_OMITTED.test(file) && !isNoiseFile(file)) {
            this.notice("missing", `${fileLabel(file)} is declared, but is not in the export`);
            this.missing.push(fileLabel(file));
          }
        }
      }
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
      /** Hands each matching file to `read`. A file for which that gives undefined stays, to be shown as a digest. */
      takeAll(pattern, read, limit = Infinity) {
        const results = [];
        if (this.files.size === 0) return results;
        for (const file of [...this.files].filter((name) => pattern.test(name)).slice(0, limit)) {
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
      finish(kind, name, content = {}) {
        const { source } = this.project.reading;
        const { request, response, samples: samples2, ...rest } = content;
        const inputs = this.namedExpressions().map(({ role, value }) => [role || "value", value]);
        const jq = this.takeAll(/\.jq$/, (file) => this.readJq(file));
        const texts = this.takeAll(PROMPT_FILE, (file) => [baseName(file), source.text(file)]);
        const ownName = childText(this.part, "processorName");
        const step = compact({
          [kind]: name ?? null,
          name: content.name ?? (ownName === name ? void 0 : ownName),
          description: childText(this.part, "processorDescription") ?? childText(childOf(this.part, "adapter"), "description"),
          ...rest,
          inputs: sortedRecord([...Object.entries(content.inputs ?? {}), ...inputs]),
          jq: sortedRecord(jq),
          texts: sortedRecord(texts),
          settings: settingValues(this.settings),
          request,
          response,
          schema: this.schemaDigest(),
          samples: samples2,
          reads: this.indirectReads(),
          namespaces: this.expressions.surprises(),
          other: this.other,
          files: sortedRecord([
            ...Object.entries(digestFiles(source, [...this.files])),
            ...this.missing.map((label) => [label, "missing"])
          ])
        });
        this.belongsTo(step);
        return step;
      }
      belongsTo(step) {
        if (this.part === this.element) this.project.placed.set(this.element, step);
        for (const notice of this.notices) notice.step = step;
      }
      readJq(file) {
        const json = tryParseJson(this.project.reading.source.text(file));
        return isMap(json) && typeof json.jqExpression === "string" ? [baseName(file).slice(0, -3), json.jqExpression.trim()] : void 0;
      }
      schemaDigest() {
        const { source } = this.project.reading;
        const digests = [];
        for (const file of [...this.files].filter(isSchemaFile)) {
          const root = source.xml(file);
          if (!root) continue;
          this.files.delete(file);
          source.claim(file, "digest");
          digests.push(canonicalDigest(root, this.outlined));
        }
        return digests.length > 0 ? digest([...new Set(digests)].sort().join()) : void 0;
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

// src/oic/declared.ts
function readTracking(project, tracker) {
  project.placed.set(tracker, void 0);
  return select(tracker, "trackingVariableGroup", "trackingVariable").flatMap((field, index) => {
    const [name = "", xpath, slot] = ["name", "xpath", "role"].map((part) => childText(field, part));
    project.builtInVariables.add(slot ?? `tracking_var_${index + 1}`);
    const other = unfamiliar(field, {
      children: ["name", "xpath", "role", "primary", "description", "messageContextRef", "output"]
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
var init_declared = __esm({
  "src/oic/declared.ts"() {
    "use strict";
    init_element();
    init_data();
    init_values();
    init_tokens();
    init_declaration();
    init_generic();
    init_elements();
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

// src/oic/flat.ts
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
  const nowhere = documentOf("", () => void 0);
  const expressions = new Expressions(nowhere, () => nowhere);
  const maps = source.unclaimed(folder).filter((file) => kind === "map" && file.endsWith(".xsl") && isDeclared(file));
  const stylesheets = maps.flatMap((file) => take(file, (name2) => source.xml(name2)) ?? []);
  const contents = stylesheets.map((stylesheet) => readStylesheet(stylesheet, expressions, nowhere));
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
  "src/oic/flat.ts"() {
    "use strict";
    init_entries();
    init_element();
    init_data();
    init_values();
    init_expressions();
    init_file_digest();
    init_generic();
    init_stylesheet();
    WITHOUT_DECLARATION = /* @__PURE__ */ new Map([
      ["reply", "reply"],
      ["stop", "stop"]
    ]);
  }
});

// src/oic/outline.ts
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
  const isJson = schema.attributes[NXSD_VERSION] === "JSON";
  return name !== void 0 && Object.keys(rest).length === 0 && nillable === String(isJson) && (maxOccurs === "1" || maxOccurs === "unbounded") && (type === void 0 ? structure !== void 0 && minOccurs === "1" : namespaceOf(type, particle.prefixes) === XSD && (minOccurs === "0" || minOccurs === "1"));
}
var NXSD_VERSION, ADAPTER_PROPERTIES, MAX_LEVELS;
var init_outline = __esm({
  "src/oic/outline.ts"() {
    "use strict";
    init_element();
    init_data();
    init_shapes();
    NXSD_VERSION = "{http://xmlns.oracle.com/pcbpel/nxsd}version";
    ADAPTER_PROPERTIES = /\/cloud\/adapter\/(?:connectivity|security)properties\//;
    MAX_LEVELS = 100;
  }
});

// src/oic/endpoint.ts
function takeAdapterFiles(declaration) {
  const { source } = declaration.project.reading;
  const files = declaration.takeAll(/\.jca$/, (file) => {
    const root = source.xml(file);
    return root && readJca(root);
  });
  const settings = sortedRecord([...declaration.settings, ...files.flatMap((file) => file.settings)]);
  for (const [key, value] of Object.entries(settings)) declaration.settings.set(key, value);
  Object.assign(declaration.other, sortedRecord(files.flatMap((file) => Object.entries(file.other))));
  return files[0]?.adapter;
}
function readEndpoint(declaration, kind, label, fromPick = {}) {
  const { element, settings } = declaration;
  const adapter = takeAdapterFiles(declaration) ?? fromPick.adapter;
  const isTrigger = childText(element, "role") === "source";
  const binding = childOf(element, isTrigger ? "outbound" : "inbound") ?? childOf(element, isTrigger ? "inbound" : "outbound");
  const operation = childText(binding, "operation");
  for (const [key] of [...settings].filter(([name2, value]) => isSettingNoise(name2, value, settings)))
    settings.delete(key);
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
  const events = select(element, "eventTypes", "eventType").map(
    (event) => Object.values(unfamiliar(event, { attributes: ["revision"] })).join(" ")
  );
  if (events.length > 0 && events.join() !== settings.get("EventTypeName"))
    settings.set("events", events.sort().join(", "));
  const isOwned = isTrigger && /^(?:rest|soap|appevent)?$/.test(adapter ?? "");
  const ports = binding?.children ?? [];
  const message = (role) => contextOf(ports.find((port) => childText(port, "role") === role && contextOf(port)));
  return finishWithShapes(
    declaration,
    kind,
    name,
    { request: message("request"), response: message("response") },
    isOwned ? ["request", "response"] : [],
    {
      connection: connectionOf(declaration),
      adapter,
      calls: callee && [callee, declaration.takeSetting("integration_version")].filter(Boolean).join(" "),
      endpoint: [method, path].filter(Boolean).join(" ") || void 0,
      operation: saysMore ? operation : void 0,
      exchange: EXCHANGES.has(mep) ? EXCHANGES.get(mep) : mep,
      sql: (declaration.takeSetting("SqlString") ?? declaration.takeSetting("oracle.cloud.rt.queryString"))?.replaceAll("\r\n", "\n").trim() ?? mappedSql(declaration),
      tracking: fromPick.tracking,
      samples: takeSamples(declaration)
    }
  );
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
function mappedSql(declaration) {
  const queries = [];
  declaration.takeAll(/-or-mappings\.xml$/, (file) => {
    const root = declaration.project.reading.source.xml(file);
    for (const element of root ? descendants(root) : []) queries.push(childText(element, "sql") ?? "");
    return void 0;
  });
  return [...new Set(queries)].filter(Boolean).join("\n") || void 0;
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
  project.reading.facts.set(step, { shapes: inFull });
  return step;
}
var EXCHANGES, SAMPLES, MAX_LINES;
var init_endpoint = __esm({
  "src/oic/endpoint.ts"() {
    "use strict";
    init_element();
    init_data();
    init_values();
    init_adapter_noise();
    init_generic();
    init_outline();
    init_elements();
    init_settings();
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

// src/oic/actions.ts
function readMap(declaration) {
  const { project, element, expressions } = declaration;
  const context = contextOf(childOf(element, "output"));
  const target = project.ownerOf(context);
  const origin = project.ownerOf(contextOf(childOf(element, "input")))?.declaration;
  const isTrigger = origin && (childText(origin, "role") === "source" || typeOf(origin) === "scheduleReceive");
  const content = declaration.take(/\.xslt?$/, (file) => {
    const stylesheet = project.reading.source.xml(file);
    const position = documentOf("", () => project.shapeOf(context));
    return stylesheet && readStylesheet(stylesheet, expressions, position, project.describe(context, "rootElement").elementName);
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
  "src/oic/actions.ts"() {
    "use strict";
    init_entries();
    init_element();
    init_data();
    init_values();
    init_endpoint();
    init_expression_file();
    init_expressions();
    init_elements();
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

// src/oic/assign.ts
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
  "src/oic/assign.ts"() {
    "use strict";
    init_data();
    init_declaration();
  }
});

// src/oic/branches.ts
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
  "src/oic/branches.ts"() {
    "use strict";
    init_element();
    init_data();
    init_elements();
  }
});

// src/oic/orchestration.ts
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
  "src/oic/orchestration.ts"() {
    "use strict";
    init_data();
    init_steps();
    init_actions();
    init_assign();
    init_branches();
    init_declaration();
    init_declared();
    init_endpoint();
    init_generic();
    init_elements();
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

// src/oic/project.ts
function strengthOf({ declaration, port }) {
  if (declaration.name === "application") return 3;
  return port.name === "input" ? 0 : typeOf(declaration) === "assignment" ? 1 : 2;
}
var CONDUITS, childrenByName, Project;
var init_project = __esm({
  "src/oic/project.ts"() {
    "use strict";
    init_entries();
    init_element();
    init_data();
    init_elements();
    init_shortened_xml();
    init_shapes();
    init_variables();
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

// src/oic/unused.ts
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
  "src/oic/unused.ts"() {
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
    init_elements();
  }
});

// src/oic/wired.ts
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
  "src/oic/wired.ts"() {
    "use strict";
    init_element();
    init_data();
    init_branches();
    init_declaration();
    init_endpoint();
    init_elements();
    init_unused();
    MAX_NESTING = 100;
  }
});

// src/oic/integration.ts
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
      other,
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
var HEADER, DIAGNOSTICS, FLOW_PARTS, ATTRIBUTE_NAMES;
var init_integration = __esm({
  "src/oic/integration.ts"() {
    "use strict";
    init_entries();
    init_element();
    init_data();
    init_declared();
    init_file_digest();
    init_flat();
    init_generic();
    init_orchestration();
    init_project();
    init_shortened_xml();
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
  }
});

// src/oic/library.ts
function readLibrary(source, folder) {
  const files = source.unclaimed(folder);
  const descriptor = files.find((file) => file.endsWith(".xml") && source.xml(file)?.name === "api-library");
  const root = descriptor === void 0 ? void 0 : source.xml(descriptor);
  const other = unfamiliar(root, { children: ["code", "name", "version", "description", "sources"] });
  if (other.implementationType === "JAVASCRIPT") delete other.implementationType;
  for (const part of root ? descendants(root) : []) {
    const familiar = FAMILIAR_PARTS.get(part.name);
    const rest = familiar ? unfamiliar(part, { attributes: ["apiid"], children: familiar }) : {};
    for (const [key, value] of Object.entries(rest)) other[`${childText(part, "name") ?? part.name} ${key}`] = value;
  }
  if (descriptor) source.claim(descriptor, "rendered");
  for (const file of files.filter((name2) => name2.endsWith(".properties"))) {
    const properties = [...source.properties(file)].filter(
      ([key, value]) => !/^(?:librarytype=API|type=PRIVATE)$/.test(`${key}=${value}`)
    );
    Object.assign(other, attributesOf(properties, root ? ["code", "name", "description"] : []));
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
      other,
      files: digestFiles(source, source.unclaimed(folder))
    })
  ];
}
function signatureOf(api) {
  const list = (...path) => select(api, ...path).map((parameter) => `${childText(parameter, "type") ?? "any"} ${childText(parameter, "name") ?? ""}`).join(", ");
  return `${childText(api, "name") ?? ""}(${list("inputParameters", "input")}) -> ${list("outputParameters", "output")}`;
}
var FAMILIAR_PARTS;
var init_library2 = __esm({
  "src/oic/library.ts"() {
    "use strict";
    init_entries();
    init_element();
    init_data();
    init_file_digest();
    init_generic();
    FAMILIAR_PARTS = /* @__PURE__ */ new Map([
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
  }
});

// src/oic/lookup.ts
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
    { ...compact({ description: childText(root, "description") }), columns, rows, ...compact({ other }) }
  ];
}
var init_lookup = __esm({
  "src/oic/lookup.ts"() {
    "use strict";
    init_element();
    init_data();
    init_values();
    init_generic();
  }
});

// src/oic/project-file.ts
function readProjectFile(source, file) {
  const described = source.attempt(file, () => parse(source.text(file)));
  if (!isMap(described)) return void 0;
  source.claim(file, "rendered");
  return attributesOf(Object.entries(described), described.id === described.code ? ["id"] : []);
}
function parse(text) {
  const entries = text.split(/\n(?=\w)/).filter((entry) => entry !== "---" && !STAMP_KEYS.has(entry.split(":", 1)[0]));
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
var init_project_file = __esm({
  "src/oic/project-file.ts"() {
    "use strict";
    init_data();
    init_errors();
    init_load_module();
    init_generic();
    init_noise();
    SIMPLE_ENTRY = /^(\w+): (\w(?:[^\n:#]|:(?=\S))*)$/;
    MAX_LENGTH = 1e5;
  }
});

// src/oic/schedule.ts
function readSchedule2(root) {
  const isGenerated = /^(?:Run|Schedule)[ _]/.test(root.attributes.name ?? "");
  const familiar = { attributes: ["name", "schemaLocation"], children: isGenerated ? ["display-name"] : [] };
  return withoutEmptyParts(unfamiliar(root, familiar));
}
function withoutEmptyParts(value) {
  if (!isMap(value)) return Array.isArray(value) ? value.map(withoutEmptyParts) : value;
  const parts = Object.entries(value).filter(([, part]) => part !== "");
  return Object.fromEntries(parts.map(([key, part]) => [key, withoutEmptyParts(part)]));
}
function scheduledIntegration(name, integrations) {
  const digits = (text) => text.replace(/[._-]/g, "");
  const rest = digits(name.replace(/^(?:Run|Schedule)_/, ""));
  const named = integrations.find(({ integration, version = "" }) => rest === digits(integration + version));
  const scheduled = integrations.filter(({ steps }) => steps[0] && "schedule" in steps[0]);
  return named ?? (integrations.length === 1 ? integrations[0] : scheduled.length === 1 ? scheduled[0] : void 0);
}
var init_schedule = __esm({
  "src/oic/schedule.ts"() {
    "use strict";
    init_data();
    init_generic();
  }
});

// src/oic/assemble.ts
function assemble(reading, roots, copies) {
  const { source } = reading;
  const schedules = [];
  const byRoot = new Map(roots.map((root) => [root, readIntegrationsUnder(reading, root, schedules)]));
  const integrations = [...byRoot.values()].flat().sort(byCodeAndVersion);
  const foldersCalled = (...names) => roots.flatMap((root) => names.map((name) => inFolder(root, name)));
  const coded = (name) => sortedRecord(
    foldersCalled(name).flatMap(
      (folder) => takeEach(source, source.unclaimed(folder), (file) => readCoded(source, file))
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
      events: coded("eventtypes"),
      deployments: coded("labels"),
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
    return root && read(root, baseName(file).replace(/\.\w+$/, ""));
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
    if (owner) owner.runs = sortedBy([...owner.runs ?? [], readSchedule2(schedule)], (runs) => JSON.stringify(runs));
    else straySchedules.push([name, readSchedule2(schedule)]);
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
    ...takeEach(source, stamps, (file) => Object.entries(attributesOf(source.properties(file)))).flat()
  ]);
  return compact({ code, name: name === code ? void 0 : name, ...rest });
}
function readPackage(source) {
  const files = source.unclaimed("").filter((file) => baseName(file) === PACKAGE_MARKER);
  const attributes = takeEach(source, files, (file) => [...source.properties(file)]).flat();
  const { package_name: name, ...rest } = attributesOf(attributes);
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
    init_steps();
    init_assets();
    init_connection();
    init_file_digest();
    init_generic();
    init_integration();
    init_library2();
    init_lookup();
    init_project_file();
    init_schedule();
  }
});

// elsewhere:src/base/edits.ts
var editsBetween;
var init_edits = __esm({
  "elsewhere:src/base/edits.ts"() {
    ({ editsBetween } = require("./main.js")["src/base/edits.ts"]());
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
    init_yaml();
    MOST_EDITS = 2e3;
    Copies = class {
      /** Their secrets must be masked before `noteDifferences` turns them into text. */
      strays = [];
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
          this.strays.push({ shown, stray: alike[0].content, holders });
        }
        return shown;
      }
      noteDifferences() {
        for (const [shown, strays] of groupBy(this.strays, (found) => found.shown)) {
          const notes = strays.map(({ stray, holders }) => [`copy in ${holders}`, differingLines(shown, stray)]);
          Object.assign(shown, record(notes));
        }
      }
    };
  }
});

// src/oic/diagnostics.ts
function collectNotices(source, flow, integrations, roots) {
  const notices = [];
  const problemsIn = (files, stepOf) => files.flatMap((file) => {
    const [malformed, lenient] = [source.malformed.get(file), source.lenient.get(file)];
    const text = `${fileLabel(file)} ${malformed ?? lenient}`;
    return malformed || lenient ? [{ kind: malformed ? "malformed" : "lenient", text, step: stepOf(file) }] : [];
  });
  const inIntegrations = /* @__PURE__ */ new Set();
  for (const read of integrations) {
    const { folder, project, integration } = read;
    const stepOf = (file) => {
      const declaration = project?.declarations.get(file.slice(inFolder(folder, "resources/").length).split("/")[0]);
      return declaration && project?.placed.get(declaration);
    };
    const files = source.under(folder);
    for (const file of files) inIntegrations.add(file);
    for (const notice of [...read.notices, ...problemsIn(files, stepOf), ...designerErrors(source, read, stepOf)]) {
      notices.push({ ...notice, integration });
    }
  }
  const elsewhere = source.under("").filter((file) => !inIntegrations.has(file));
  return [
    ...notices,
    ...problemsIn(elsewhere, () => void 0),
    ...missingConnections(flow, roots),
    ...signsOfRepacking(source, roots)
  ];
}
function designerErrors(source, { folder, root, project, notices }, stepOf) {
  const found = [];
  const report = (text, step) => found.push({ kind: "designer-error", text, step });
  const messagesFile = inFolder(folder, "PROJECT-INF/project_messages.json");
  const json = source.has(messagesFile) ? tryParseJson(source.text(messagesFile)) : void 0;
  for (const [id, list] of Object.entries(isMap(json) && isMap(json.messages) ? json.messages : {})) {
    for (const message of (Array.isArray(list) ? list.flat() : []).filter(isMap)) {
      if (message.messageType === "ERROR")
        report(`The designer reports an error: ${inWords(message.messageKey)}`, project?.stepsById.get(id));
    }
  }
  const reported = new Set(
    [...found, ...notices].filter(({ kind }) => kind === "designer-error").map(({ step }) => step)
  );
  for (const file of source.under(folder).filter((name) => /stateinfo\.(?:json|xml)$/.test(name) && !isLitter(name))) {
    const step = stepOf(file);
    if (!step || reported.has(step) || !project?.groups.has(file.slice(0, -baseName(file).length - 1))) continue;
    if (!ERROR_COUNT.test(source.bytes(file).toString("latin1"))) continue;
    reported.add(step);
    report("The designer counts errors in this step", step);
  }
  const percent = Number(childText(root, "percentComplete") ?? 100);
  if (reported.size > 0) return found;
  if (percent < 100) report(`The designer marks the integration as ${percent}% complete`);
  else if (childText(root, "projectHasErrors") === "true")
    report("The designer marks the integration as having errors");
  return found;
}
function inWords(key) {
  const name = Array.isArray(key) ? key.at(-1) : key;
  return typeof name === "string" ? name.toLowerCase().replaceAll("_", " ") : "unnamed";
}
function missingConnections(flow, roots) {
  if (flow.project || !roots.every((root) => baseName(root) === "icspackage")) return [];
  return allSteps(flow).flatMap(({ step, integration, unused }) => {
    const { connection } = step;
    if (!connection || unused || integration.style === "flat" || isExpression(connection)) return [];
    if (BUILT_IN_CONNECTION.test(connection) || Object.hasOwn(flow.connections ?? {}, connection)) return [];
    return [{ kind: "missing", text: `The connection ${connection} is not in the export`, integration, step }];
  });
}
function signsOfRepacking(source, roots) {
  if (!source.isZip) return [];
  const litter = source.under("").filter(isLitter).map((file) => file.includes("__MACOSX") ? "__MACOSX" : baseName(file));
  const isWrapped = roots.some(
    (root) => root.slice(root.lastIndexOf("!/") + 1).replace(/^\//, "").includes("/")
  );
  const signs = [...new Set(litter)].slice(0, 3).concat(isWrapped ? ["a wrapper folder"] : []);
  return signs.length > 0 ? [{ kind: "repacked", text: `The archive holds ${signs.join(" and ")}, so it was zipped again by hand` }] : [];
}
var ERROR_COUNT, BUILT_IN_CONNECTION;
var init_diagnostics = __esm({
  "src/oic/diagnostics.ts"() {
    "use strict";
    init_entries();
    init_json();
    init_element();
    init_data();
    init_steps();
    init_values();
    init_file_digest();
    ERROR_COUNT = /"errors?Count" ?: ?[1-9]|ErrorsCount>[1-9]/;
    BUILT_IN_CONNECTION = /^(?:PRESEEDED_|ICS_MESSAGING_SERVICE$|APPLICATION_EVENT_CONNECTION$)/;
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
    init_properties();
    init_text();
    init_unwrap();
    init_parse();
    init_zip();
    init_data();
    init_errors();
    init_noise();
    init_shortened_xml();
    oncePerFile = perObject(
      (parse2) => perObject((bytes) => {
        const { text, lenient } = decodeText(bytes);
        const pushedDown = declarationOffset(text) > 0 ? "has text before its XML declaration" : void 0;
        return { result: parse2(text), lenient: lenient ?? pushedDown };
      })
    );
    Source = class {
      constructor(entries, budget, isZip2) {
        this.entries = entries;
        this.budget = budget;
        this.isZip = isZip2;
        this.index(entries.keys());
      }
      entries;
      budget;
      isZip;
      coverage = /* @__PURE__ */ new Map();
      /** Files that could not be parsed, and why. */
      malformed = /* @__PURE__ */ new Map();
      /** Files that could be read only leniently, and why. */
      lenient = /* @__PURE__ */ new Map();
      /** How to open what stands behind a file's digest. */
      contents = /* @__PURE__ */ new Map();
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
          if (!(error instanceof InputError) || error.reason.includes("limit")) throw error;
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
      parsed(name, parse2) {
        const parsed = this.attempt(name, () => oncePerFile(parse2)(this.bytes(name)));
        this.noteLenient(name, parsed?.lenient);
        return parsed?.result;
      }
      xml(name) {
        return this.parsed(name, isSchemaFile(name) ? parseSchema : parseXml);
      }
      json(name) {
        return this.attempt(name, () => parseJson(this.text(name)));
      }
      attempt(name, parse2) {
        try {
          return parse2();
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
  const { entries, roots } = unwrap(outer, budget);
  tuneNode([...entries.values()].reduce((sum, { length }) => sum + length, 0));
  const source = new Source(entries, budget, isZip2);
  const reading = { source, facts: /* @__PURE__ */ new WeakMap(), withSchemas: options.schemas ?? false };
  const copies = new Copies();
  const { flow, integrations } = assemble(reading, roots, copies);
  const mask = new SecretMask();
  mask.apply([flow, ...copies.strays.map(({ stray }) => stray)]);
  copies.noteDifferences();
  const projects = new Map(integrations.map(({ integration, project }) => [integration, project]));
  return {
    flow,
    coverage: source.coverage,
    notices: once(() => collectNotices(source, flow, integrations, roots)),
    hintOf: (step) => reading.facts.get(step)?.id,
    builtInVariables: (integration) => projects.get(integration)?.builtInVariables ?? /* @__PURE__ */ new Set(),
    shapesOf(step) {
      const shapes = reading.facts.get(step)?.shapes?.();
      return shapes && compact(shapes);
    },
    contentOf(digest2) {
      const content = source.contents.get(digest2)?.();
      return content === void 0 ? void 0 : mask.apply([structuredClone(content)])[0];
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
    init_secrets();
    init_assemble();
    init_copies();
    init_diagnostics();
    init_source();
  }
});

// src/workspace/textconv.ts
var textconv_exports = {};
__export(textconv_exports, {
  convertForGit: () => convertForGit
});
async function convertForGit(path) {
  try {
    return renderFlow(readExportAt(path === "-" ? "./-" : path).flow).text;
  } catch (error) {
    const unreadable = error instanceof InputError ? `This file ${error.reason}` : messageOf(error);
    return toYaml({ unreadable, digest: await digestOfFile(path) });
  }
}
async function digestOfFile(path) {
  const hash = (0, import_node_crypto.createHash)("sha256");
  try {
    for await (const chunk of (0, import_node_fs3.createReadStream)(path)) hash.update(chunk);
  } catch {
    return void 0;
  }
  return digest(hash.digest());
}
var import_node_crypto, import_node_fs3;
var init_textconv = __esm({
  "src/workspace/textconv.ts"() {
    "use strict";
    import_node_crypto = require("node:crypto");
    import_node_fs3 = require("node:fs");
    init_digest();
    init_errors();
    init_yaml();
    init_read();
  }
});

// reader
module.exports = { "src/archive/limits.ts": () => (init_limits(), __toCommonJS(limits_exports)), "src/archive/text.ts": () => (init_text(), __toCommonJS(text_exports)), "src/flow/hunk-header.ts": () => (init_hunk_header(), __toCommonJS(hunk_header_exports)), "src/flow/map-items.ts": () => (init_map_items(), __toCommonJS(map_items_exports)), "src/flow/model.ts": () => (init_model(), __toCommonJS(model_exports)), "src/flow/secrets.ts": () => (init_secrets(), __toCommonJS(secrets_exports)), "src/flow/steps.ts": () => (init_steps(), __toCommonJS(steps_exports)), "src/flow/values.ts": () => (init_values(), __toCommonJS(values_exports)), "src/flow/yaml.ts": () => (init_yaml(), __toCommonJS(yaml_exports)), "src/oic/read.ts": () => (init_read(), __toCommonJS(read_exports)), "src/workspace/textconv.ts": () => (init_textconv(), __toCommonJS(textconv_exports)), "src/xpath/query.ts": () => (init_query(), __toCommonJS(query_exports)) };
