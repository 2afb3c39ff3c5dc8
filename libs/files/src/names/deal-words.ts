import { wordsIn } from '../cells/cell';

/** `ended` is a trade that is over, in a row that may hold the terms of its start or of its end. */
export type DealWord = 'ordinary' | 'cancelled' | 'unwind' | 'ended' | 'tranche' | 'option' | 'other-product';

const SPELLINGS: readonly (readonly [DealWord, RegExp])[] = [
  [
    'cancelled',
    /^(?:cancel(?:l?ed|lation)?|canc|cxl|cxld|void(?:ed)?|deleted?|rejected|busted|withdrawn|error|removed)$/,
  ],
  [
    'unwind',
    /^(?:(?:full|partial|part|early) ?)?(?:unwind|termination|terminate|close ?out|tear ?up)(?: full| partial)?$/,
  ],
  [
    'ended',
    /^(?:(?:fully|partially|partly) )?(?:unwound|terminated|closed|novated|novation|assigned|assignment|matured|expired|exercised|compressed)$/,
  ],
  ['option', /^(?:(?:cds|cdx|credit|index) ?)*(?:options?|swaptions?|payer|receiver)(?: option| swaption)?$/],
  ['tranche', /^(?:(?:cds|cdx|credit|index) ?)*tranches?$/],
  ['other-product', /^(?:single ?name(?: cds)?|bond|irs|trs|future|(?:interest rate|total return) swap)$/],
  [
    'ordinary',
    /^(?:live|active|open|opening|new(?: ?trade| ?deal)?|newt|trade|booked|done|ok|valid|verified|confirmed|affirmed|matched|cleared|settled|approved|accepted|executed|filled|allocated|final|official|normal|actual|published|outright|added|unchanged|(?:(?:cds|cdx|credit|default|swap|index) ?)+)$/,
  ],
];

/** What a status, an action or a type of product says of its row. */
export function dealWordIn(text: string): DealWord | undefined {
  const words = wordsIn(text.toLowerCase());
  return SPELLINGS.find(([, spelling]) => spelling.test(words))?.[0];
}
