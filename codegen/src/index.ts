import type { Config } from './config/types.js';
import { runJob } from './job.js';

export type { CollectionConfig, Config, OwnType } from './config/types.js';
export { CodegenError } from './errors.js';

/** Settings of {@link generate}. */
export interface GenerateOptions {
  /** The folder that the config's paths are relative to. The default is the current one. */
  readonly baseDir?: string | undefined;
  /** Write nothing, and only report. */
  readonly check?: boolean | undefined;
}

/** How the folder differed from the config before the call. The paths are relative to `out`. */
export interface GenerateResult {
  readonly missing: readonly string[];
  readonly stale: readonly string[];
  /** Files that a config made, and this one does not. */
  readonly obsolete: readonly string[];
}

/**
 * Brings the folder `config.out` up to date. A config that cannot be generated is refused with a
 * {@link CodegenError}. Whatever fails, the folder stays as it was.
 */
export async function generate(
  config: Config,
  options: GenerateOptions = {},
): Promise<GenerateResult> {
  const { baseDir = '.', check = false, ...others } = options;
  const [other] = Object.keys(others);
  if (other !== undefined)
    throw new TypeError(`generate: there is no option "${other}"; it takes baseDir, check`);
  const { missing, stale, obsolete, warnings } = await runJob({
    config,
    folder: baseDir,
    check,
  });
  for (const warning of warnings) process.emitWarning(warning, 'CodegenWarning');
  return { missing, stale, obsolete };
}
