import { analysisOf } from '../analysis/analysis';
import { detached } from '../base/data';
import { messageOf } from '../base/errors';
import type { ExportModel } from '../flow/export-model';
import type { Integration } from '../flow/model';
import type { Config } from './config/config';
import type { Filed } from './findings-of';
import { pathFinder } from './locate';
import type { Predecessor, Rule, RuleContext } from './rule';

export interface Visit {
  file: string;
  model: ExportModel;
  config: Config;
  /** Only gathers summaries. */
  summaryOnly?: boolean;
  predecessorOf?(integration: Integration): Predecessor | undefined;
}

export function failureOf(rule: Rule, error: unknown): Filed {
  return {
    rule,
    path: [],
    ruleFailed: true,
    message: `The rule failed, so it has not checked this export: ${messageOf(error)}`,
    remedy: 'Report this to the author of the rule. Until it is mended, turn the rule off for this file.',
  };
}

/** Nothing waits for a promise, so an async visitor's findings would be lost without a word. */
function finished(result: unknown): void {
  if (!(result instanceof Promise)) return;
  result.catch(() => undefined);
  throw new Error('a visitor must not be async');
}

/** Runs every rule on one export. A rule that throws becomes a report, and the others go on. */
export function runRules(visit: Visit): { reports: Filed[]; summaries: Map<Rule, unknown> } {
  const { file, model, config } = visit;
  const { flow } = model;
  const pathOf = pathFinder(flow);
  const reports: Filed[] = [];
  const summaries = new Map<Rule, unknown>();

  const run = (rule: Rule): void => {
    const contextWith = (options: Record<string, unknown>): RuleContext<Record<string, unknown>> => ({
      flow,
      model,
      options,
      stepsOf: (integration) => analysisOf(integration, model).steps,
      valuesOf: (integration) => analysisOf(integration, model).values,
      analysisOf: (integration) => analysisOf(integration, model),
      report({ at, message, remedy, evidence, subject, atMost, minor }) {
        if (typeof message !== 'string') throw new Error('a report needs a "message"');
        const path = [...pathOf(at)];
        reports.push({ rule, path, message, remedy, evidence: evidence?.toString(), subject, atMost, minor });
      },
    });
    const active = flow.integrations
      .map((integration) => ({ integration, ...config.settingOf(rule.id, file, integration.integration) }))
      .filter(({ level }) => level !== 'off');
    const forFile = config.settingOf(rule.id, file);
    if (forFile.level === 'off' && active.length === 0) return;

    const whole = contextWith(flow.integrations.length === 1 && active[0] ? active[0].options : forFile.options);
    const summary = rule.summarise?.(whole);
    if (summary !== undefined) summaries.set(rule, detached(summary));
    if (visit.summaryOnly) return;

    finished(rule.export?.(whole));
    for (const { integration, options } of active) {
      const analysis = analysisOf(integration, model);
      const context = { ...contextWith(options), analysis };
      finished(rule.integration?.(integration, context));
      for (const site of analysis.steps) {
        finished(rule.step?.(site, context));
        finished((rule[site.kind] as Rule['step'])?.call(rule, site, context));
      }
      if (rule.value) analysis.values.forEach((site) => finished(rule.value!(site, context)));
      const before = rule.change && visit.predecessorOf?.(integration);
      if (before) finished(rule.change?.(integration, before, context));
    }
  };

  for (const rule of config.rules) {
    try {
      run(rule);
    } catch (error) {
      reports.push(failureOf(rule, error));
    }
  }
  return { reports, summaries };
}
