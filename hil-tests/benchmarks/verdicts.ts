/** Prints each figure with whether it holds, and fails the process if one does not. */
export function printVerdicts(results: [holds: boolean, figure: string][]): void {
  for (const [holds, figure] of results) console.log(`${holds ? 'ok    ' : 'FAILED'} ${figure}`);
  if (!results.every(([holds]) => holds)) process.exitCode = 1;
}
