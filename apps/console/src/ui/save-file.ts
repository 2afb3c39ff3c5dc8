import { type SavedFile } from '@rollbook/client';

/** Saves a file that has already been fetched. A plain link would not do, as it cannot send the token. */
export function saveFile({ content, fileName }: SavedFile): void {
  const link = Object.assign(document.createElement('a'), { href: URL.createObjectURL(content), download: fileName });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
