import schema from '../../../schemas/config.schema.json';
import { isMap } from '../../base/data';
import type { Level } from '../finding';
import type { PatternRule } from '../pattern-rule';
import type { Rule } from '../rule';
import { checkAgainst, mistake } from './check';

export type RuleSettings = Record<string, Level | [Level, Record<string, unknown>?]>;

/** What a config file holds. schemas/config.schema.json specifies it. */
export interface ConfigFile {
  extends?: string | string[];
  ignore?: string | string[];
  plugins?: (string | Rule)[];
  customRules?: Record<string, PatternRule>;
  rules?: RuleSettings;
  overrides?: { files?: string | string[]; integrations?: string | string[]; rules: RuleSettings }[];
}

const SYNONYMS = new Map(Object.entries({ 0: 'off', false: 'off', 1: 'warn', warning: 'warn', 2: 'error' }));

/** `WARN`, `warning` and ESLint's numbers are levels too. */
export function normalLevel(level: unknown): unknown {
  if (typeof level === 'object' || level === undefined) return level;
  const word = String(level).trim().toLowerCase();
  return SYNONYMS.get(word) ?? word;
}

function mapValues(data: unknown, change: (value: unknown, key: string) => unknown): unknown {
  return isMap(data) ? Object.fromEntries(Object.entries(data).map(([key, item]) => [key, change(item, key)])) : data;
}

function normalSetting(setting: unknown): unknown {
  return Array.isArray(setting) ? [normalLevel(setting[0]), ...setting.slice(1)] : normalLevel(setting);
}

function normalised(data: unknown): unknown {
  return mapValues(data, (value, key) => {
    // In YAML, a key whose entries are all commented out is null.
    if (value === null) return undefined;
    if (key === 'rules') return mapValues(value, normalSetting);
    if (key === 'overrides' && Array.isArray(value)) return value.map(normalised);
    if (key === 'customRules') return mapValues(value, normalised);
    return key === 'level' ? normalLevel(value) : value;
  });
}

export function checkConfigFile(data: unknown, shown: string): ConfigFile {
  const content = normalised(data ?? {});
  checkAgainst(schema, content, shown);
  const file = content as ConfigFile;
  for (const [id, rule] of Object.entries(file.customRules ?? {})) {
    if (rule.require === undefined && rule.forbid === undefined) {
      throw mistake(shown, `customRules.${id}`, 'needs the key "require" or "forbid".');
    }
  }
  return file;
}
