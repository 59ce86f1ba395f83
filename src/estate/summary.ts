import { analysisOf, type Analysis } from '../analysis/analysis';
import type { Reference } from '../analysis/references';
import { compact, perObject } from '../base/data';
import type { ExportModel } from '../flow/export-model';
import { projectCodeOf } from '../flow/identity';
import type { Flow, Integration } from '../flow/model';
import { withoutDigests } from '../secrets/without-digests';
import { callAt, type Call } from './calls';
import { contentOf, sharedPartsOf, type SharedPart } from './parts';

/** A reference, and for a local call what it sends and reads. */
export interface Usage extends Reference {
  call?: Call;
}

export interface IntegrationSummary {
  code: string;
  version?: string;
  name?: string;
  /** A step or a file could not be read, so it may use more than is listed. */
  isPartial?: true;
  uses: Usage[];
}

/** Something that an export carries beside its integrations. */
export interface PartSummary extends Pick<SharedPart, 'kind' | 'name' | 'version' | 'key'> {
  /** Equal for copies that behave alike, whatever their secrets. */
  content: string;
  /** Of a connection. */
  adapter?: string;
  /** Of a lookup. */
  columns?: string[];
  rows?: number;
  /** Of a library. */
  functions?: string[];
}

/** All that the index keeps of an export: plain JSON, with no secret, no digest of one and not the file's name. */
export interface ExportSummary {
  project?: string;
  integrations: IntegrationSummary[];
  parts: PartSummary[];
}

function usageOf(reference: Reference, analysis: Analysis): Usage {
  const { kind, key, path } = reference;
  return {
    ...reference,
    // Without its digest, a masked key would equal every other.
    key: key?.includes('<secret') ? undefined : key,
    call: kind === 'integration' && path.at(-1) === 'calls' ? callAt(analysis, path.slice(0, -1)) : undefined,
  };
}

function integrationSummary(integration: Integration, model: ExportModel): IntegrationSummary {
  const analysis = analysisOf(integration, model);
  return {
    code: integration.integration,
    version: integration.version,
    name: integration.name,
    isPartial: (!analysis.isComplete && integration.style !== 'flat') || undefined,
    uses: analysis.references.map((reference) => usageOf(reference, analysis)),
  };
}

function partSummary(part: SharedPart, flow: Flow): PartSummary {
  const { kind, name, version, key } = part;
  const signatures = part.kind === 'library' ? Object.keys(part.data.functions ?? {}) : [];
  return compact({
    kind,
    name,
    version,
    key,
    content: contentOf(part, flow),
    adapter: part.kind === 'connection' ? part.data.adapter : undefined,
    columns: part.kind === 'lookup' ? part.data.columns : undefined,
    rows: part.kind === 'lookup' ? (part.data.rows?.length ?? 0) : undefined,
    functions: signatures.map((signature) => signature.split('(')[0]!),
  });
}

/** The summary of one export. It shares nothing with the model, so it does not keep that in memory. */
export const summaryOf = perObject((model: ExportModel): ExportSummary => {
  const summary: ExportSummary = {
    project: projectCodeOf(model.flow),
    integrations: model.flow.integrations.map((integration) => integrationSummary(integration, model)),
    parts: sharedPartsOf(model.flow).map((part) => partSummary(part, model.flow)),
  };
  return JSON.parse(JSON.stringify(withoutDigests(summary, [model.flow]))) as ExportSummary;
});

/** A summary with only the parts and uses of one kind. */
export function narrowedTo(kind: Reference['kind'], { project, integrations, parts }: ExportSummary): ExportSummary {
  return {
    project,
    integrations: integrations.map((each) => ({ ...each, uses: each.uses.filter((use) => use.kind === kind) })),
    parts: parts.filter((part) => part.kind === kind),
  };
}
