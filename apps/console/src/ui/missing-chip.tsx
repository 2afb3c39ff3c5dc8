import { TriangleAlert } from 'lucide-react';
import { counted } from '../format/figures';
import { Chip } from './chip';
import { Message } from './message';

export const isAboutMissingInput = (message: string): boolean => /\b(is|are) missing\b/.test(message);

/** The server gives a sentence for each input, and after it one that says how to enter it. */
const itemsIn = (text: string): string[] => [...new Set(text.split(/\n|(?<=\.) (?=The )/))];

/** What a figure waits for, as a chip that opens the list. */
export function MissingChip({ text, tabIndex }: { text: string; tabIndex?: number }) {
  const items = itemsIn(text);
  const missing = items.filter(isAboutMissingInput).length;
  const title = missing > 0 ? 'Missing inputs' : 'Why it has stopped';
  const label = (
    <>
      <TriangleAlert /> {missing > 0 ? `${counted(missing, 'input')} missing` : 'Stopped'}
    </>
  );
  return (
    <Chip label={label} isWarning tabIndex={tabIndex} title={title}>
      <ul className="items">
        {items.map((item) => (
          <li key={item}>
            <Message text={item} />
          </li>
        ))}
      </ul>
    </Chip>
  );
}
