import { type ViewRequest } from '@rollbook/client';
import { useMutation } from '@tanstack/react-query';
import { ArrowDownToLine } from 'lucide-react';
import { useSession } from '../session/session';

const FORMATS = { csv: 'CSV', xlsx: 'Excel' } as const;
type Format = keyof typeof FORMATS;

/** A link cannot carry the token, so the file is fetched first and handed over after. */
function save(file: Blob, name: string): void {
  const link = Object.assign(document.createElement('a'), { href: URL.createObjectURL(file), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** The server writes the file, with every row, column and digit of the view at the two times given. */
export function Download(request: ViewRequest) {
  const { client } = useSession();
  const keys = Object.values(request.keys ?? {}).filter((key) => key !== undefined);
  const name = [request.view, ...keys.map(String), request.asOf].join('_');
  const download = useMutation({
    mutationFn: async (format: Format) => save(await client.download(request, format), `${name}.${format}`),
  });
  return (
    <>
      {download.isError && (
        <span className="badge tone-bad" role="alert">
          {download.error.message}
        </span>
      )}
      {(Object.keys(FORMATS) as Format[]).map((format) => (
        <button
          key={format}
          type="button"
          className="button quiet small"
          aria-label={`Download ${request.view} as ${FORMATS[format]}`}
          title="Every row and column, unrounded and unfiltered"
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
