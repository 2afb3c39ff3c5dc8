import { type SavedFile } from '@rollbook/client';

/** A link cannot carry the token, so a file is fetched first and handed over after. */
export function saveFile({ content, fileName }: SavedFile): void {
  const link = Object.assign(document.createElement('a'), { href: URL.createObjectURL(content), download: fileName });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
