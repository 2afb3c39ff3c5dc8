import { type Row } from '@rollbook/client';
import { useQuery } from '@tanstack/react-query';
import { UserPlus } from 'lucide-react';
import { useState } from 'react';
import { useRows } from '../../data/readings';
import { textOf } from '../../format/words';
import { oidcSettings } from '../../session/oidc';
import { ViewPanel } from '../../table/view-panel';
import { Notice } from '../../ui/notice';
import { Page } from '../../ui/page';
import { useMayIssue } from '../../writing/command-link';
import { AddPerson } from './add-person';
import { RemovePerson } from './remove-person';

const COLUMNS = ['name', 'role', 'token', 'issuedAt', 'expiresAt'];
const DISPLAY = { token: { label: 'Token ID' }, issuedAt: { isMinor: true } };

const works = ({ revokedAt, expiresAt }: Row): boolean =>
  revokedAt === null && (expiresAt === null || Date.parse(textOf(expiresAt)) > Date.now());
const hasEnded = (row: Row): boolean => !works(row);

export function PeoplePage() {
  const mayChange = useMayIssue()('IssueToken');
  const tokens = useRows('tokens');
  const oidc = useQuery({ queryKey: ['oidc'], queryFn: oidcSettings, meta: { isSettled: true } }).data;
  const [isAdding, setAdding] = useState(false);
  const [removed, setRemoved] = useState<Row>();
  const remove = (row: Row, tabIndex: number) => (
    <button
      type="button"
      className="button quiet small"
      tabIndex={tabIndex}
      aria-label={`Remove ${textOf(row.name)}`}
      onClick={() => setRemoved(row)}
    >
      Remove
    </button>
  );
  const add = mayChange && (
    <button type="button" className="button primary" onClick={() => setAdding(true)}>
      <UserPlus /> Add a person
    </button>
  );
  return (
    <Page
      title="People"
      summary="Who can sign in with a token, and in which role. Every change is an event in the log."
      actions={add}
    >
      {oidc && (
        <Notice tone="info">
          {`People who sign in through ${new URL(oidc.issuer).host} are not listed here. Add and remove them there.`}
        </Notice>
      )}
      <ViewPanel
        title="Can sign in"
        view="tokens"
        where={works}
        show={mayChange ? [...COLUMNS, 'remove'] : COLUMNS}
        display={DISPLAY}
        extras={{ remove: { label: 'Action', cell: remove } }}
        order="name"
        empty="Nobody holds a token."
      />
      {tokens.some(hasEnded) && (
        <ViewPanel
          title="Removed or expired"
          id="ended-tokens"
          view="tokens"
          where={hasEnded}
          show={[...COLUMNS, 'revokedAt']}
          display={DISPLAY}
          order="name"
        />
      )}
      {isAdding && <AddPerson onClose={() => setAdding(false)} />}
      {removed && (
        <RemovePerson chosen={removed} working={tokens.filter(works)} onClose={() => setRemoved(undefined)} />
      )}
    </Page>
  );
}
