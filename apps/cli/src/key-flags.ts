import { PublicKey, SigningKey } from '@rollbook/back-office';
import { type Command, Option } from 'commander';

function addKeyFlag<Key>(command: Command, option: Option, read: (path: string) => Key): () => Key | undefined {
  command.addOption(option);
  return () => {
    const path = command.getOptionValue(option.attributeName()) as string | undefined;
    return path === undefined || path === '' ? undefined : read(path);
  };
}

/** Adds --signing-key. Returns the way to read the key, if one is set. */
export function addSigningKeyFlag(command: Command): () => SigningKey | undefined {
  const option = new Option('--signing-key <file>', 'The Ed25519 private key to sign with, in PEM form.');
  return addKeyFlag(command, option.env('ROLLBOOK_SIGNING_KEY'), (path) => SigningKey.read(path));
}

/** Adds --public-key. Returns the way to read the key, if one is set. */
export function addPublicKeyFlag(command: Command): () => PublicKey | undefined {
  const option = new Option('--public-key <file>', 'The Ed25519 public key that must have signed the evidence.');
  return addKeyFlag(command, option.env('ROLLBOOK_PUBLIC_KEY'), (path) => PublicKey.read(path));
}
