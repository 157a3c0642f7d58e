/** scripts/command.mjs fills this in from the root package.json when it bundles the command. */
declare const BUNDLED_VERSION: string

export const VERSION: string = BUNDLED_VERSION
