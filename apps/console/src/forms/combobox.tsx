import { useCombobox } from 'downshift';
import { ChevronDown } from 'lucide-react';
import { type ComponentProps } from 'react';
import { flushSync } from 'react-dom';
import { searchFor } from '../format/words';

const MOST_OPTIONS = 60;

export interface Suggestion {
  readonly value: string;
  readonly hint?: string;
}

export interface TextProps extends Omit<ComponentProps<'input'>, 'value' | 'onChange' | 'ref'> {
  readonly value: string;
  readonly onChange: (value: string) => void;
}

/** Offers the known names, and takes any other. */
export function Combobox({ options, value, onChange, id, ...input }: TextProps & { options: readonly Suggestion[] }) {
  const matches = searchFor(options.some((option) => option.value === value) ? '' : value);
  const items = options.filter((option) => matches(`${option.value} ${option.hint ?? ''}`)).slice(0, MOST_OPTIONS);
  const { isOpen, highlightedIndex, getInputProps, getMenuProps, getItemProps } = useCombobox({
    items,
    inputId: id,
    inputValue: value,
    selectedItem: null,
    itemToString: (option) => option?.value ?? '',
    // Downshift calls this from an effect, whose updates React may put off. An edit of another field meanwhile would
    // then bring back the text from before the choice, so the choice is drawn as soon as the effect has ended.
    onSelectedItemChange({ selectedItem }) {
      if (selectedItem) queueMicrotask(() => flushSync(() => onChange(selectedItem.value)));
    },
  });
  const isShown = isOpen && items.length > 0;
  return (
    <div className="combobox">
      <input
        className="input"
        spellCheck={false}
        {...getInputProps({
          ...input,
          onChange: ({ currentTarget }) => onChange(currentTarget.value),
          'aria-expanded': isShown,
        })}
        aria-labelledby={undefined}
      />
      <ChevronDown />
      <ul className="options floating" hidden={!isShown} {...getMenuProps({ 'aria-label': 'Suggestions' })}>
        {isShown &&
          items.map((item, index) => (
            <li key={item.value} {...getItemProps({ item, index })} aria-selected={index === highlightedIndex}>
              {item.value}
              {item.hint && <small className="faint">{item.hint}</small>}
            </li>
          ))}
      </ul>
    </div>
  );
}
