import {
  catalogue,
  commandsNeedingApproval,
  LogFilter,
  mayIssue,
  mayRead,
  type Principal,
} from '@rollbook/back-office';
import { type CatalogueListing, type ImportKindEntry } from '@rollbook/client';
import { Annotations, type Facts, FactVoided, type FieldsClass, fieldsOf, schemaOf } from '@rollbook/declarations';
import {
  IMPORTERS,
  type ImportKind,
  ImportOptions,
  optionsIdleFor,
  optionsIdleInReconciling,
  type ReconcileKind,
  ReconcileOptions,
  RECONCILERS,
} from '@rollbook/files';

const namesExcept = (fields: FieldsClass, idle: readonly string[]): string[] =>
  [...fieldsOf(fields).keys()].filter((name) => !idle.includes(name));

export function importKinds(): ImportKindEntry[] {
  return (Object.keys(IMPORTERS) as ImportKind[]).map((kind) => {
    const { summary, layout } = IMPORTERS[kind];
    return { kind, summary, options: namesExcept(ImportOptions, optionsIdleFor(kind)), fields: layout.fields };
  });
}

export function reconciliationKinds(): ImportKindEntry[] {
  return (Object.keys(RECONCILERS) as ReconcileKind[]).map((kind) => {
    const { summary, layout } = RECONCILERS[kind];
    const options = namesExcept(ReconcileOptions, optionsIdleInReconciling(kind));
    return { kind, summary, options, fields: layout.fields };
  });
}

/** The declarations that a role may use, as plain data. */
export function catalogueListing(principal: Principal, facts: Facts): CatalogueListing {
  const needingApproval = commandsNeedingApproval(facts);
  const readsEverything = mayRead(principal);
  const commands = [...catalogue.commands.values()].filter((command) => mayIssue(principal, command));
  const views = [...catalogue.views.values()].filter((view) => mayRead(principal, view));
  const explainers = readsEverything ? [...catalogue.explainers.values()] : [];
  const eventTypes = [FactVoided, ...facts.book.types].map(({ type }) => type).sort();
  return {
    commands: commands.map((command) => ({
      type: command.type,
      area: catalogue.areaOf(command),
      summary: command.summary,
      schema: schemaOf(command.fields),
      example: command.example,
      needsReason: command.needsReason ?? false,
      needsApproval: needingApproval.includes(command.type),
    })),
    commandTypes: [...catalogue.commands.keys()],
    annotations: schemaOf(Annotations),
    views: views.map((view) => {
      const { name, summary, keys, example, columns, rowKey } = view;
      return { name, area: catalogue.areaOf(view), summary, keys: schemaOf(keys), example, columns, rowKey };
    }),
    explainers: explainers.map(({ name, summary, keys, example }) => ({
      name,
      summary,
      keys: schemaOf(keys),
      example,
    })),
    log: readsEverything ? { filter: schemaOf(LogFilter), eventTypes } : null,
    imports: mayIssue(principal) ? { kinds: importKinds(), options: schemaOf(ImportOptions) } : null,
    reconciliations: readsEverything ? { kinds: reconciliationKinds(), options: schemaOf(ReconcileOptions) } : null,
  };
}
