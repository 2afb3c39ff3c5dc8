const KEY = 'rollbook.token';

/** Session storage belongs to one tab, so two people can work side by side, and closing the tab signs out. */
export const savedToken = (): string | null => sessionStorage.getItem(KEY);

export function saveToken(token: string | null): void {
  if (token === null) sessionStorage.removeItem(KEY);
  else sessionStorage.setItem(KEY, token);
}

/** Moves the token of a sign-in link out of the address, before it can be copied or bookmarked. */
export function takeTokenFromAddress(): boolean {
  const token = new URLSearchParams(location.hash.slice(1)).get('token');
  if (token === null) return false;
  history.replaceState(null, '', location.pathname + location.search);
  saveToken(token);
  return true;
}
