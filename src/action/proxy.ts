export interface Answer {
  status: number;
  ok: boolean;
  headers: Pick<Headers, 'get' | 'has'>;
  text: string;
}

interface Request {
  method: string;
  headers: Record<string, string>;
  body: string | undefined;
  signal: AbortSignal;
}

/** As `fetch`, which by itself ignores HTTPS_PROXY, HTTP_PROXY and NO_PROXY. */
export async function fetchThroughProxy(url: string, request: Request, env: NodeJS.ProcessEnv): Promise<Answer> {
  const setting = (name: string): string => (env[name] || env[name.toUpperCase()] || '').trim();
  const [httpProxy, httpsProxy] = ['http_proxy', 'https_proxy']
    .map(setting)
    .map((address) => (address && !address.includes('://') ? `http://${address}` : address));
  if (!httpProxy && !httpsProxy) return answerOf(await fetch(url, request));

  const undici = await import('undici');
  // To the runner and to git, a name also stands for the names below it.
  const noProxy = setting('no_proxy').replace(/(?<=^|[,\s])\w[^,\s]*/g, '$&,.$&');
  const dispatcher = new undici.EnvHttpProxyAgent({ httpProxy, httpsProxy, noProxy });
  try {
    return await answerOf(await undici.fetch(url, { ...request, dispatcher }));
  } finally {
    await dispatcher.destroy();
  }
}

async function answerOf(response: Omit<Answer, 'text'> & { text(): Promise<string> }): Promise<Answer> {
  const { status, ok, headers } = response;
  return { status, ok, headers, text: await response.text() };
}
