/** A notice that the log has grown. The bus neither orders nor awaits its handlers, so nothing is folded from it. */
export class LogAdvanced {
  constructor(readonly position: number) {}
}
