/** The address of a request with some parameters changed, or, where they are undefined, left out. */
export function addressWith(url: string, changes: Readonly<Record<string, string | number | undefined>>): string {
  const { pathname, searchParams } = new URL(url, 'http://localhost');
  for (const [name, value] of Object.entries(changes)) {
    if (value === undefined) searchParams.delete(name);
    else searchParams.set(name, String(value));
  }
  return `${pathname}?${searchParams.toString()}`;
}

export const linkTo = (next: string): { link: string } => ({ link: `<${next}>; rel="next"` });
