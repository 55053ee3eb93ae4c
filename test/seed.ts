import fc from "fast-check";

/** Every property test is seeded. Set TEST_SEED to explore other inputs. */
export const seed = Number(process.env.TEST_SEED ?? 1);

fc.configureGlobal({ seed });
