// Decides a condition by trying every case that its comparisons can tell apart.
import { printTree } from '../xpath/print-tree';
import { isCall, type Expression } from '../xpath/tree';
import type { Analysis } from './analysis';
import { compareAtoms, fold, truthOf, type Atom, type Constant } from './fold';
import type { AnalysedValue } from './value-sites';

/** What is wrong with a condition, whatever the data. */
export type Flaw =
  | { type: 'always' | 'never' }
  | {
      /** A part that can change nothing, and the operator that joins it to the rest. */
      type: 'idle';
      clause: Expression;
      operator: 'and' | 'or';
      /** Where the part is a comparison: the value that it tests for. */
      tested?: Atom;
    };

/** Beyond these, a condition is left alone, since the work grows with the product of the two. */
const MOST_CASES = 2000;
const MOST_CLAUSES = 40;
const MIRRORED: Record<string, string> = {
  '<': '>',
  '<=': '>=',
  '>': '<',
  '>=': '<=',
  lt: 'gt',
  le: 'ge',
  gt: 'lt',
  ge: 'le',
};
const COMPARES = /^(?:!?=|[<>]=?|eq|ne|[lg][te])$/;
const GIVES_ONE =
  /^(?:string|number|count|sum|concat|(?:upper|lower)-case|normalize-space|string-length|substring.*|lookupValue)$/;

/** What is compared with constants. Any other test is a subject of its own, that is true or false. */
interface Subject {
  node: Expression;
  constants: Atom[];
  isTest: boolean;
}

/** The values of each subject in one case. */
type Case = Map<Subject, Constant>;

interface Clause {
  node: Expression;
  /** Gives the result with one clause left out. */
  holds(values: Case, without?: Clause): boolean;
  operator?: 'and' | 'or';
  parts?: Clause[];
  tested?: Atom;
}

function operandsOf(node: Expression, operator: string): Expression[] {
  return node.type === 'binary' && node.operator === operator
    ? [...operandsOf(node.left, operator), ...operandsOf(node.right, operator)]
    : [node];
}

function clauseOf(node: Expression, subjects: Map<string, Subject>): Clause {
  const subjectFor = (own: Expression, type: string): Subject => {
    const key = `${type} ${printTree(own)}`;
    if (!subjects.has(key)) subjects.set(key, { node: own, constants: [], isTest: type === 'test' });
    return subjects.get(key)!;
  };
  if (node.type === 'binary' && (node.operator === 'and' || node.operator === 'or')) {
    const { operator } = node;
    const parts = operandsOf(node, operator).map((part) => clauseOf(part, subjects));
    const deciding = operator === 'or';
    const holds: Clause['holds'] = (values, without) =>
      parts.some((part) => part !== without && part.holds(values, without) === deciding) === deciding;
    return { node, operator, parts, holds };
  }
  if (node.type === 'call' && node.name === 'not' && node.arguments.length === 1) {
    const inner = clauseOf(node.arguments[0]!, subjects);
    return { node, parts: [inner], holds: (values, without) => !inner.holds(values, without) };
  }
  const truth = truthOf(fold(node));
  if (truth !== undefined) return { node, holds: () => truth };

  if (node.type === 'binary' && COMPARES.test(node.operator)) {
    const [left, right] = [fold(node.left), fold(node.right)];
    const constants = right ?? left ?? [];
    if (constants.length > 0 && constants.every((constant) => typeof constant === typeof constants[0])) {
      const operator = right ? node.operator : (MIRRORED[node.operator] ?? node.operator);
      const subject = subjectFor(right ? node.left : node.right, typeof constants[0]);
      subject.constants.push(...constants);
      const holds: Clause['holds'] = (values) =>
        values.get(subject)!.some((value) => constants.some((constant) => compareAtoms(operator, value, constant)));
      return { node, holds, tested: constants[0] };
    }
  }
  const test = subjectFor(node, 'test');
  return { node, holds: (values) => values.get(test)![0] === true };
}

function testsIn({ parts }: Clause): number {
  return parts ? parts.reduce((sum, part) => sum + testsIn(part), 0) : 1;
}

/** Each constant, and a value in each gap between them. */
function representatives({ constants, isTest }: Subject): Atom[] {
  if (isTest || typeof constants[0] === 'boolean') return [true, false];
  if (typeof constants[0] === 'string') return [...new Set(['', ...constants.flatMap((text) => [text, `${text}\0`])])];
  const numbers = [...new Set(constants as number[])].sort((a, b) => a - b);
  return [
    numbers[0]! - 1,
    ...numbers.flatMap((number, index) => [number, (number + (numbers[index + 1] ?? number + 2)) / 2]),
  ];
}

function possibleValues(subject: Subject, isSingle: boolean): Constant[] | undefined {
  const atoms = representatives(subject);
  if (!isSingle && 2 ** atoms.length > MOST_CASES) return undefined;
  const present = isSingle
    ? atoms.map((atom) => [atom])
    : atoms.reduce<Atom[][]>((sets, atom) => [...sets, ...sets.map((set) => [...set, atom])], [[]]).slice(1);
  // People tell an absent field from an empty one by comparing it with ''. Elsewhere they do not mean that case.
  return subject.constants.includes('') ? [...present, []] : present;
}

function flawAmong(root: Clause, subjects: Subject[], isSingle: (subject: Subject) => boolean): Flaw | undefined {
  let cases: Case[] = [new Map()];
  for (const subject of subjects) {
    const values = possibleValues(subject, subject.isTest || isSingle(subject));
    if (!values || cases.length * values.length > MOST_CASES) return undefined;
    cases = cases.flatMap((known) => values.map((value) => new Map(known).set(subject, value)));
  }
  const results = cases.map((values) => root.holds(values));
  if (results.every((result) => result === results[0])) return { type: results[0] ? 'always' : 'never' };

  const clauses = [root];
  for (const { operator, parts = [] } of clauses) {
    const idle =
      operator && parts.findLast((part) => cases.every((values, index) => root.holds(values, part) === results[index]));
    if (idle) return { type: 'idle', clause: idle.node, operator, tested: idle.tested };
    clauses.push(...parts);
  }
  return undefined;
}

/** Variables count as unknown, since one that holds a literal is a switch that someone set on purpose. */
export function flawOf(analysis: Analysis, site: AnalysedValue): Flaw | undefined {
  const tree = site.tree();
  if (tree.type === 'error' || site.value === '') return undefined;
  const subjects = new Map<string, Subject>();
  const root = clauseOf(tree, subjects);
  const tests = testsIn(root);
  // Tests of different things can each decide.
  if (tests === subjects.size || tests > MOST_CLAUSES) return undefined;

  const selectsOne = ({ node }: Subject): boolean => {
    const target = analysis.readsOf(site).find((read) => read.node === node)?.target;
    const repeats = target && analysis.repeatsOf(target);
    return repeats
      ? repeats.every((repeat, index) => !repeat || target.steps[index]!.narrowedBy === 'loop')
      : isCall(node, GIVES_ONE);
  };
  // A path that selects several items can equal two values. Its schema is opened only where that matters.
  const flawIfSingle = flawAmong(root, [...subjects.values()], () => true);
  return flawIfSingle && flawAmong(root, [...subjects.values()], selectsOne);
}
