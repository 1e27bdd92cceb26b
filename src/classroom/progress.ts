/** Told as each step of a long task is done. */
export type ReportProgress = (task: string, done: number, total: number) => void;
