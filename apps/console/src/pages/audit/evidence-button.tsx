import { type ExplainRequest } from '@rollbook/client';
import { useMutation } from '@tanstack/react-query';
import { FileCheck } from 'lucide-react';
import { useTimes } from '../../address/address';
import { useSession } from '../../session/session';
import { ActionFault } from '../../ui/action-fault';
import { saveFile } from '../../ui/save-file';

/** Downloads a figure's evidence pack at the times given or else those on show, if the role may read the log. */
export function EvidenceButton({ figure, keys = {}, ...given }: ExplainRequest) {
  const { client, catalogue } = useSession();
  const times = useTimes();
  const download = useMutation({
    async mutationFn() {
      const pack = await client.evidenceFile({ figure, keys, ...times, ...given }, 'html');
      const fileName = `${['evidence', figure, ...Object.values(keys).filter(Boolean).map(String)].join('_')}.html`;
      saveFile({ fileName, content: new Blob([pack], { type: 'text/html' }) });
    },
  });
  if (!catalogue.log || !catalogue.explainers.some(({ name }) => name === figure)) return null;
  return (
    <>
      <ActionFault error={download.error} />
      <button
        type="button"
        className="button small"
        title="One sealed page with the figure, its terms and the events behind it"
        disabled={download.isPending}
        onClick={() => download.mutate()}
      >
        <FileCheck /> Evidence pack
      </button>
    </>
  );
}
