import { labelOf, midSentence } from '../format/words';

/**
 * The server calls fields by their names, such as `tradeDate`, and a form by their labels.
 * What stands in quotes is the user's own text, and stays as it is.
 */
export function withLabels(message: string, names: readonly string[]): string {
  return message.replace(/"[^"]*"|^[a-z]\w*|\b[a-z]+[A-Z]\w*/g, (word, at: number) => {
    if (!names.includes(word)) return word;
    const { label } = labelOf(word);
    return at === 0 ? label : midSentence(label);
  });
}
