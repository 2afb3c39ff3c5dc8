import { Inject, Injectable } from '@nestjs/common';
import { type Principal, requireMayRead } from '../access/roles';
import { Ledger } from '../ledger/ledger';
import { Actors, type MessageOptions } from './actors';

/** What every handler of a command or query has at hand. */
@Injectable()
export abstract class LedgerHandler {
  constructor(
    @Inject(Ledger) protected readonly ledger: Ledger,
    @Inject(Actors) protected readonly actors: Actors,
  ) {}

  /** Refuses a sender who may not read the log and the books. */
  protected requireReader(options: MessageOptions): Principal {
    const principal = this.actors.principalOf(options);
    requireMayRead(principal);
    return principal;
  }
}
