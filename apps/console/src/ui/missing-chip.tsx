import { TriangleAlert } from 'lucide-react';
import { useState } from 'react';
import { counted } from '../format/figures';
import { Dialog } from './dialog';
import { Message } from './message';
import { Panel } from './panel';

export const isAboutMissingInput = (message: string): boolean => /\b(is|are) missing\b/.test(message);

/** The server gives a sentence for each input, and after it one that says how to enter it. */
const itemsIn = (text: string): string[] => [...new Set(text.split(/\n|(?<=\.) (?=The )/))];

/** What a figure waits for, as a chip that opens the list. */
export function MissingChip({ text, tabIndex }: { text: string; tabIndex?: number }) {
  const [isOpen, setOpen] = useState(false);
  const items = itemsIn(text);
  const missing = items.filter(isAboutMissingInput).length;
  const title = missing > 0 ? 'Missing inputs' : 'Why it has stopped';
  return (
    <>
      <button
        type="button"
        className="badge chip tone-warn"
        tabIndex={tabIndex}
        aria-haspopup="dialog"
        onClick={() => setOpen(true)}
      >
        <TriangleAlert /> {missing > 0 ? `${counted(missing, 'input')} missing` : 'Stopped'}
      </button>
      {isOpen && (
        <Dialog label={title} onClose={() => setOpen(false)}>
          <Panel title={title} onClose={() => setOpen(false)}>
            <ul className="items">
              {items.map((item) => (
                <li key={item}>
                  <Message text={item} />
                </li>
              ))}
            </ul>
          </Panel>
        </Dialog>
      )}
    </>
  );
}
