import { iar, invoke, map, reply, trigger, zip } from '../../fixtures/builder/index.mjs';

export const BAD_URL = 'https://erp-test.acme-shop.com/hooks/orders';

/** One small integration whose map holds these fields. A new `seed` is a re-export. */
export function entriesWith(fields, options = {}) {
  const request = Object.fromEntries(Object.keys(fields).map((name) => [name, '']));
  return iar({
    code: 'ORDERS',
    tracking: { id: '/execute/request-wrapper/id' },
    steps: [
      trigger('Receive', { connection: 'SHOP', path: '/orders', request: { id: 'A1' }, response: { ok: true } }),
      map('Create', fields),
      invoke('Create', { connection: 'ERP', path: '/salesOrders', request }),
      map('Receive', { ok: 'true()' }),
      reply('Receive'),
    ],
    ...options,
  });
}

export const storeEntries = (store, options = {}) => entriesWith({ Store: `'${store}'` }, options);

/** An export in which lint finds no error. */
export const clean = (store = 'FG01', options = {}) => zip(storeEntries(store, options));

/** An export with one error: a URL typed into its map. */
export const faulty = (options = {}) => clean(BAD_URL, options);

/** The files of an export, unpacked into a folder, as `commit` of the sandbox takes them. */
export const unpacked = (folder, entries) =>
  Object.fromEntries([...entries].map(([name, content]) => [folder ? `${folder}/${name}` : name, content]));
