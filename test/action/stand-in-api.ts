import { createServer } from 'node:http';
import { connect } from 'node:net';
import { onTestFinished } from 'vitest';

export const TOKEN = 'stand-in-workflow-token';
export const WORKFLOW_USER = { login: 'github-actions[bot]', type: 'Bot' };
const FORBIDDEN = [403, { message: 'Resource not accessible by integration' }];

/**
 * The comments of pull request 7 of acme/oic, on loopback and under GitHub Enterprise's path.
 * `faults` answer the next requests in turn: `{ status, headers, message, method, afterDoing }`, or `{ drop: true }`.
 */
export async function standInApi({ comments = [], readOnly = false, user = WORKFLOW_USER } = {}) {
  const api = { url: '', comments, faults: [], requests: [] };
  api.comments.forEach((comment, index) => (comment.id = index + 1));

  function answer(method, url, body) {
    const route = `${method} ${url.pathname.replace('/api/v3', '').replace('/repos/acme/oic/issues', '')}`;
    if (route === 'GET /user') return user.type === 'Bot' ? FORBIDDEN : [200, user];
    if (route === 'POST /api/graphql') return [200, { data: { viewer: { login: user.login } } }];
    if (route === 'GET /7/comments') {
      const size = Math.min(100, Number(url.searchParams.get('per_page') ?? 30));
      const page = Number(url.searchParams.get('page') ?? 1);
      const link = (number, rel) => `<${url.origin}${url.pathname}?per_page=${size}&page=${number}>; rel="${rel}"`;
      const links = [page > 1 && link(page - 1, 'prev'), page * size < comments.length && link(page + 1, 'next')];
      return [200, comments.slice((page - 1) * size, page * size), { link: links.filter(Boolean).join(', ') }];
    }
    const existing = comments.find(({ id }) => route === `PATCH /comments/${id}`);
    if (!existing && route !== 'POST /7/comments') return [404, { message: 'Not Found' }];
    if (readOnly) return FORBIDDEN;
    if (body.length > 65_536) return [422, { message: 'Validation Failed' }];
    // As on GitHub, write access is enough to edit anyone's comment.
    if (existing) return [200, Object.assign(existing, { body })];
    comments.push({ id: comments.length + 1, user, body });
    return [201, comments.at(-1)];
  }

  const server = createServer(async (request, response) => {
    const text = Buffer.concat(await request.toArray()).toString();
    const { method } = request;
    api.requests.push(method);
    const handle = () =>
      request.headers.authorization === `Bearer ${TOKEN}` && request.headers['user-agent']
        ? answer(method, new URL(request.url, api.url), text && JSON.parse(text).body)
        : [401, { message: 'Bad credentials' }];
    const fault = (api.faults[0]?.method ?? method) === method ? api.faults.shift() : undefined;
    if (fault?.afterDoing) handle();
    if (fault?.drop) return void request.socket.destroy();
    const [status, data, headers] = fault
      ? [fault.status, fault.data ?? { message: fault.message ?? 'Server Error' }, fault.headers]
      : handle();
    response.writeHead(status, { 'content-type': 'application/json', ...headers }).end(JSON.stringify(data));
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void server.close().closeAllConnections());
  api.url = `http://127.0.0.1:${server.address().port}/api/v3`;
  return api;
}

/** A proxy on loopback that notes what it is asked for, and leads every tunnel to the stand-in. */
export async function standInProxy(api) {
  const proxy = { address: '', tunnels: [] };
  const server = createServer().on('connect', (request, socket) => {
    proxy.tunnels.push([request.url, request.headers['proxy-authorization']]);
    const target = connect(Number(new URL(api.url).port), '127.0.0.1', () => {
      socket.write('HTTP/1.1 200 OK\r\n\r\n');
      socket.pipe(target).pipe(socket);
    });
    for (const end of [socket, target]) end.on('error', () => [socket, target].forEach((each) => each.destroy()));
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void server.close());
  proxy.address = `127.0.0.1:${server.address().port}`;
  return proxy;
}
