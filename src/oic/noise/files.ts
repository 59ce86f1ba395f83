const NOISE_FILES = [
  // Designer state.
  /\/PROJECT-INF\/(?:layout\d*|analysis|project_messages)\.json$/,
  /stateinfo\.(?:json|xml)$/,
  /\.ser$/,
  // Oracle's own fixed schemas, and copies that the designer derives from what is shown.
  /\/(?:ICSFault\.(?:xsd|wsdl)|(?:ICSIntegrationMetadata|ICSIntegrationProperties|ICSSchedule_1)\.xsd|generated\.wsdl)$/,
  // Written on activation, from the rest of the integration.
  /\/resources\/(?:scheduledOrc\/|bpel\/|RuntimeFault\.wsdl$)/,
  // A jar's own bookkeeping.
  /\.jar!\/META-INF\/MANIFEST\.MF$/,
];

const NOISE_FILE = new RegExp(NOISE_FILES.map(({ source }) => source).join('|'));

export function isNoiseFile(name: string): boolean {
  return NOISE_FILE.test(`/${name}`);
}
