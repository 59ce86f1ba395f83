// The library. Everything here is public, and keeps working in later releases.

export { InputError, UserError } from './base/errors';
export { readExportAt, type ReadOptions } from './oic/read';
export { renderFlow, type RenderedFlow } from './flow/yaml';
export { validateFlow, type ShapeError } from './flow/validate';
export { diffExports } from './diff/diff';
export { lintExport, lintPaths, readExport, type LintExportOptions, type LintPathsOptions } from './workspace/library';
export { defineRule, type Predecessor, type Report, type Rule, type RuleContext, type Summarised } from './lint/rule';

export { allSteps, kindOf, nameOf, type StepSite } from './flow/steps';
export { isExpression, tokensOf } from './flow/values';
export { callsIn, variablesIn, type Call } from './xpath/query';

export type { Change, Detail, ExportDiff, IntegrationDiff } from './diff/changes';
export type { ExportModel, Notice } from './flow/export-model';
export type { Connection, Flow, Integration, Lookup, MapItem, Step, StepKind, Value } from './flow/model';
export type { ConfigFile } from './lint/config/config-file';
export type { Finding, Level, Severity, UnreadableFile } from './lint/finding';
export type { PatternRule } from './lint/pattern-rule';
export type { ValueSite } from './analysis/value-sites';
export type { Token } from './xpath/tokens';
