import type { ExportModel } from '../flow/export-model';
import { configOf } from './config/config';
import { lintExports } from './engine';
import type { Finding } from './finding';
import { listOf } from './patterns';
import type { Rule } from './rule';
import { modelOf, type SmallFlow } from './small-flow';

/** A function puts off the work until its case runs. */
type Sample = SmallFlow | ExportModel | (() => SmallFlow | ExportModel);

/** Some keys of a finding, each with its value or a pattern. A message, or text alone, is a part of its message. */
type Expected = string | { [Key in keyof Finding]?: Finding[Key] | RegExp };

export interface RuleCase {
  name: string;
  flow: Sample;
  /** More exports of the same run, for a rule across exports. The files are called `0.iar`, `1.iar` and so on. */
  others?: Sample[];
  /** The export at the base revision, for a rule about changes. */
  before?: Sample;
  options?: Record<string, unknown>;
  /** Under `reports`: the findings, in order. By default, any one finding. */
  findings?: Expected | Expected[];
}

function read(sample: Sample): ExportModel {
  const given = typeof sample === 'function' ? sample() : sample;
  return typeof given === 'object' && 'notices' in given ? given : modelOf(given);
}

function fits(finding: Finding, expected: Expected): boolean {
  if (typeof expected === 'string') return finding.message.includes(expected);
  return Object.entries(expected).every(([key, value]) => {
    const own = finding[key as keyof Finding];
    return value instanceof RegExp
      ? value.test(String(own))
      : key === 'message'
        ? fits(finding, value as string)
        : own === value;
  });
}

async function check(
  rule: Rule,
  { name, flow, others = [], before, options = {} }: RuleCase,
  expected: Expected[],
): Promise<void> {
  const sources = [flow, ...others].map(read).map((model, index) => ({ path: `${index}.iar`, read: () => model }));
  const earlier = before && read(before);
  // A rule that is off by default must run too.
  const tested = {
    ...rule,
    level: rule.level === 'off' ? 'warn' : rule.level,
    options: rule.options && { ...rule.options, defaults: { ...rule.options.defaults, ...options } },
  } as Rule;
  const { findings, unreadable } = await lintExports(sources, {
    config: configOf([tested], []),
    predecessorOf(_, { integration: code }) {
      const integration = earlier
        ? earlier.flow.integrations.find((candidate) => candidate.integration === code)
        : undefined;
      return earlier && integration ? { model: earlier, integration } : undefined;
    },
  });
  const fault = unreadable[0]?.reason ?? findings.find(({ ruleFailed }) => ruleFailed)?.message;
  if (fault) throw new Error(`${rule.id}, ${name}: ${fault}`);
  if (findings.length === expected.length && findings.every((finding, index) => fits(finding, expected[index]!)))
    return;
  throw new Error(
    `${rule.id}, ${name}: expected ${JSON.stringify(expected, (_, value) => (value instanceof RegExp ? String(value) : value), 2)}\nbut found ${JSON.stringify(findings, null, 2)}`,
  );
}

/**
 * Checks that a rule reports some flows and accepts others.
 * @param test The `test` of any test runner, which then gets each case. Without it, the promise fails with the first wrong case.
 */
export async function testRule(
  rule: Rule,
  { reports = [], accepts = [] }: { reports?: RuleCase[]; accepts?: RuleCase[] },
  test?: (name: string, run: () => Promise<void>) => unknown,
): Promise<void> {
  const cases = [
    ...reports.map((given) => ({
      title: `reports ${given.name}`,
      run: () => check(rule, given, listOf(given.findings ?? {})),
    })),
    ...accepts.map((given) => ({ title: `accepts ${given.name}`, run: () => check(rule, given, []) })),
  ];
  for (const { title, run } of cases) {
    if (test) test(`${rule.id} ${title}`, run);
    else await run();
  }
}
