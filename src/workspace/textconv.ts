import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { digest } from '../base/digest';
import { InputError, messageOf } from '../base/errors';
import { renderFlow, toYaml } from '../flow/yaml';
import { readExportAt } from '../oic/read';

/**
 * What git shows for a file. An unreadable one gives the cause and a digest, so that a change in it still shows.
 * The path never appears: for a blob it is that of a temporary copy.
 */
export async function convertForGit(path: string): Promise<string> {
  try {
    // To git, `-` is a file like any other.
    return renderFlow(readExportAt(path === '-' ? './-' : path).flow).text;
  } catch (error) {
    const unreadable = error instanceof InputError ? `This file ${error.reason}` : messageOf(error);
    return toYaml({ unreadable, digest: await digestOfFile(path) });
  }
}

/** As a stream, because the file may be past the size limit. */
async function digestOfFile(path: string): Promise<string | undefined> {
  const hash = createHash('sha256');
  try {
    for await (const chunk of createReadStream(path)) hash.update(chunk as Buffer);
  } catch {
    return undefined;
  }
  return digest(hash.digest());
}
