/** A fault in what the generator was asked for, or in the folder that it was to write to. */
export class CodegenError extends Error {
  override readonly name: string = 'CodegenError';
}

/** Does some work, and puts the place that it is about before the message of a refusal. */
export function within<T>(place: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof CodegenError ? new CodegenError(`${place}: ${error.message}`) : error;
  }
}
