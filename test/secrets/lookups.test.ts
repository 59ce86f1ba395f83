import { expect, test } from 'vitest';
import { exportWith, modelOf } from '../support/reading';

/** In the rows, a cell that must be masked starts with `!`, which is taken off. */
test.each([
  ['a column named after an environment', [{ Name: 'ERP_PASSWORD', PROD_ENV: '!swordfish' }]],
  ['a name column that is called a type', [{ ConfigType: 'ERP_PASSWORD', Value: '!swordfish' }]],
  ['the value before the name', [{ Value: '!swordfish', Name: 'ERP_PASSWORD' }]],
  ['columns without meaning', [{ a: '!Hunter2x', b: 'ERP_PASSWORD' }]],
  ['a plain word before its name', [{ a: '!swordfish', b: 'ERP_PASSWORD' }]],
  ['a value in a column for notes', [{ Description: 'ERP_PASSWORD', Comment: '!Hunter2x' }]],
  [
    'a column per environment',
    [{ Key: 'db.password', DEV: '!alpha', TEST: '!beta', PROD: '!Gamma9', Notes: 'rotated' }],
  ],
  ['numbered environments', [{ Type: 'API_KEY', ENV1: '!k8f3j2h1g0', ENV2: '!p0o9i8u7y6' }]],
  ['a column per region', [{ Name: 'SFTP Password', EMEA: '!Hunter2x', APAC: '!swordfish' }]],
  [
    'a row per environment',
    [
      { c1: 'ERP_PASSWORD', c2: 'DEV2', c3: '!Hunter2x', c4: 'Ask the ERP team' },
      { c1: 'ERP_PASSWORD', c2: 'Production', c3: '!Hunter2x', c4: 'Changed in May 2024' },
    ],
  ],
  [
    'keys and facts beside the value',
    [
      { Name: 'PASSWORD', IntegrationId: 'int001', Value: '!123456', Active: 'Y', UpdatedBy: 'jdoe42', Env: 'fusion2' },
      { Name: 'USER', IntegrationId: 'int001', Value: 'svc_erp1', Active: 'Y', UpdatedBy: 'jdoe42', Env: 'fusion2' },
    ],
  ],
  [
    'a group that other rows have too',
    [
      { a: 'PASSWORD', b: 'fusion2', c: '!Hunter2x' },
      { a: 'HOST', b: 'fusion2', c: 'erp1' },
    ],
  ],
  ['a password that holds the word', [{ Value: '!SuperSecret', Name: 'ERP_PASSWORD' }]],
  ['the same without telling columns', [{ a: '!WinterPassword1', b: 'ERP_PASSWORD' }]],
  ['a name with its system last', [{ Name: 'PASSWORD_ERP', Value: '!Hunter2xy' }]],
  ['a column of names that is called Secret', [{ Secret: 'ERP_PASSWORD', Value: '!swordfish' }]],
  ['a column of passwords', [{ User: 'scott', Password: '!SuperSecret', Host: 'erp1' }]],
  ['a passphrase', [{ Name: 'PGP_PASSPHRASE', Value: '!Correct horse battery staple' }]],
  [
    'a table of messages',
    [
      { Code: 'INVALID_PASSWORD', Value: 'Denied' },
      { Code: 'AUTH_BAD_TOKEN', Value: 'E40100012' },
      { Code: 'PASSWORD_EXPIRED', Value: 'Error-10023' },
      { Code: 'PASSWORD', Value: 'Type it again' },
    ],
  ],
  ['a message of one word', [{ Code: 'ERP_PASSWORD', Message: 'Denied' }]],
  ['a column called key', [{ key: 'a1b2c3d4e5f6a7b8c9d0e1f2a3b4', value: 'EU' }]],
  ['a cell that says key', [{ kind: 'key', value: 'a1b2c3d4e5f6a7b8c9d0e1f2a3b4' }]],
  ['a mapping of fields', [{ shop: 'password', erp: 'USER_PASSWORD' }]],
  [
    'settings about a secret',
    [
      { Name: 'TOKEN_URL', Value: '/oauth2/v1/token' },
      { Name: 'PASSWORD_FILE', Value: 'wallet2.txt' },
    ],
  ],
])('%s', (_, rows) => {
  const withCells = (change) =>
    rows.map((row) => Object.fromEntries(Object.entries(row).map(([column, cell]) => [column, change(cell)])));
  const { flow } = modelOf(exportWith([], { lookups: { L: withCells((cell) => cell.replace(/^!/, '')) } }));
  expect(flow.lookups.L.rows).toEqual(
    withCells((cell) => (cell.startsWith('!') ? expect.stringMatching(/^<secret:\w{8}>$/) : cell)),
  );
});
