import { type CatalogueListing, type Me, type RollbookClient } from '@rollbook/client';
import { createContext, use } from 'react';

export interface Session {
  readonly client: RollbookClient;
  readonly me: Me;
  /** Only what the role may use. Pages ask it, and never the role, what to show. */
  readonly catalogue: CatalogueListing;
  readonly signOut: () => void;
}

export const SessionContext = createContext<Session | undefined>(undefined);

export function useSession(): Session {
  const session = use(SessionContext);
  if (!session) throw new Error('Nobody is signed in.');
  return session;
}

export const viewIn = ({ views }: CatalogueListing, name: string) => views.find((view) => view.name === name);

export const commandIn = ({ commands }: CatalogueListing, type: string) => commands.find((each) => each.type === type);

export function useMayRead(): (view: string) => boolean {
  const { catalogue } = useSession();
  return (view) => viewIn(catalogue, view) !== undefined;
}
