import { QueryHandler } from '@nestjs/cqrs';
import { type LevelFile, levelFile, type LevelFileRequest } from '../../reading/level-file';
import { LedgerQuery, LedgerQueryHandler } from './ledger-query';

/** A day's published levels, with the head hash. */
export class ShowLevelFile extends LedgerQuery<LevelFileRequest, LevelFile> {}

@QueryHandler(ShowLevelFile)
export class ShowLevelFileHandler extends LedgerQueryHandler<ShowLevelFile> {
  protected answer({ request, options }: ShowLevelFile): Promise<LevelFile> {
    return levelFile(this.ledger, this.actors.principalOf(options), request);
  }
}
