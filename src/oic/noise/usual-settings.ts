/** What the wizard writes unless someone chooses otherwise. Any other value is shown. */
export const USUAL_SETTINGS: ReadonlySet<string> = new Set([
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

function usually(value: string, keys: string): string[] {
  return keys.split(/\s+/).map((key) => `${key}=${value}`);
}
