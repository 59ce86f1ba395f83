import { XML_NAMESPACE } from '../../archive/xml/element';
import type { DataMap } from '../../base/data';
import { words } from './words';

/** At the top of a connection's file: its ids and state in one instance, and the versions of its adapter. */
export const CONNECTION_NOISE = words(
  `id groupId revision status percentageComplete pluginVersion updatePluginVersion sdkVersion platformVersion`,
);

/** At the top of a connection's file, while they are false. Older exports do not have them. */
export const CONNECTION_FLAGS = ['hidden', 'hasOverride', 'privateEndpoint', 'publicScope'];

/** Among a connection's properties. */
export const CONNECTION_PROPERTY_NOISE = new Set([
  // A key into the instance's credential store, and when it was last written.
  ...words(`csfkey csfMap lastSaved`),
  // What the adapter caches from the other system's catalogue.
  ...words(`sourceWSDLSignature serviceEndpoints restResourceURIs`),
]);

/** Among the properties of an action or endpoint in project.xml. */
export const DECLARATION_NOISE = new Set([
  // An index of what its maps and expressions, which are shown, hold and use.
  ...words(`has-mappings dependent-dvms dependent-xpath-apis`),
  // Generated ids of the step around it and of the function that it calls.
  ...words(`parentRefUri apiid`),
  // Whether the designer takes it for complete.
  'sourceTargetStatus',
]);

/** In a tracking slot of project.xml: the designer's verdict on the slot, which newer exports add. */
export const TRACKING_NOISE = ['isValid'];

/** Among the lines of an expression file. */
export const EXPRESSION_NOISE = new Set([
  // The expression as the editor displays it. `XpathExpression` is what runs.
  'TextExpression',
  // The designer's diagnostics.
  ...words(`NumberOfWarnings NumberOfErrors`),
  // Follows from the variable's type.
  'VariableTypeNamespace',
]);

/** The same, in the file of a jq expression. */
export const JQ_NOISE = words(`textExpression numberOfWarnings numberOfErrors variableTypeNamespace`);

/** At the top of stitch.json: the version of its layout, a fixed remark, and the designer's index and error counts. */
export const STITCH_NOISE = ['version', 'name', 'state'];

/** Beside a path in stitch.json: what the designer derives from it. Any other value is shown. */
export const USUAL_STITCH_VALUES: DataMap = { index_for_xsdAny: 0, isLastStepXsdAnyType: false };

/** On the elements of a map: the mapper's ids, and which prefixes the result declares. */
export const XSLT_ATTRIBUTE_NOISE = new Set([
  `{${XML_NAMESPACE}}id`,
  'exclude-result-prefixes',
  '{http://www.w3.org/1999/XSL/Transform}exclude-result-prefixes',
  '{http://www.oracle.com/XSL/Transform/java}ignorexmlids',
]);

/** The parts of a .jca file, and their attributes that only repeat the step's name, adapter or operation. */
export const JCA_PARTS = new Map([
  [
    'adapter-config',
    [
      'name',
      'adapter',
      'adapterType',
      'wsdlLocation',
      'rtWsdlLocation',
      'xsdTargetNamespace',
      'instanceId',
      'multiResource',
    ],
  ],
  ['connection-factory', ['location']],
  ['non-managed-connection', ['managedConnectionFactoryClassName']],
  ['endpoint-interaction', ['portType', 'operation', 'agent', 'onpremise']],
  ['endpoint-activation', ['portType', 'operation', 'agent', 'onpremise']],
  ['interaction-spec', ['className']],
  ['activation-spec', ['className']],
  ['property', ['name', 'value']],
]);

/** In a library's file: shown in a signature, or the designer's notes on where the file was uploaded and how it parsed. */
export const LIBRARY_PARTS = new Map([
  ['source', ['apiDefinitions', 'apiIdList', 'fileName', 'libraryCode', 'path']],
  [
    'api',
    [
      'name',
      'classification',
      'inputParameters',
      'outputParameters',
      'libraryCode',
      'duplicateFnFlag',
      'unsupportedSyntax',
    ],
  ],
]);

/** At the top of a database endpoint's mappings, and of each table there: names made from the step's and the table's. */
export const MAPPING_NOISE = words(`name class alias`);
