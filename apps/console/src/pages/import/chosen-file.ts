import { useState } from 'react';

export interface ChosenFile {
  readonly name: string;
  readonly size: number;
  /** Read once, so that what is recorded is what was previewed even if the file then changes on disk. */
  readonly bytes: Promise<Uint8Array>;
  /** Tells one choice from the next, even of the same file. */
  readonly turn: number;
}

let turns = 0;

/** The file in hand, and a function that takes another, or puts it away. */
export function useChosenFile(): [ChosenFile | undefined, (file: File | undefined) => void] {
  const [chosen, setChosen] = useState<ChosenFile>();
  const choose = (file: File | undefined): void => {
    const bytes = file?.arrayBuffer().then((buffer) => new Uint8Array(buffer));
    setChosen(file && bytes && { name: file.name, size: file.size, bytes, turn: ++turns });
  };
  return [chosen, choose];
}
