/** Apart from the work itself, so that the command can declare its flags without loading that. */
export const reproduceDefaults = { trials: 3000, seed: 1 } as const;

export const mostTrials = 100_000;
