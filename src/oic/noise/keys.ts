// Everything that flow.yaml leaves out is listed in this folder. docs/flow-yaml.md gives the reasons.

const words = (list: string): ReadonlySet<string> => new Set(list.split(/\s+/));

/** Who changed a thing and when, in any file. */
export const AUDIT_KEYS = words(
  `createdBy createdDate updatedBy updateBy updatedDate latestBy latestDate lastUpdatedBy lastUpdatedDate
   lockedBy lockedDate lockedFlag securedAuditInfo auditInfo lockInfo usageCount vjson-meta`,
);

/** Of an integration, package, project, deployment, event or library. */
export const STAMP_KEYS = words(
  `mod modified validity CAV version oicVersion originalICSVersion lastUpdatedICSVersion smartTags smart_tags
   persistedState project_persisted_state transientState project_transient_state status state revision projectRevision
   origin assets dependencies integration_list hasPublisher hasSubscriber
   mepType mep_type modelType trackingInstanceName tracking_instance_name Manifest-Version Created-By`,
);

/** The value that nearly every export has. Another value is shown. */
export const USUAL_ATTRIBUTES: ReadonlyMap<string, string> = new Map([
  ['type', 'DEVELOPED'],
  ['project_type', 'DEVELOPED'],
  ['scope', 'Private'],
  ['simplifiedMode', 'false'],
  ['clone', 'false'],
  ['open', 'false'],
  ['keywords', '[]'],
]);

export const CONNECTION_NOISE = words(
  `id groupId revision status percentageComplete pluginVersion updatePluginVersion sdkVersion platformVersion`,
);

/** A key into the instance's credential store, and what the adapter caches from the other system's catalogue. */
export const CONNECTION_PROPERTY_NOISE = words(
  `csfkey csfMap lastSaved sourceWSDLSignature serviceEndpoints restResourceURIs`,
);

/** Properties of an action or endpoint in project.xml that repeat what is shown, or describe the designer's state. */
export const DECLARATION_NOISE = words(
  `has-mappings dependent-dvms dependent-xpath-apis parentRefUri apiid sourceTargetStatus`,
);

/** Lines of an expression file that only the designer reads. */
export const EXPRESSION_NOISE = words(`TextExpression NumberOfWarnings NumberOfErrors VariableTypeNamespace`);
