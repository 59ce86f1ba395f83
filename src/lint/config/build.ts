import picomatch from 'picomatch';
import { isMap } from '../../base/data';
import { relative, resolve } from '../../platform/paths';
import { kindsOf } from '../../flow/kinds';
import { listOf } from '../patterns';
import type { Rule } from '../rule';
import { checkAgainst, mistake, suggestion } from './check';
import { configOf, presetLayer, type Config, type Layer, type Preset, type RuleSetting } from './config';
import { normalLevel, type ConfigFile, type RuleSettings } from './config-file';

/** A config with all that it extends, in the order that they apply. */
export interface Gathered {
  parts: ({ preset: Preset } | { shown: string; content: ConfigFile })[];
  rules: { shown: string; key: string; rule: Rule }[];
  skipped: string[];
}

const VISITORS = ['export', 'integration', 'step', 'value', 'change', 'summarise', 'across'] as const;
const KIND_VISITORS = kindsOf('trigger', 'action', 'branch', 'other');
const RULE_SCHEMA = {
  type: 'object',
  required: ['id', 'level', 'description'],
  additionalProperties: false,
  properties: {
    id: { type: 'string', pattern: '^[\\w@][\\w@/.-]*$' },
    level: { enum: ['off', 'info', 'warn', 'error'] },
    description: { type: 'string' },
    remedy: { type: 'string' },
    options: { type: 'object', required: ['schema', 'defaults'] },
    ...Object.fromEntries([...VISITORS, ...KIND_VISITORS].map((name) => [name, true])),
  },
};

function rulesOf(builtIn: readonly Rule[], gathered: Gathered): Map<string, Rule> {
  const rules = new Map(builtIn.map((rule) => [rule.id, rule]));
  for (const { shown, key, rule: given } of gathered.rules) {
    const rule = (isMap(given) ? { ...(given as Rule), level: normalLevel(given.level) } : given) as Rule;
    checkAgainst(RULE_SCHEMA, rule, shown, key);
    if (![...VISITORS, ...KIND_VISITORS].some((name) => typeof rule[name] === 'function')) {
      throw mistake(
        shown,
        key,
        `the rule "${rule.id}" checks nothing. Give it one of: ${VISITORS.join(', ')}, or a kind of step.`,
      );
    }
    if (rules.has(rule.id)) throw mistake(shown, key, `there is already a rule "${rule.id}". Choose another id.`);
    rules.set(rule.id, rule);
  }
  return rules;
}

/** As in .gitignore: a name without a slash matches at any depth, a folder holds all below it, and `!` takes back. */
function pathMatcher(patterns: string[], base: string, root: string): (file: string) => boolean {
  const tests = patterns.map((given) => {
    const negated = given.startsWith('!');
    const pattern = given.slice(Number(negated)).replaceAll('\\', '/').replace(/\/$/, '');
    const rooted = pattern.includes('/') ? pattern.replace(/^\.?\//, '') : `**/${pattern}`;
    // Round brackets are part of a name, as in `ORDERS (1).iar`.
    const glob = rooted.replace(/[()]/g, '[$&]');
    return { negated, matches: picomatch([glob || '**', `${glob}/**`], { dot: true, nocase: true }) };
  });
  return (file) => {
    const fromBase = relative(base, resolve(root, file)).replaceAll('\\', '/');
    // Only a pattern that holds at any depth can match outside the config's folder.
    const path = fromBase.replace(/^(?:\.\.\/)+|^[a-z]:\//i, 'outside/') || '.';
    return tests.findLast(({ matches }) => matches(path))?.negated === false;
  };
}

/** `base` is where the config's patterns start, and `root` is where the paths of exports start. */
export function buildConfig(builtIn: readonly Rule[], gathered: Gathered, base: string, root: string): Config {
  const rules = rulesOf(builtIn, gathered);

  const settingsOf = (given: RuleSettings, shown: string, key: string): Layer['settings'] => {
    const settings = new Map<string, RuleSetting>();
    for (const [id, setting] of Object.entries(given)) {
      const rule = rules.get(id);
      // The rule may be in a module that was skipped.
      if (!rule && gathered.skipped.length > 0) continue;
      if (!rule) throw mistake(shown, `${key}.${id}`, `there is no such rule.${suggestion(id, [...rules.keys()])}`);
      const [level, options] = typeof setting === 'string' ? [setting] : setting;
      const schema = { type: 'object', additionalProperties: false, properties: rule.options?.schema ?? {} };
      if (options) checkAgainst(schema, options, shown, `${key}.${id}`);
      settings.set(id, { level, options: options ?? {}, isChosen: true });
    }
    return settings;
  };

  const general: Layer[] = [];
  const overrides: Layer[] = [];
  const ignored: string[] = [];
  for (const part of gathered.parts) {
    if (!('content' in part)) {
      general.push(presetLayer(part.preset, builtIn));
      continue;
    }
    const { shown, content } = part;
    ignored.push(...listOf(content.ignore));
    general.push({ settings: settingsOf(content.rules ?? {}, shown, 'rules') });
    content.overrides?.forEach(({ files, integrations, rules: given }, index) => {
      const key = `overrides[${index}]`;
      if (!files && !integrations) throw mistake(shown, key, 'needs the key "files" or "integrations".');
      overrides.push({
        files: files ? pathMatcher(listOf(files), base, root) : undefined,
        integrations: integrations ? listOf(integrations) : undefined,
        settings: settingsOf(given, shown, `${key}.rules`),
      });
    });
  }
  return {
    ...configOf([...rules.values()], [...general, ...overrides]),
    skipped: gathered.skipped,
    ignores: pathMatcher(ignored, base, root),
  };
}
