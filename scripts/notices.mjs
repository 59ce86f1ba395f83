// The page and the executable hold other people's code, and so must carry its licences.
import { readdirSync, readFileSync } from 'node:fs';

const PACKAGE_FOLDER = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/;

export const notice = (title, text) => `${title}\n${'='.repeat(title.length)}\n\n${text.replaceAll('\r', '').trim()}\n`;

function packageNotice(folder) {
  const { name, version } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
  const file = readdirSync(folder).find((each) => /^(?:licen[cs]e|copying)/i.test(each));
  if (!file) throw new Error(`${name} comes with no licence file, so it cannot be bundled.`);
  return notice(`${name} ${version}`, readFileSync(`${folder}/${file}`, 'utf8'));
}

/** iarlint's licence, and that of each package that went into these results of esbuild. */
export function noticesFor(results) {
  const inputs = results.flatMap(({ metafile }) => Object.keys(metafile.inputs));
  const folders = new Set(inputs.flatMap((path) => PACKAGE_FOLDER.exec(path)?.[0] ?? []));
  return [notice('iarlint', readFileSync('LICENSE', 'utf8')), ...[...folders].map(packageNotice).sort()].join('\n');
}
