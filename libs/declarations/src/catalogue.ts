import { didYouMean, listed, Refusal } from '@rollbook/conventions';
import { type CommandDeclaration, type Warn } from './commands/command';
import { voidFact } from './commands/void';
import { FactBook } from './facts/fact-book';
import { type AnyFactType, type Fact, type NewFact } from './facts/fact-type';
import { type Facts } from './facts/facts';
import { echo } from './fields/constraints';
import { type Agenda } from './views/agenda';
import { type Effects } from './views/effects';
import { type ExplainerDeclaration } from './views/explanation';
import { type ViewDeclaration } from './views/view';

/** Facts that follow from a batch's events whichever commands gave them, such as the numbering of versions. */
export type Consequences = (facts: Facts, events: readonly Fact[], warn: Warn) => readonly NewFact[];

/** Everything that one area of the business declares. */
export interface Module {
  /** The heading under which help and the console list its commands and views. */
  readonly title: string;
  readonly facts: readonly AnyFactType[];
  readonly commands: readonly CommandDeclaration[];
  readonly views: readonly ViewDeclaration[];
  readonly explainers?: readonly ExplainerDeclaration[];
  readonly consequences?: Consequences;
  readonly effects?: Effects;
  readonly agenda?: Agenda;
}

function lookUp<Found>(kind: string, known: ReadonlyMap<string, Found>, name: unknown, field: string): Found {
  const found = typeof name === 'string' ? known.get(name) : undefined;
  if (found) return found;
  const names = [...known.keys()];
  const hint =
    (typeof name === 'string' && didYouMean(name.slice(0, 100), names)) || ` Choose from ${listed(names, 'or', 100)}.`;
  const fault = name === undefined ? `${field} is missing.` : `There is no ${kind} ${echo(name)}.`;
  throw new Refusal(`unknown-${kind}`, fault + hint, { field });
}

/** Some modules put together, with the Void command that they all share. */
export class Catalogue {
  readonly commands: ReadonlyMap<string, CommandDeclaration>;
  readonly views: ReadonlyMap<string, ViewDeclaration>;
  readonly explainers: ReadonlyMap<string, ExplainerDeclaration>;
  readonly consequences: readonly Consequences[];

  constructor(readonly modules: readonly Module[]) {
    const commands = [...modules.flatMap((module) => module.commands), voidFact];
    this.commands = new Map(commands.map((command) => [command.type, command]));
    this.views = new Map(modules.flatMap((module) => module.views).map((view) => [view.name, view]));
    this.explainers = new Map(modules.flatMap((module) => module.explainers ?? []).map((each) => [each.name, each]));
    this.consequences = modules.flatMap((module) => module.consequences ?? []);
  }

  initialState(): FactBook {
    return new FactBook(this.modules.flatMap((module) => module.facts));
  }

  /** The title of the module that declares a command or view. Void is listed with the last. */
  areaOf(declaration: CommandDeclaration | ViewDeclaration): string {
    const owner = this.modules.find(({ commands, views }) => [...commands, ...views].includes(declaration));
    return (owner ?? this.modules.at(-1))?.title ?? '';
  }

  command(type: unknown): CommandDeclaration {
    return lookUp('command', this.commands, type, 'type');
  }

  view(name: unknown): ViewDeclaration {
    return lookUp('view', this.views, name, 'view');
  }

  explainer(name: unknown): ExplainerDeclaration {
    return lookUp('figure', this.explainers, name, 'figure');
  }
}
