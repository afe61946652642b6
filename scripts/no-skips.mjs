/** A vitest reporter that fails the run if any test did not run. */
export default class NoSkips {
  onTestRunEnd(modules) {
    const skipped = modules.flatMap((module) => [...module.children.allTests('skipped')]);
    for (const { fullName } of skipped) console.error(`no test may be skipped in CI: ${fullName}`);
    if (skipped.length > 0) process.exitCode = 1;
  }
}
