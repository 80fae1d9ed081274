export const ExitStatus = { done: 0, failed: 1, unusableInput: 2 } as const;
export type ExitStatus = (typeof ExitStatus)[keyof typeof ExitStatus];
