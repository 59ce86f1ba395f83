import type { Analysis } from '../analysis/analysis';
import type { AnalysedValue, ValueSite } from '../analysis/value-sites';
import type { Path } from '../base/data';
import type { ExportModel } from '../flow/export-model';
import type { Flow, Integration, Step, StepKind } from '../flow/model';
import type { SiteOf, StepSite } from '../flow/steps';
import type { Level } from './finding';

export interface Report {
  /** A path into the flow, or a site, step or integration of it. Without one, the report is about the whole export. */
  at?: Path | StepSite | ValueSite | Step | Integration;
  /** What is wrong, as a sentence. */
  message: string;
  /** What to do in the designer, where it is not the rule's usual remedy. */
  remedy?: string;
  /** The offending text. It picks the line within a long value, and tells findings in one place apart. */
  evidence?: string;
  /** Tells findings in one place apart where the evidence is a secret, of which a fingerprint holds nothing. */
  subject?: string;
  /** Keeps a lesser case from being an error, whatever the rule's level. */
  atMost?: 'warn';
  /** Makes a case that few would act on `info`, unless the config itself sets a level for the rule. */
  minor?: true;
}

export interface RuleContext<Options> {
  flow: Flow;
  model: ExportModel;
  /** The rule's defaults, under what the config sets for this file and integration. */
  options: Options;
  report(report: Report): void;
  /** The steps of an integration that can run, in order. */
  stepsOf(integration: Integration): StepSite[];
  /** The literals and expressions of those steps, and of the integration's tracking fields. */
  valuesOf(integration: Integration): AnalysedValue[];
  /** What an integration of this export means. */
  analysisOf(integration: Integration): Analysis;
}

/** The context of a visitor that is called within one integration. */
export interface IntegrationContext<Options> extends RuleContext<Options> {
  analysis: Analysis;
}

/** A visitor for each kind of step, such as `invoke` or `for-each`, whose site has that kind's type. */
type KindVisitors<Options> = {
  [Kind in StepKind]?: (site: SiteOf<Kind>, context: IntegrationContext<Options>) => void;
};

/** An integration as it was at the base revision. */
export interface Predecessor {
  model: ExportModel;
  integration: Integration;
}

export interface Summarised<Summary> {
  file: string;
  summary: Summary;
}

export interface Rule<Options = Record<string, unknown>, Summary = unknown> extends KindVisitors<Options> {
  id: string;
  /** The level that holds until a config sets another. */
  level: Level;
  description: string;
  /** What to do about a finding, in the designer's words. */
  remedy?: string;
  /** A JSON Schema for each option, and each one's default. */
  options?: { schema: Record<keyof Options, object>; defaults: Options };

  /** Called once for each export. */
  export?(context: RuleContext<Options>): void;
  integration?(integration: Integration, context: IntegrationContext<Options>): void;
  /** Called for each step that can run. */
  step?(site: StepSite, context: IntegrationContext<Options>): void;
  /** Called for each literal and expression that can run. */
  value?(site: AnalysedValue, context: IntegrationContext<Options>): void;
  /** Called for each integration that the base revision has too, when there is a base revision. */
  change?(integration: Integration, before: Predecessor, context: IntegrationContext<Options>): void;
  /** Returns the little that `across` needs of one export, as plain data, or undefined for nothing. */
  summarise?(context: RuleContext<Options>): Summary | undefined;
  /** Called once, after the last export. */
  across?(exports: Summarised<Summary>[], report: (file: string, report: Report & { at?: Path }) => void): void;
}

/** Gives a rule its types. Built-in rules and a team's own are written alike. */
export function defineRule<Options extends object = Record<string, unknown>, Summary = unknown>(
  rule: Rule<Options, Summary>,
): Rule {
  return rule as unknown as Rule;
}

/** The schema of an option that lists patterns or names. */
export const TEXT_LIST = { type: 'array', items: { type: 'string', minLength: 1 } };
