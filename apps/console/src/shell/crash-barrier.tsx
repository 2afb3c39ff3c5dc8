import { Component, type ReactNode } from 'react';
import { Notice } from '../ui/notice';
import { Page } from '../ui/page';

/** A defect in one page leaves the rest of the console working. */
export class CrashBarrier extends Component<{ children: ReactNode }, { error?: Error }> {
  override state: { error?: Error } = {};

  static getDerivedStateFromError = (error: Error) => ({ error });

  override render(): ReactNode {
    if (!this.state.error) return this.props.children;
    return (
      <Page title="This page could not be drawn">
        <Notice tone="bad">Reload it, and if this happens again, report it: {this.state.error.message}</Notice>
      </Page>
    );
  }
}
