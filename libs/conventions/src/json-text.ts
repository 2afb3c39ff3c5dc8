const STARTS_LIKE_JSON = /^\s*[[{]/;

/** For text that may be a plain value, or a JSON list or object. */
export const startsLikeJson = (text: string): boolean => STARTS_LIKE_JSON.test(text);

/** Undefined where the text is not valid JSON. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
