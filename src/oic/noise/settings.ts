/** Keys that the designer adds, drops or restamps on a save, or that repeat the step's name or its shown settings. */
const NOISE = new Set(
  `forceWsdlTypesBuild interactionSpecClass activationSpecClass oic.gen3.invoke activationRegenerateWSDL
   csfkey csfMap lastSaved ConnectionUniqueKey RuntimeJKSUnzipLoc serviceEndpoints restResourceURIs
   pluginVersion ADDVersion RABEngineVersion
   cacName instanceId integrationWSDLName endpointWSDLURL MappingsMetaDataURL referenceName
   integration_created integration_id integration_name integration_endpointURI`.split(/\s+/),
);
const PLUGIN_VERSION = /^cloud\.adapter\.[\w.]+version$/;

/** What the wizard writes unless someone chooses otherwise. Any other value is shown. */
const USUAL = new Set([
  ...usually(
    'false',
    `generatePartnerLink allowChangeDefaultNamespace postQueryParamsAsContent staticNamespace hasAttachment
     isRequestJsonSchema isResponseJsonSchema isRequestRawBytes isResponseRawBytes end2EndJsonEnabled
     requestJsonTopLevelArray responseJsonTopLevelArray isJsonBased privateEndpoint dynamicConnectionEnabled
     dynamicInvokeEnabled inboundAsyncEnabled ackTrackingEnabled GetActiveUnitOfWork ReturnSingleResultSet
     OutputCompletedXml KeepConnections UseProxy IgnorePermissionsOnFile MftOptimization OpaqueSchema Attachment
     FileRefProcessingEnabled decryptContent encryptContent verifyContent DecryptFile encryptFile SignOperation
     pgpAction Unzip UnzipRetainDirectory IncludeMDC enableMTOMProcessing traceOnly parallel chunk`,
  ),
  ...usually(
    'true',
    `HTTPHeadersAdded copyFaultFromModel enforceResponseSizeRestriction generateInboundCredentials
     rest.inbound.security.configurable managedSecurity abstractComplexType copyDescendantTypes
     copyDescendantTypesFullTraverse jcaTransportEnabled skipAttachmentProcessing publishExtendedDataTypes
     ICSFilePull ChangeDirectory EnableFIPSMode IsSSLEnabled DetectOmissions isCollocated systemConnection
     isMetadataAdapter propagateTenantHeaders enableHCMAPIBlacklisting ehfTBA onlyCustomHandlers`,
  ),
  ...usually('application/json', 'RequestMediaType ResponseMediaType'),
  ...usually('REQUEST_RESPONSE', 'invocationStyle targetInvocationStyle MessageExchangePattern'),
  ...usually('request-wrapper', 'RequestElementName ICSUploadSchemaElement'),
  ...usually('{}', 'IcsUiPluginMetadata'),
  ...usually('{"SCHEMA_CONFIGURED":"fileSchemaRequiredNo"}', 'IcsUiPluginMetadata'),
  // What an endpoint gets that was configured from an OpenAPI or WSDL catalogue.
  'RequestElementName=components.schemas.request-wrapper',
  'ResponseElementName=components.schemas.response-wrapper',
  'generateConnectivityPropertiesOutboundRequest=SKIPOUTREQ',
  'applicationVersion=1_0',
  ...Object.entries({
    operations: 'default',
    targetOperation: 'execute',
    AuthenticationType: 'password',
    ResponseElementName: 'response-wrapper',
    ResponseSampleType: 'Sample',
    connectionType: 'restapi',
    serviceType: 'rest',
    applicationVersion: '1.0',
    tradingPartnerMode: 'disabled',
    disableSoapActionValidation: 'No',
    RemoveLastRows: '0',
    vendorName: 'Oracle Corporation',
    adapterType: 'APPLICATION',
    generateConnectivityPropertiesInboundRequest: 'RESTINREQ',
    generateConnectivityPropertiesInboundResponse: 'RESTINRES',
    generateConnectivityPropertiesOutboundRequest: 'RESTOUTREQ',
    generateConnectivityPropertiesOutboundResponse: 'RESTOUTRES',
    generateSecurityPropertiesInboundRequest: 'SECURITYPROPSRESTINREQ',
    generateSecurityPropertiesOutboundRequest: 'SECURITYPROPSRESTOUTREQ',
    EndpointPropertiesHandler: 'oracle.cloud.connector.ics.ICSAdapterEndpointPropertiesHandler',
    // The database adapter's driver and pool.
    DriverClassName: 'oracle.jdbc.OracleDriver',
    PlatformClassName: 'org.eclipse.persistence.platform.database.Oracle10Platform',
    MinConnections: '2',
    MaxConnections: '35',
    MinReadConnections: '1',
    MaxReadConnections: '15',
    // The FTP adapter's client.
    DefaultDateFormat: 'MMM d yyyy',
    RecentDateFormat: 'MMM d HH:mm',
    KeystoreAlgorithm: 'SunX509',
    KeystoreType: 'PKCS12',
    ListParserKey: 'UNIX',
    PreferredCipherSuite: 'aes128-cbc',
    ProxyType: 'http',
    SecurePort: '990',
    SftpBlockSize: '32768',
    TransportProvider: 'socket',
  }).map(([key, value]) => `${key}=${value}`),
]);

const NAMESPACE_KEY = /(?:NS|Name[sS]pace|^operationPath)$/;
const GENERATED_NAMESPACE =
  /^http:\/\/(?:xmlns\.oracle\.com\/cloud\/adapter|TargetNamespace\.com\/fileReference)\/[\w:./-]+$/;
/** Settings that say the same as another one, when they hold the same value. */
const ECHOES: Record<string, string[]> = {
  ResourceName: ['ResourceURI', 'integration_service'],
  resources: ['ResourceURI', 'integration_service'],
  integration_service: ['ResourceURI'],
  operationPath: ['ResourceURI', 'integration_service'],
  actualOperationPath: ['operationPath'],
  integration_operation: ['HttpVerb'],
  operation: ['HttpVerb', 'targetOperation'],
  operationDisplayName: ['targetOperation'],
  PluginID: ['pluginID'],
  ResponseElementName: ['HttpVerb'],
  action: ['targetOperation'],

  verb: ['HttpVerb'],
  resourceUrl: ['ResourceURI'],
};

/** The policy that OIC runs for each one that the designer offers a trigger. */
const RUNTIME_POLICIES = new Map<string | undefined, string>([
  ['BASIC_AUTH', 'oracle/wss_http_token_service_policy'],
  ['OAUTH_INBOUND', 'oracle/http_jwt_token_service_policy'],
  ['MULTI_TOKEN_INBOUND', 'oracle/multi_token_rest_service_policy'],
]);

function usually(value: string, keys: string): string[] {
  return keys.split(/\s+/).map((key) => `${key}=${value}`);
}

/** Settings that the designer builds out of others. */
function isDerived(key: string, value: string, all: ReadonlyMap<string, string>): boolean {
  if (key === 'security') return RUNTIME_POLICIES.get(all.get('securityPolicy')) === value;
  if (key === 'outboundRequestObject') return all.get('faServiceQualifiedName') === value.replace('OSCAdapter}', '}');
  if (key === 'operationPath' && all.get('outboundRequestOperation')?.replace(/[{}]/g, '') === value) return true;
  if (key === 'attachmentXpathInfo')
    return value.startsWith("//*[namespace-uri()='http://xmlns.oracle.com/cloud/adapter/");
  return Object.hasOwn(ECHOES, key) && ECHOES[key]!.some((other) => all.get(other) === value);
}

export function isSettingNoise(key: string, value: string, all: ReadonlyMap<string, string>): boolean {
  return (
    value === '' ||
    NOISE.has(key) ||
    PLUGIN_VERSION.test(key) ||
    USUAL.has(`${key}=${value}`) ||
    // The connection supplies it on activation.
    /^%%[\w.-]+$/.test(value) ||
    (NAMESPACE_KEY.test(key) && GENERATED_NAMESPACE.test(value)) ||
    isDerived(key, value, all)
  );
}
