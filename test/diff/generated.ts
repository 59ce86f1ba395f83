/** Makes and edits flows from a seed. Values are unique, so each can be traced; maps, stops and switches repeat. */
export function generator(seed) {
  let state = (Math.abs(seed) % 2147483646) + 1;
  let count = 0;
  const below = (limit) => (state = (state * 48271) % 2147483647) % limit;
  const one = (items) => items[below(items.length)];
  const fresh = (prefix) => `${prefix}${++count}x`;
  const some = (most, make) => Array.from({ length: 1 + below(most) }, make).flat();

  const leaves = [
    () => ({ log: fresh('Log'), message: fresh('v') }),
    () => ({ assign: fresh('Set'), set: some(2, () => ({ [`$${one(['a', 'b', 'c'])}`]: fresh('v') })) }),
    () => [{ map: 'In', fields: [{ status: fresh('v') }] }, { reply: 'In' }],

    () => {
      const name = fresh('Call');
      const fields = some(3, () => ({ [one(['id', 'name', 'total'])]: fresh('v') }));
      return [
        { map: name, fields: [...fields, { if: `=${fresh('v')}`, fields: [{ extra: fresh('v') }] }] },
        { invoke: name, connection: 'ERP', endpoint: `POST /${fresh('v')}`, settings: { Timeout: fresh('v') } },
        { log: fresh('Log'), message: `=concat('${fresh('v')}', $${name}/id)` },
      ];
    },
  ];
  const blocks = [
    (depth) => ({ scope: fresh('Scope'), steps: steps(depth), 'on-fault': [{ catch: 'all', steps: steps(0) }] }),
    (depth) => ({ while: fresh('Loop'), condition: `=${fresh('v')}`, steps: steps(depth) }),
    (depth) => ({
      switch: null,
      branches: [
        ...some(2, () => ({ when: `=${fresh('v')}`, steps: steps(depth) })),
        { otherwise: null, steps: steps(0) },
      ],
    }),
  ];
  const steps = (depth) => [
    ...some(3, () => (depth > 0 && below(2) === 0 ? one(blocks)(depth - 1) : one(leaves)())),
    ...(below(3) === 0 ? [{ stop: null }] : []),
  ];

  const listsIn = (list) => [
    list,
    ...list.flatMap((step) =>
      [step, ...(step.branches ?? []), ...(step['on-fault'] ?? [])].flatMap((part) =>
        part.steps ? listsIn(part.steps) : [],
      ),
    ),
  ];
  const place = (flow, test = () => true) =>
    one(listsIn(flow).flatMap((list) => list.flatMap((step, index) => (test(step) ? { list, index, step } : []))));
  const insert = (flow, added) => {
    const list = one(listsIn(flow));
    list.splice(below(list.length + 1), 0, ...added);
  };
  const rewrite = (flow, from, to) =>
    flow.splice(0, flow.length, ...JSON.parse(JSON.stringify(flow).replaceAll(from, to)));
  const replaceOne = (flow, pattern, prefix) => {
    const found = JSON.stringify(flow).match(pattern);
    if (found) rewrite(flow, one(found), fresh(prefix));
  };

  const edits = {
    edit: (flow) => replaceOne(flow, /v\d+x/g, 'v'),
    rename: (flow) => replaceOne(flow, /(?:Log|Set|Call|Scope|Loop)\d+x/g, 'Log'),
    add: (flow) => insert(flow, steps(1)),
    remove(flow) {
      const found = place(flow);
      found?.list.splice(found.index, 1);
    },
    move(flow) {
      const found = place(flow, (step) => !('stop' in step || 'reply' in step));
      if (found) insert(flow, found.list.splice(found.index, 1));
    },
    wrap(flow) {
      const found = place(flow);
      found?.list.splice(found.index, 0, {
        scope: fresh('Scope'),
        steps: found.list.splice(found.index, 1 + below(3)),
      });
    },
  };

  return {
    flow: (parts = 2) => Array.from({ length: parts }, () => steps(3)).flat(),
    edited(flow, names) {
      const copy = structuredClone(flow);
      for (const name of names) edits[name](copy);
      return copy;
    },
  };
}

export const EDITS = ['edit', 'rename', 'add', 'remove', 'move', 'wrap'];
