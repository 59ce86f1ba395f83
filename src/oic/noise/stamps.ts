import { isMap, type Data } from '../../base/data';
import { words } from './words';

/** The parts that OIC describes in a file of its own, and stamps. */
export type Stamped =
  'integration' | 'project' | 'package' | 'deployment' | 'event' | 'library' | 'agent part' | 'asset';

/** Set on each export: its digest and date, the platform's version, and search tags made from the content. */
const OF_EXPORT = `mod modified validity CAV oicVersion originalICSVersion lastUpdatedICSVersion smartTags smart_tags`;
/** Whether it is a draft or active in the instance that it came from, and where that instance got it. */
const STATE = `persistedState project_persisted_state transientState project_transient_state status state origin`;
/** Counts saves. An event's revision is no such counter: steps name it. */
const SAVES = `revision projectRevision`;
/** Sums up the trigger and the tracking fields, which are shown. */
const SUMMARY = `mepType mep_type modelType trackingInstanceName tracking_instance_name`;

// `version` stands in the part's heading, or is that of the platform.
// `dependencies`, `assets`, `integration_list`, `hasPublisher` and `hasSubscriber` index what the flow shows.
const STAMPS: Record<Stamped, ReadonlySet<string>> = {
  integration: words(`${OF_EXPORT} ${STATE} ${SAVES} ${SUMMARY} version dependencies`),
  project: words(`${OF_EXPORT} ${STATE} ${SAVES} version assets dependencies Manifest-Version Created-By`),
  package: words(`${OF_EXPORT} ${STATE} version integration_list`),
  deployment: words(`${OF_EXPORT} ${STATE} ${SAVES} version`),
  event: words(`${OF_EXPORT} ${STATE} hasPublisher hasSubscriber`),
  library: words(`${OF_EXPORT} ${STATE} ${SAVES} version`),
  'agent part': words(`${OF_EXPORT} ${STATE} ${SAVES} ${SUMMARY} version`),
  asset: words(`${OF_EXPORT} ${STATE} ${SAVES} ${SUMMARY} version`),
};

/** Of an event. Any later one is shown. */
export const FIRST_REVISION = '1';

/** The value that nearly every part has. Another value is shown. */
const USUAL_ATTRIBUTES = words(
  `type=DEVELOPED project_type=DEVELOPED scope=Private simplifiedMode=false clone=false open=false keywords=[]
   revision=${FIRST_REVISION}`,
);

/** Who changed or locked a part and when, and how often it is used. */
const AUDIT_FIELDS = words(
  `createdBy createdDate updatedBy updateBy updatedDate latestBy latestDate lastUpdatedBy lastUpdatedDate
   lockedBy lockedDate lockedFlag usageCount`,
);
const AUDIT_BLOCKS = words(`securedAuditInfo auditInfo lockInfo vjson-meta`);

export function isStamp(part: Stamped, key: string): boolean {
  return STAMPS[part].has(key);
}

/** Of an entry at the top of a part's description. */
export function isAttributeNoise(part: Stamped, key: string, value: Data): boolean {
  if (isStamp(part, key) || AUDIT_FIELDS.has(key) || AUDIT_BLOCKS.has(key) || value === '' || value === null)
    return true;
  return typeof value === 'object' ? Object.keys(value).length === 0 : USUAL_ATTRIBUTES.has(`${key}=${value}`);
}

/**
 * For Oracle's descriptions of a part, which repeat audit fields further down.
 * Never for what people wrote, where `createdBy` is a field like any other.
 */
export function withoutAudit<T extends Data>(data: T): T {
  if (Array.isArray(data)) return data.map(withoutAudit) as T;
  if (!isMap(data)) return data;
  const kept = Object.entries(data).filter(
    ([key, value]) => !AUDIT_BLOCKS.has(key) && !(AUDIT_FIELDS.has(key) && typeof value !== 'object'),
  );
  return Object.fromEntries(kept.map(([key, value]) => [key, withoutAudit(value)])) as T;
}
