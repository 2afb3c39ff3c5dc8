const COMMANDS_BETWEEN_PAUSES = 1000;

/** Long batches stop now and then, to report progress and let a server answer its readers. */
export const isTimeToPause = (index: number): boolean =>
  index % COMMANDS_BETWEEN_PAUSES === COMMANDS_BETWEEN_PAUSES - 1;
