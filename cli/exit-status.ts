/** The command's exit statuses, which outside programs rely on. */
export const exitStatus = {
  success: 0,
  /** The implementation is wrong, crashed, hung or unreadable, or an estimate has no admissible solution. */
  failure: 1,
  /** A wrong call, an unreadable file, a command that cannot start, or nothing could be checked. */
  misuse: 2,
} as const;
