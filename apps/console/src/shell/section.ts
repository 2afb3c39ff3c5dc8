import { type CatalogueListing } from '@rollbook/client';
import { type LucideIcon } from 'lucide-react';
import { type ComponentType } from 'react';
import { viewIn } from '../session/session';

/** An entry in the rail. It covers every page whose address begins with its path. */
export interface Section {
  readonly title: string;
  readonly path: string;
  /** The rail lists the lowest first. */
  readonly order: number;
  readonly icon: LucideIcon;
  /** The key that goes to it, when pressed after G. */
  readonly key: string;
  readonly isOpenTo: (catalogue: CatalogueListing) => boolean;
}

/** Pages by the pattern of their address. */
export type Routes = Readonly<Record<string, ComponentType>>;

export const reads = (view: string) => (catalogue: CatalogueListing) => viewIn(catalogue, view) !== undefined;
