import { decodeText } from './text';

const AGAIN = 'Download or export it again.';

/** Says what a file is, when it is not the zip that its name promises. */
export function explainNotZip(bytes: Buffer): string {
  if (bytes.length === 0) return `is empty. ${AGAIN}`;
  const head = decodeText(bytes.subarray(0, 2048)).text.trimStart();
  if (head.startsWith('version https://git-lfs')) {
    return 'is a Git LFS pointer, not the export itself. Run "git lfs pull", or check out with LFS.';
  }
  if (head.startsWith('PK')) {
    return bytes[0] === 0x50 && bytes[1] === 0x4b
      ? `is a zip whose end is missing, as after a cut-off download. ${AGAIN}`
      : 'is a zip that was saved as text, as PowerShell\'s ">" does. Download it again with -OutFile or "curl -o".';
  }
  if (/^<!doctype html|<html/i.test(head)) {
    return 'is a web page, probably a sign-in page, not an export. Check the credentials and download it again.';
  }
  if (/^[{[]/.test(head)) {
    return 'is JSON, probably an error from the OIC API, not an export. Open it to read the error, then download again.';
  }
  return 'is not a zip, so not an OIC export. Export it from OIC again.';
}
