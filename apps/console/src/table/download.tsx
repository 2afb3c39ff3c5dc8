import { type Download as Downloadable, type ViewRequest } from '@rollbook/client';
import { useMutation } from '@tanstack/react-query';
import { ArrowDownToLine } from 'lucide-react';
import { useSession } from '../session/session';
import { ActionFault } from '../ui/action-fault';
import { saveFile } from '../ui/save-file';

const FORMATS = { csv: 'CSV', xlsx: 'Excel' } as const;
type Format = keyof typeof FORMATS;

/** The server names a view's file by the view alone, which would not tell two series' annexes apart. */
function withKeys(fileName: string, of: Downloadable): string {
  if (!('show' in of)) return fileName;
  const { view, keys = {} } = of.show;
  return fileName.replace(view, () => [view, ...Object.values(keys).filter(Boolean).map(String)].join('_'));
}

/** The server writes the file, with every row, column and digit, and with its as-of, known-at and head hash. */
export function Downloads({ name, of }: { name: string; of: Downloadable }) {
  const { client } = useSession();
  const download = useMutation({
    async mutationFn(format: Format) {
      const { fileName, content } = await client.downloadStamped(of, format);
      saveFile({ fileName: withKeys(fileName, of), content });
    },
  });
  return (
    <>
      <ActionFault error={download.error} />
      <span className="downloads">
        {(Object.keys(FORMATS) as Format[]).map((format) => (
          <button
            key={format}
            type="button"
            className="button quiet small"
            aria-label={`Download ${name} as ${FORMATS[format]}`}
            title="Every row and column, unrounded, with the as-of, known-at and head hash"
            disabled={download.isPending}
            onClick={() => download.mutate(format)}
          >
            {format === 'csv' && <ArrowDownToLine />}
            {FORMATS[format]}
          </button>
        ))}
      </span>
    </>
  );
}

export const Download = (request: ViewRequest) => <Downloads name={request.view} of={{ show: request }} />;
