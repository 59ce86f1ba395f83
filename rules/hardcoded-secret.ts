import { secretsIn } from '../src/secrets/marker';
import { defineRule } from '../src/lint/rule';
import { eachText } from '../src/base/data';

const SCHEMA_FILE = /\.(?:xsd|wsdl|wadl)\b/;
const REPLACE = 'Then replace the secret, since anyone who has this file can read it.';

export default defineRule({
  id: 'hardcoded-secret',
  level: 'error',
  description: 'The export holds a password, a token or a private key.',
  remedy: `Keep it in the connection's security policy or in a vault. ${REPLACE}`,
  export({ flow, model, report }) {
    eachText(flow, (text, path, isKey) => {
      // flow.yaml shows only a digest of a left-over or unfamiliar file, but the export holds all of it.
      const isFile = !isKey && path.at(-2) === 'files' && !SCHEMA_FILE.test(String(path.at(-1)));
      const content = isFile ? JSON.stringify(model.contentOf(text) ?? text) : text;
      if (!content.includes('<secret:')) return;
      for (const evidence of new Set(secretsIn(content))) {
        const found = { at: [...path], evidence };
        if (path[0] === 'connections' && path[2] === 'attachments') {
          const remedy = `Export again without the attachment, and upload it in each environment. ${REPLACE}`;
          report({ ...found, message: 'A private key or keystore is attached to the connection.', remedy });
        } else if (path.includes('samples')) {
          const remedy = `Put a made-up value such as "xxx" in the sample. ${REPLACE}`;
          report({ ...found, message: 'A sample payload holds a password or token.', remedy });
        } else if (isFile)
          report({ ...found, message: `The file ${String(path.at(-1))} holds a password, token or key.` });
        else report({ ...found, message: 'A password, token or key is hard-coded.' });
      }
    });
  },
});
