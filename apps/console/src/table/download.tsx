import { type Download as Downloadable, type ViewRequest } from '@rollbook/client';
import { useMutation } from '@tanstack/react-query';
import { ArrowDownToLine } from 'lucide-react';
import { useSession } from '../session/session';
import { ActionFault } from '../ui/action-fault';
import { saveFile } from '../ui/save-file';

const FORMATS = { csv: 'CSV', xlsx: 'Excel' } as const;
type Format = keyof typeof FORMATS;

/** The server writes the file, with every row, column and digit, and with its as-of, known-at and head hash. */
export function Downloads({ name, of }: { name: string; of: Downloadable }) {
  const { client } = useSession();
  const download = useMutation({
    mutationFn: async (format: Format) => saveFile(await client.downloadStamped(of, format)),
  });
  return (
    <>
      <ActionFault error={download.error} />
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
    </>
  );
}

export const Download = (request: ViewRequest) => <Downloads name={request.view} of={{ show: request }} />;
