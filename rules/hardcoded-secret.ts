import { secretsIn } from '../src/flow/secrets';
import { defineRule } from '../src/lint/rule';
import { eachText } from '../src/lint/texts';

const REPLACE = 'Then replace the secret, since anyone who has this file can read it.';

export default defineRule({
  id: 'hardcoded-secret',
  level: 'error',
  description: 'The export holds a password, a token or a private key.',
  remedy: `Keep it in the connection's security policy or in a vault. ${REPLACE}`,
  export({ flow, report }) {
    eachText(flow, (text, path) => {
      if (!text.includes('<secret:')) return;
      for (const evidence of new Set(secretsIn(text))) {
        const found = { at: [...path], evidence };
        if (path[0] === 'connections' && path[2] === 'attachments') {
          const remedy = `Export again without the attachment, and upload it in each environment. ${REPLACE}`;
          report({ ...found, message: 'A private key or keystore is attached to the connection.', remedy });
        } else if (path.includes('samples')) {
          const remedy = `Put a made-up value such as "xxx" in the sample. ${REPLACE}`;
          report({ ...found, message: 'A sample payload holds a password or token.', remedy });
        } else report({ ...found, message: 'A password, token or key is hard-coded.' });
      }
    });
  },
});
