import { FileUp } from 'lucide-react';
import { type ReactNode, useEffect, useEffectEvent, useState } from 'react';

interface FileProps {
  readonly onFile: (file: File) => void;
}

/** A file may be dropped anywhere on the page: one that missed the mark would take the tab away from the console. */
function useIsFileOver(onFile: FileProps['onFile']): boolean {
  const [isOver, setIsOver] = useState(false);
  const onDrag = useEffectEvent((event: DragEvent) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    setIsOver(event.type === 'dragover');
    const [dropped] = event.type === 'drop' ? event.dataTransfer.files : [];
    if (dropped) onFile(dropped);
  });
  useEffect(() => {
    const listening = new AbortController();
    for (const type of ['dragover', 'dragleave', 'drop'] as const) {
      addEventListener(type, (event) => onDrag(event), { signal: listening.signal });
    }
    return () => listening.abort();
  }, []);
  return isOver;
}

function FileTarget({ className, onFile, children }: FileProps & { className: string; children: ReactNode }) {
  const isOver = useIsFileOver(onFile);
  return (
    <label className={`file-target ${className}${isOver ? ' over' : ''}`}>
      <FileUp />
      {children}
      <input
        className="unseen"
        type="file"
        onChange={({ target }) => {
          const [chosen] = target.files ?? [];
          if (chosen) onFile(chosen);
          // So that the same file can be chosen again once it is mended.
          target.value = '';
        }}
      />
    </label>
  );
}

export function DropZone({ onFile }: FileProps) {
  return (
    <FileTarget className="drop" onFile={onFile}>
      <strong>Drop a file here, or choose one</strong>
      <small>CSV, TSV, xlsx, JSON or a zip of one table, as the vendor sent it</small>
    </FileTarget>
  );
}

export function FileButton({ onFile, children = 'From a file' }: FileProps & { children?: ReactNode }) {
  return (
    <FileTarget className="button small" onFile={onFile}>
      {children}
    </FileTarget>
  );
}
