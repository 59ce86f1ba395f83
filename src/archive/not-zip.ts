import { decodeText } from './text';

const AGAIN = 'Download or export it again.';

/** How files begin that people save in an export's place, and what to say about each. */
const LOOKALIKES: [RegExp, string][] = [
  [/^$/, `is empty. ${AGAIN}`],
  [
    /^version https:\/\/git-lfs/,
    'is a Git LFS pointer, not the export itself. Run "git lfs pull", or check out with LFS.',
  ],
  [
    /^(?:PK|80\n75\n)/,
    'is a zip that was saved as text, as PowerShell\'s ">" does. Download it again with -OutFile or "curl -o".',
  ],
  [/^"?UEsDB/, 'is a zip in base64. Decode it first, with "base64 -d" or "certutil -decode".'],
  [/^HTTP\/\d/, 'starts with HTTP headers, as "curl -i" saves them. Download it again without -i.'],
  [
    /^[{[]/,
    'is JSON, probably an error from the OIC API, not an export. Open it to read the error, then download again.',
  ],
  [
    /<!doctype html|<html/i,
    'is a web page, probably a sign-in page, not an export. Check the credentials and download it again.',
  ],
  [
    /^</,
    'is XML, not an export. Name the whole export or its folder, or open this file to see whether it holds an error.',
  ],
  [/^(?:7z\xbc|Rar!)/, 'is a 7z or RAR archive, not a zip. Unpack it and use the export inside.'],
];

/** Says what a file is, when it is not the whole zip that its name promises. */
export function explainNotZip(bytes: Buffer): string {
  if (bytes.toString('latin1', 0, 2) === 'PK')
    return `is a zip whose end is missing, as after a cut-off download. ${AGAIN}`;
  if (bytes.toString('hex', 0, 2) === '1f8b') return 'is compressed with gzip. Unpack it and use the export inside.';
  const head = decodeText(bytes.subarray(0, 2048)).text.trimStart();
  return (
    LOOKALIKES.find(([start]) => start.test(head))?.[1] ??
    'is not a zip, so not an OIC export. Export it from OIC again.'
  );
}
