import fc from 'fast-check';
import { describe, expect } from 'vitest';
import { zip } from '../../fixtures/builder/index.mjs';
import { EXPORTS } from '../../fixtures/source/index.mjs';
import { parseJson, reformatJson } from '../../src/archive/json';
import { Budget } from '../../src/archive/limits';
import { parseProperties } from '../../src/archive/properties';
import { decodeText } from '../../src/archive/text';
import { parseXml } from '../../src/archive/xml/parse';
import { readZip } from '../../src/archive/zip';
import { InputError, ParseError } from '../../src/base/errors';
import { renderFlow } from '../../src/flow/yaml';
import { readExport } from '../../src/oic/read';
import { damage, damaged, property } from './support';

const BUILT = Object.fromEntries(Object.entries(EXPORTS).map(([name, build]) => [name, build()]));
const FILES = Object.entries(BUILT).flatMap(([name, entries]) => [...entries.keys()].map((file) => [name, file]));
const filesLike = (pattern) => fc.constantFrom(...FILES.filter(([, file]) => pattern.test(file)));
const XML = /\.(?:xml|xsl|xsd|wsdl|jca|dvm)$/;

/** The result, or undefined after an error of the named kinds. Any other error fails the test. */
function attempt(work, ...kinds) {
  try {
    return work();
  } catch (error) {
    if (!kinds.some((kind) => error instanceof kind)) throw error;
  }
}

describe('a damaged zip', () => {
  const entries = BUILT['flat.iar'];
  property(
    'is refused, or gives exactly the files that were packed',
    1000,
    [fc.constantFrom(0, 6), damage],
    (level, splices) => {
      const bytes = zip(entries, { level });
      const read = attempt(() => readZip(damaged(bytes, splices), new Budget()), InputError);
      if (read) expect(read).toEqual(readZip(bytes, new Budget()));
    },
  );
});

describe('damaged text gives a result or a named error', () => {
  const parsers = [
    ['XML', XML, parseXml],
    ['JSON', /\.(?:json|jq)$/, (text) => [reformatJson(text), parseJson(text)]],
    ['properties', /\.properties$/, parseProperties],
  ];
  for (const [format, pattern, parser] of parsers) {
    property(`as ${format}`, 300, [filesLike(pattern), damage], ([name, file], splices) => {
      attempt(() => parser(decodeText(damaged(BUILT[name].get(file), splices)).text), ParseError, InputError);
    });
  }

  property('and reformatted JSON keeps its value', 300, [fc.json()], (json) => {
    expect(JSON.parse(reformatJson(json))).toEqual(JSON.parse(json));
  });
});

/** Reads an export in which one file has other content, or none, through to everything that a command may ask for. */
function expectReadable(name, file, content) {
  const entries = new Map([...BUILT[name]].map(([entry, bytes]) => [entry, Buffer.from(bytes)]));
  if (content === undefined) entries.delete(file);
  else entries.set(file, Buffer.from(content));
  const model = attempt(() => readExport(entries, { schemas: true }), InputError);
  if (!model) return;
  model.notices();
  expect(renderFlow(model.flow).text).not.toMatch(/\bNaN\b|\[object |native code/);
}

const ODD_WORDS = ['', 'constructor', '__proto__', 'toString', '../..', '0', 'processor_1', 'true', '$', 'xsd:', 'a/b'];
const ODD_JSON = [null, 0, '', 'constructor', [], {}, [null], [[]], true];

/** Changes that keep XML well formed, so that they reach the code behind the parser. */
const RESHAPES = {
  value: [/(?<= (?!xmlns)[\w:]+=")[^"]*(?=")|(?<=>)[^<>\n]+(?=<)/g, (_, word, other) => word ?? other],
  attribute: [/ [\w:]+="[^"]*"/g, () => ''],
  element: [
    /^( *)<([\w:-]+)[^\n]*(?:\/>|<\/\2>|>\n[^]*?^\1<\/\2>)$/gm,
    (element, word) => (word ? '' : element + element),
  ],
  line: [/^ *<[^\n]*(?:\/>|<\/[\w:-]+>)$/gm, (_, word, other) => (word ? '' : other)],
  name: [/(?<=<(?:\w+:)?)\w+(?= [^\n]*\/>)/g, (_, word, other) => (/^[a-z_]+$/i.test(word ?? '') ? word : other)],
};

function replaceOne(text, pattern, [first, second], replace) {
  const matches = [...text.matchAll(pattern)];
  fc.pre(matches.length > 0);
  const [match, other] = [matches[first % matches.length], matches[second % matches.length]];
  return text.slice(0, match.index) + replace(match[0], other[0]) + text.slice(match.index + match[0].length);
}

describe('an export with one damaged file renders or is refused by name', () => {
  const anyFile = fc.oneof(filesLike(/./), filesLike(/project\.(?:xml|yaml)$|\.xsl$/));
  property('damaged bytes', 100, [anyFile, fc.option(damage)], ([name, file], splices) => {
    expectReadable(name, file, splices ? damaged(BUILT[name].get(file), splices) : undefined);
  });

  const xmlFile = fc.oneof(filesLike(XML), filesLike(/project\.xml$/));
  const [reshapes, words] = [
    fc.constantFrom(...Object.keys(RESHAPES)),
    fc.option(fc.constantFrom(...ODD_WORDS), { freq: 2 }),
  ];
  property(
    'XML of another shape',
    150,
    [xmlFile, reshapes, words, fc.nat(), fc.nat()],
    ([name, file], reshape, word, ...places) => {
      const [pattern, change] = RESHAPES[reshape];
      expectReadable(
        name,
        file,
        replaceOne(BUILT[name].get(file), pattern, places, (text, other) => change(text, word, other)),
      );
    },
  );

  const jsonFile = fc.oneof(filesLike(/\.(?:json|jq)$|nxsd/), filesLike(/(?:stitch|content|\/info|RELEASE|_1)\.json$/));
  property(
    'JSON of another shape',
    60,
    [jsonFile, fc.constantFrom(...ODD_JSON), fc.nat()],
    ([name, file], odd, place) => {
      const text = BUILT[name].get(file);
      let count = 0;
      JSON.parse(text, () => count++);
      let left = place % count;
      expectReadable(name, file, JSON.stringify(JSON.parse(text, (_, value) => (left-- === 0 ? odd : value))));
    },
  );
});
