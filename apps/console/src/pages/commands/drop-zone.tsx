import { FileUp } from 'lucide-react';
import { useEffect, useEffectEvent, useState } from 'react';
import { figure } from '../../format/figures';

/** A file may be dropped anywhere on the page: one that missed the mark would take the tab away from the console. */
export function DropZone({ file, onFile }: { file: File | undefined; onFile: (file: File) => void }) {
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
  return (
    <label className={isOver ? 'drop over' : 'drop'}>
      <FileUp />
      <strong>{file?.name ?? 'Drop a file here, or choose one'}</strong>
      <small>{file ? `${figure(file.size)} bytes` : 'CSV, TSV or xlsx, as the vendor sent it'}</small>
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
