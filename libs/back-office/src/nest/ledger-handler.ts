import { Inject, Injectable } from '@nestjs/common';
import { Ledger } from '../ledger/ledger';
import { Actors } from './actors';

/** What every handler of a command or query has at hand. */
@Injectable()
export abstract class LedgerHandler {
  constructor(
    @Inject(Ledger) protected readonly ledger: Ledger,
    @Inject(Actors) protected readonly actors: Actors,
  ) {}
}
