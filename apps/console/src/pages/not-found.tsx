import { Link } from '../address/link';
import { Empty } from '../ui/loaded';
import { Page } from '../ui/page';

export function NotFound({ what = 'page at this address' }: { what?: string }) {
  return (
    <Page title="Not found">
      <Empty>
        There is no {what} that your role may use. <Link to="/">Go to the start</Link>.
      </Empty>
    </Page>
  );
}
