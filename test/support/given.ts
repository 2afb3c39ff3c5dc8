import { Refusal } from '@rollbook/conventions';
import { Catalogue, executeCommand, keyOfRow, readFields, validateCommand } from '@rollbook/declarations';

/** A ledger in memory for given, when, then tests. It runs the real decision path, with no store. */
export class TestLedger {
  now = '2030-01-15T12:00:00.000Z';
  actor = 'tester';
  /** The warnings of the last command, and the notes of the last view. */
  warnings = [];
  notes = [];

  constructor(modules) {
    this.catalogue = new Catalogue(modules);
    this.book = this.catalogue.initialState();
  }

  get facts() {
    return this.book.at();
  }

  given(...commands) {
    for (const command of commands.flat()) this.when(command);
    return this;
  }

  /** The command's events, exact and in order, as { type, data }. */
  when(command) {
    const position = this.book.logPosition;
    this.warnings = [];
    const issuer = { actor: this.actor, now: this.now, warn: (message) => this.warnings.push(message) };
    try {
      const events = executeCommand(this.catalogue, this.book, validateCommand(this.catalogue, command), issuer);
      return events.map(({ type, data }) => ({ type, data }));
    } catch (error) {
      this.book.rewindTo(position);
      throw error;
    }
  }

  /** The command's refusal as { code, message, field }. Fails if it is accepted. */
  refusal(command) {
    try {
      this.when(command);
    } catch (error) {
      if (error instanceof Refusal) return { code: error.code, message: error.message, field: error.place.field };
      throw error;
    }
    throw new Error(`${command.type} was accepted`);
  }

  /** A view's rows. Fails if two share a key, or one lacks a column. */
  show(name, keys = {}, asOf = this.now.slice(0, 10)) {
    const view = this.catalogue.view(name);
    const rows = view.rows(this.facts, readFields(view.keys, keys), this.#context(asOf));
    expect(new Set(rows.map((row) => keyOfRow(view.rowKey, row))).size).toBe(rows.length);
    if (rows.length > 0) expect(Object.keys(rows[0]).sort()).toEqual(Object.keys(view.columns).sort());
    return rows;
  }

  explain(name, keys, asOf = this.now.slice(0, 10)) {
    const explainer = this.catalogue.explainer(name);
    return explainer.explain(this.facts, readFields(explainer.keys, keys), this.#context(asOf));
  }

  agenda(asOf, through = asOf) {
    return this.catalogue.modules.flatMap((module) => module.agenda?.(this.facts, asOf, through) ?? []);
  }

  /** The effects that the commands would have. Nothing is kept. */
  preview(...commands) {
    const before = this.facts;
    try {
      const after = this.given(...commands).facts;
      const preview = { before, after, changes: after.changesFrom(before), today: this.now.slice(0, 10) };
      return this.catalogue.modules
        .flatMap((module) => module.effects?.(preview) ?? [])
        .filter(({ total }) => total > 0);
    } finally {
      this.book.rewindTo(before.logPosition);
    }
  }

  #context(asOf) {
    this.notes = [];
    return { asOf, note: (message) => this.notes.push(message) };
  }
}
