import { BUILT_IN_RULES } from '../../../rules';
import type { Level } from '../finding';
import { matchesAny } from '../patterns';
import type { Rule } from '../rule';

export interface RuleSetting {
  level: Level;
  options: Record<string, unknown>;
}

/** A config, loaded and checked. */
export interface Config {
  /** The built-in rules, then the team's own. */
  rules: readonly Rule[];
  /** What was left out because it is JavaScript, a sentence each. */
  skipped: string[];
  settingOf(rule: string, file?: string, integration?: string): RuleSetting;
  ignores(file: string): boolean;
}

/** Settings for some files and integrations, or for all. Later layers win. */
export interface Layer {
  files?(file: string): boolean;
  integrations?: string[];
  settings: Map<string, RuleSetting>;
}

export function configOf(rules: readonly Rule[], layers: Layer[]): Config {
  const byId = new Map(rules.map((rule) => [rule.id, rule]));
  return {
    rules,
    skipped: [],
    ignores: () => false,
    settingOf(id, file, integration) {
      const rule = byId.get(id);
      let setting: RuleSetting = { level: rule?.level ?? 'off', options: rule?.options?.defaults ?? {} };
      for (const { files, integrations, settings } of layers) {
        const own = settings.get(id);
        if (!own || (files && (file === undefined || !files(file)))) continue;
        if (integrations && !(integration && matchesAny(integration, integrations))) continue;
        setting = { level: own.level, options: { ...setting.options, ...own.options } };
      }
      return setting;
    },
  };
}

export function defaultConfig(): Config {
  return configOf(BUILT_IN_RULES, []);
}

const STRICTER: Record<Level, Level> = { off: 'warn', info: 'warn', warn: 'error', error: 'error' };

function preset(levelOf: (level: Level) => Level): Layer {
  return { settings: new Map(BUILT_IN_RULES.map(({ id, level }) => [id, { level: levelOf(level), options: {} }])) };
}

export const PRESETS = new Map([
  ['recommended', preset((level) => level)],
  ['strict', preset((level) => STRICTER[level])],
]);
